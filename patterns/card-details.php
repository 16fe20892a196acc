<?php
/**
 * Title: Book details
 * Slug: flyleaf/card-details
 * Categories: flyleaf-cards
 * Description: The facts of the edition, one to a line. A line with nothing to say is left out.
 * Keywords: book, edition, publisher, ISBN
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Book details', 'flyleaf' ) ); ?>},"className":"is-style-ruled-rows","style":{"spacing":{"blockGap":"0"}},"layout":{"type":"default"}} -->
<div class="wp-block-group is-style-ruled-rows">
	<!-- wp:group {"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top","justifyContent":"space-between"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"><?php esc_html_e( 'Author', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top","justifyContent":"space-between"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"><?php esc_html_e( 'Series', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"series"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top","justifyContent":"space-between"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"><?php esc_html_e( 'First published', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"year"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top","justifyContent":"space-between"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"><?php esc_html_e( 'Publisher', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"publisher"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top","justifyContent":"space-between"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"><?php echo esc_html_x( 'Format', 'of a book', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"format"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top","justifyContent":"space-between"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"><?php echo esc_html_x( 'Length', 'of a book', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"length"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top","justifyContent":"space-between"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"><?php esc_html_e( 'ISBN', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"isbn"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top","justifyContent":"space-between"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
		<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"><?php esc_html_e( 'Finished', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"finished"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

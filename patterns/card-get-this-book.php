<?php
/**
 * Title: Get this book
 * Slug: flyleaf/card-get-this-book
 * Categories: flyleaf-cards, call-to-action
 * Description: A button to the book’s shop link or, when it has none, to a library search for it.
 * Keywords: buy, shop, library, button
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

/* translators: %s: A book's title. */
$flyleaf_format = __( 'Get “%s”', 'flyleaf' );
?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Get this book', 'flyleaf' ) ); ?>},"className":"is-style-tinted","style":{"spacing":{"blockGap":"0.5rem","margin":{"top":"var:preset|spacing|30"}}},"layout":{"type":"default"}} -->
<div class="wp-block-group is-style-tinted" style="margin-top:var(--wp--preset--spacing--30)">
	<!-- wp:heading {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"title","format":<?php echo wp_json_encode( $flyleaf_format ); ?>,"fallback":<?php echo wp_json_encode( __( 'Get this book', 'flyleaf' ) ); ?>}}}}} -->
	<h2 class="wp-block-heading"><?php esc_html_e( 'Get this book', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:paragraph {"metadata":{"name":<?php echo wp_json_encode( __( 'Note', 'flyleaf' ) ); ?>,"bindings":{"__default":{"source":"core/pattern-overrides"}}}} -->
	<p><?php esc_html_e( 'Buy it from a bookshop you would miss, or borrow it from your library.', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->

	<!-- wp:buttons {"style":{"spacing":{"margin":{"top":"1.25rem"}}}} -->
	<div class="wp-block-buttons" style="margin-top:1.25rem">
		<!-- wp:button {"metadata":{"bindings":{"url":{"source":"flyleaf/book","args":{"key":"buy_url","search":"https://search.worldcat.org/search?q=%s","fallback":"https://search.worldcat.org/"}}}}} -->
		<div class="wp-block-button"><a class="wp-block-button__link wp-element-button"><?php esc_html_e( 'Find a copy', 'flyleaf' ); ?></a></div>
		<!-- /wp:button -->
	</div>
	<!-- /wp:buttons -->
</div>
<!-- /wp:group -->

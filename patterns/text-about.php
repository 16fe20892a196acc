<?php
/**
 * Title: About the reviewer
 * Slug: flyleaf/text-about
 * Categories: flyleaf-writing, about
 * Description: A short introduction to you and your reading.
 * Keywords: bio, introduction, profile
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'About the reviewer', 'flyleaf' ) ); ?>},"style":{"spacing":{"blockGap":"0.75rem"}},"layout":{"type":"default"}} -->
<div class="wp-block-group">
	<!-- wp:heading {"className":"is-style-eyebrow"} -->
	<h2 class="wp-block-heading is-style-eyebrow"><?php esc_html_e( 'About the reviewer', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:paragraph {"style":{"typography":{"lineHeight":"1.15"}},"fontSize":"x-large","fontFamily":"heading"} -->
	<p class="has-heading-font-family has-x-large-font-size" style="line-height:1.15"><?php esc_html_e( 'I read with a pencil in hand, and write here about the books that stay with me.', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"style":{"spacing":{"margin":{"top":"1.25rem"}}}} -->
	<p style="margin-top:1.25rem"><?php esc_html_e( 'Some are new and some have waited a century. Every review tries to answer the same two questions: what is this book like to read, and who should read it next?', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->

	<!-- wp:columns {"style":{"spacing":{"blockGap":{"top":"1rem","left":"2rem"},"margin":{"top":"1.5rem"}}}} -->
	<div class="wp-block-columns" style="margin-top:1.5rem">
		<!-- wp:column {"style":{"spacing":{"blockGap":"0.25rem"}}} -->
		<div class="wp-block-column">
			<!-- wp:heading {"level":3,"style":{"typography":{"fontWeight":"600"}},"fontSize":"small","fontFamily":"interface"} -->
			<h3 class="wp-block-heading has-interface-font-family has-small-font-size" style="font-weight:600"><?php esc_html_e( 'Always on the pile', 'flyleaf' ); ?></h3>
			<!-- /wp:heading -->

			<!-- wp:paragraph -->
			<p><?php esc_html_e( 'Long novels, short poems and anything with a map.', 'flyleaf' ); ?></p>
			<!-- /wp:paragraph -->
		</div>
		<!-- /wp:column -->

		<!-- wp:column {"style":{"spacing":{"blockGap":"0.25rem"}}} -->
		<div class="wp-block-column">
			<!-- wp:heading {"level":3,"style":{"typography":{"fontWeight":"600"}},"fontSize":"small","fontFamily":"interface"} -->
			<h3 class="wp-block-heading has-interface-font-family has-small-font-size" style="font-weight:600"><?php esc_html_e( 'Seldom on the pile', 'flyleaf' ); ?></h3>
			<!-- /wp:heading -->

			<!-- wp:paragraph -->
			<p><?php esc_html_e( 'Books that promise to change my life.', 'flyleaf' ); ?></p>
			<!-- /wp:paragraph -->
		</div>
		<!-- /wp:column -->
	</div>
	<!-- /wp:columns -->
</div>
<!-- /wp:group -->

<?php
/**
 * Title: Verdict
 * Slug: flyleaf/text-verdict
 * Categories: flyleaf-writing, text
 * Description: The review in one sentence, with its stars and who the book is for.
 * Keywords: summary, conclusion, rating
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Verdict', 'flyleaf' ) ); ?>},"className":"flyleaf-optional is-style-double-rule","style":{"spacing":{"blockGap":"0.6rem","margin":{"top":"var:preset|spacing|30"}}},"layout":{"type":"default"}} -->
<div class="wp-block-group flyleaf-optional is-style-double-rule" style="margin-top:var(--wp--preset--spacing--30)">
	<!-- wp:heading {"className":"is-style-eyebrow"} -->
	<h2 class="wp-block-heading is-style-eyebrow"><?php esc_html_e( 'The verdict', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'Your whole review, in the one sentence you would say to a friend.', 'flyleaf' ) ); ?>,"style":{"typography":{"lineHeight":"1.25"}},"fontSize":"large","fontFamily":"heading"} -->
	<p class="has-heading-font-family has-large-font-size" style="line-height:1.25"></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}}} -->
	<p></p>
	<!-- /wp:paragraph -->

	<!-- wp:columns {"className":"flyleaf-optional","style":{"spacing":{"blockGap":{"top":"1rem","left":"2rem"},"margin":{"top":"1.5rem"}}}} -->
	<div class="wp-block-columns flyleaf-optional" style="margin-top:1.5rem">
		<!-- wp:column {"className":"flyleaf-optional","style":{"spacing":{"blockGap":"0.25rem"}}} -->
		<div class="wp-block-column flyleaf-optional">
			<!-- wp:heading {"level":3,"style":{"typography":{"fontWeight":"600"}},"fontSize":"small","fontFamily":"interface"} -->
			<h3 class="wp-block-heading has-interface-font-family has-small-font-size" style="font-weight:600"><?php esc_html_e( 'Read it if', 'flyleaf' ); ?></h3>
			<!-- /wp:heading -->

			<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'Who will love it?', 'flyleaf' ) ); ?>} -->
			<p></p>
			<!-- /wp:paragraph -->
		</div>
		<!-- /wp:column -->

		<!-- wp:column {"className":"flyleaf-optional","style":{"spacing":{"blockGap":"0.25rem"}}} -->
		<div class="wp-block-column flyleaf-optional">
			<!-- wp:heading {"level":3,"style":{"typography":{"fontWeight":"600"}},"fontSize":"small","fontFamily":"interface"} -->
			<h3 class="wp-block-heading has-interface-font-family has-small-font-size" style="font-weight:600"><?php esc_html_e( 'Skip it if', 'flyleaf' ); ?></h3>
			<!-- /wp:heading -->

			<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'Who will not?', 'flyleaf' ) ); ?>} -->
			<p></p>
			<!-- /wp:paragraph -->
		</div>
		<!-- /wp:column -->
	</div>
	<!-- /wp:columns -->
</div>
<!-- /wp:group -->

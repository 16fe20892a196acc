<?php
/**
 * Title: Footer
 * Slug: flyleaf/hidden-footer
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"layout":{"type":"constrained"}} -->
<div class="wp-block-group">
	<!-- wp:group {"align":"wide","className":"is-style-ruled","style":{"spacing":{"padding":{"bottom":"var:preset|spacing|40"}}},"layout":{"type":"flex","flexWrap":"wrap","justifyContent":"space-between"}} -->
	<div class="wp-block-group alignwide is-style-ruled" style="padding-bottom:var(--wp--preset--spacing--40)">
		<!-- wp:group {"style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
		<div class="wp-block-group">
			<!-- wp:site-title {"level":0,"fontSize":"medium"} /-->

			<!-- wp:site-tagline /-->
		</div>
		<!-- /wp:group -->

		<!-- wp:paragraph {"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"><a href="<?php echo esc_url( get_feed_link() ); ?>"><?php esc_html_e( 'Follow by RSS', 'flyleaf' ); ?></a></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

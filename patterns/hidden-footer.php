<?php
/**
 * Title: Simple footer
 * Slug: flyleaf/hidden-footer
 * Categories: footer
 * Block Types: core/template-part/footer
 * Description: Your name, social links and feed on one line.
 * Viewport Width: 1200
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"className":"flyleaf-footer","layout":{"type":"constrained"}} -->
<div class="wp-block-group flyleaf-footer">
	<!-- wp:group {"align":"wide","className":"is-style-ruled","style":{"spacing":{"padding":{"bottom":"var:preset|spacing|40"}}},"layout":{"type":"flex","flexWrap":"wrap","justifyContent":"space-between"}} -->
	<div class="wp-block-group alignwide is-style-ruled" style="padding-bottom:var(--wp--preset--spacing--40)">
		<!-- wp:group {"layout":{"type":"flex","flexWrap":"wrap"}} -->
		<div class="wp-block-group">
			<!-- wp:site-logo {"className":"flyleaf-logo"} /-->

			<!-- wp:group {"style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
			<div class="wp-block-group">
				<!-- wp:site-title {"level":0,"fontSize":"medium"} /-->

				<!-- wp:site-tagline /-->
			</div>
			<!-- /wp:group -->
		</div>
		<!-- /wp:group -->

		<!-- wp:group {"layout":{"type":"flex","flexWrap":"wrap"}} -->
		<div class="wp-block-group">
			<?php require __DIR__ . '/hidden-social-links.php'; ?>

			<?php require __DIR__ . '/hidden-feed-link.php'; ?>
		</div>
		<!-- /wp:group -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

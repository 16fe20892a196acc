<?php
/**
 * Title: Masthead header
 * Slug: flyleaf/hidden-header
 * Categories: header
 * Block Types: core/template-part/header
 * Description: Your name, search, menu and social links on one line, over a double rule.
 * Viewport Width: 1200
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"layout":{"type":"constrained"}} -->
<div class="wp-block-group">
	<!-- wp:group {"align":"wide","className":"is-style-masthead flyleaf-header","layout":{"type":"flex","flexWrap":"wrap","justifyContent":"space-between"}} -->
	<div class="wp-block-group alignwide is-style-masthead flyleaf-header">
		<!-- wp:group {"className":"flyleaf-header__name","style":{"spacing":{"blockGap":{"top":"0.375rem","left":"1rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
		<div class="wp-block-group flyleaf-header__name">
			<!-- wp:site-logo {"className":"flyleaf-logo"} /-->

			<!-- wp:group {"className":"flyleaf-header__title","style":{"spacing":{"blockGap":{"top":"0.125rem","left":"1rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
			<div class="wp-block-group flyleaf-header__title">
				<!-- wp:site-title {"level":0} /-->

				<!-- wp:site-tagline /-->
			</div>
			<!-- /wp:group -->
		</div>
		<!-- /wp:group -->

		<?php require __DIR__ . '/hidden-social-links.php'; ?>

		<!-- wp:group {"className":"flyleaf-header__tools","style":{"spacing":{"blockGap":"clamp(0.25rem, 2.5vw - 0.25rem, 1.75rem)"}},"layout":{"type":"flex","flexWrap":"nowrap"}} -->
		<div class="wp-block-group flyleaf-header__tools">
			<?php require __DIR__ . '/hidden-header-search.php'; ?>

			<!-- wp:navigation {"overlayBackgroundColor":"base","overlayTextColor":"contrast","layout":{"type":"flex","justifyContent":"right"}} /-->
		</div>
		<!-- /wp:group -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

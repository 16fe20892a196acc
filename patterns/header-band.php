<?php
/**
 * Title: Header with a dark band
 * Slug: flyleaf/header-band
 * Categories: header
 * Block Types: core/template-part/header
 * Description: Your name and search above a band across the page, with room for a long menu.
 * Viewport Width: 1200
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"className":"flyleaf-header","style":{"spacing":{"blockGap":"0"}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group flyleaf-header">
	<!-- wp:group {"align":"wide","style":{"spacing":{"padding":{"top":"var:preset|spacing|20","bottom":"var:preset|spacing|20"}}},"layout":{"type":"flex","flexWrap":"nowrap","justifyContent":"space-between"}} -->
	<div class="wp-block-group alignwide" style="padding-top:var(--wp--preset--spacing--20);padding-bottom:var(--wp--preset--spacing--20)">
		<!-- wp:group {"className":"flyleaf-header__name","style":{"spacing":{"blockGap":{"top":"0.375rem","left":"1rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
		<div class="wp-block-group flyleaf-header__name">
			<!-- wp:site-logo {"className":"flyleaf-logo"} /-->

			<!-- wp:group {"className":"flyleaf-header__title","style":{"spacing":{"blockGap":"0.125rem"}},"layout":{"type":"default"}} -->
			<div class="wp-block-group flyleaf-header__title">
				<!-- wp:site-title {"level":0} /-->

				<!-- wp:site-tagline /-->
			</div>
			<!-- /wp:group -->
		</div>
		<!-- /wp:group -->

		<?php require __DIR__ . '/hidden-header-search.php'; ?>
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"align":"full","style":{"spacing":{"padding":{"top":"0.75rem","bottom":"0.75rem"}}},"backgroundColor":"contrast","textColor":"base","layout":{"type":"constrained"}} -->
	<div class="wp-block-group alignfull has-base-color has-contrast-background-color has-text-color has-background" style="padding-top:0.75rem;padding-bottom:0.75rem">
		<!-- wp:group {"align":"wide","className":"flyleaf-header__bar","layout":{"type":"flex","flexWrap":"nowrap","justifyContent":"space-between"}} -->
		<div class="wp-block-group alignwide flyleaf-header__bar">
			<!-- wp:navigation {"hasIcon":false,"overlayBackgroundColor":"contrast","overlayTextColor":"base"} /-->

			<?php require __DIR__ . '/hidden-social-links.php'; ?>
		</div>
		<!-- /wp:group -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

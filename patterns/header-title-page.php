<?php
/**
 * Title: Title page header
 * Slug: flyleaf/header-title-page
 * Categories: header
 * Block Types: core/template-part/header
 * Description: Your name, large and centred, above a ruled line with the menu and search.
 * Viewport Width: 1200
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"className":"flyleaf-header","style":{"spacing":{"blockGap":"var:preset|spacing|20","padding":{"top":"var:preset|spacing|30"}}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group flyleaf-header" style="padding-top:var(--wp--preset--spacing--30)">
	<!-- wp:group {"align":"wide","style":{"spacing":{"blockGap":"0.625rem"}},"layout":{"type":"flex","orientation":"vertical","justifyContent":"center"}} -->
	<div class="wp-block-group alignwide">
		<!-- wp:site-logo {"className":"flyleaf-logo flyleaf-logo--large"} /-->

		<!-- wp:site-title {"level":0,"textAlign":"center","fontSize":"x-large"} /-->

		<!-- wp:site-tagline {"textAlign":"center"} /-->

		<?php require __DIR__ . '/hidden-social-links.php'; ?>
	</div>
	<!-- /wp:group -->

	<!-- wp:group {"align":"wide","className":"is-style-double-rule flyleaf-header__bar","style":{"spacing":{"blockGap":"1.75rem","padding":{"top":"clamp(0.25rem, 1vw, 0.75rem)","bottom":"clamp(0.25rem, 1vw, 0.75rem)"}}},"layout":{"type":"flex","flexWrap":"nowrap","justifyContent":"center"}} -->
	<div class="wp-block-group alignwide is-style-double-rule flyleaf-header__bar" style="padding-top:clamp(0.25rem, 1vw, 0.75rem);padding-bottom:clamp(0.25rem, 1vw, 0.75rem)">
		<!-- wp:navigation {"hasIcon":false,"overlayBackgroundColor":"base","overlayTextColor":"contrast","layout":{"type":"flex","justifyContent":"center"}} /-->

		<?php require __DIR__ . '/hidden-header-search.php'; ?>
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

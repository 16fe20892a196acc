<?php
/**
 * Title: Colophon footer
 * Slug: flyleaf/footer-colophon
 * Categories: footer
 * Block Types: core/template-part/footer
 * Description: Your name, menu, search and social links, centred like the last page of a book.
 * Viewport Width: 1200
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"className":"flyleaf-footer","layout":{"type":"constrained"}} -->
<div class="wp-block-group flyleaf-footer">
	<!-- wp:group {"align":"wide","className":"is-style-double-rule","style":{"border":{"bottom":{"width":"0px"}},"spacing":{"blockGap":"1.5rem","padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40"}}},"layout":{"type":"flex","orientation":"vertical","justifyContent":"center"}} -->
	<div class="wp-block-group alignwide is-style-double-rule" style="border-bottom-width:0px;padding-top:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40)">
		<!-- wp:group {"style":{"spacing":{"blockGap":"0.5rem"}},"layout":{"type":"flex","orientation":"vertical","justifyContent":"center"}} -->
		<div class="wp-block-group">
			<!-- wp:site-logo {"className":"flyleaf-logo"} /-->

			<!-- wp:site-title {"level":0,"textAlign":"center"} /-->

			<!-- wp:site-tagline {"textAlign":"center"} /-->
		</div>
		<!-- /wp:group -->

		<!-- wp:navigation {"showSubmenuIcon":false,"overlayMenu":"never","ariaLabel":<?php echo wp_json_encode( __( 'Footer', 'flyleaf' ) ); ?>,"layout":{"type":"flex","justifyContent":"center"}} /-->

		<!-- wp:search {"label":<?php echo wp_json_encode( __( 'Find a book', 'flyleaf' ) ); ?>,"showLabel":false,"placeholder":<?php echo wp_json_encode( __( 'Find a book', 'flyleaf' ) ); ?>,"buttonText":<?php echo wp_json_encode( __( 'Search', 'flyleaf' ) ); ?>,"buttonPosition":"no-button","flyleafSuggest":true} /-->

		<?php require __DIR__ . '/hidden-social-links.php'; ?>

		<?php require __DIR__ . '/hidden-feed-link.php'; ?>
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

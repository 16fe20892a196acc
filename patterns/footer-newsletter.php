<?php
/**
 * Title: Footer with a newsletter
 * Slug: flyleaf/footer-newsletter
 * Categories: footer
 * Block Types: core/template-part/footer
 * Description: Tinted columns with your name, menu and search, below a place for a newsletter plugin’s form.
 * Viewport Width: 1200
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"className":"is-style-tinted flyleaf-footer","style":{"border":{"radius":"0px"},"spacing":{"padding":{"top":"var:preset|spacing|40","right":"0","bottom":"var:preset|spacing|40","left":"0"}}},"layout":{"type":"default"}} -->
<div class="wp-block-group is-style-tinted flyleaf-footer" style="border-radius:0px;padding-top:var(--wp--preset--spacing--40);padding-right:0;padding-bottom:var(--wp--preset--spacing--40);padding-left:0">
	<!-- wp:group {"layout":{"type":"constrained"}} -->
	<div class="wp-block-group">
		<!-- wp:group {"align":"wide","style":{"spacing":{"blockGap":"var:preset|spacing|40"}},"layout":{"type":"default"}} -->
		<div class="wp-block-group alignwide">
			<?php require __DIR__ . '/text-newsletter.php'; ?>

			<!-- wp:columns {"style":{"spacing":{"blockGap":{"top":"2rem","left":"var:preset|spacing|40"}}}} -->
			<div class="wp-block-columns">
				<!-- wp:column {"width":"40%","style":{"spacing":{"blockGap":"1rem"}}} -->
				<div class="wp-block-column" style="flex-basis:40%">
					<!-- wp:site-logo {"className":"flyleaf-logo"} /-->

					<!-- wp:group {"style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
					<div class="wp-block-group">
						<!-- wp:site-title {"level":0} /-->

						<!-- wp:site-tagline /-->
					</div>
					<!-- /wp:group -->

					<?php require __DIR__ . '/hidden-social-links.php'; ?>
				</div>
				<!-- /wp:column -->

				<!-- wp:column {"width":"25%"} -->
				<div class="wp-block-column" style="flex-basis:25%">
					<!-- wp:navigation {"showSubmenuIcon":false,"overlayMenu":"never","ariaLabel":<?php echo wp_json_encode( __( 'Footer', 'flyleaf' ) ); ?>,"style":{"spacing":{"blockGap":"0.625rem"}},"layout":{"type":"flex","orientation":"vertical"}} /-->
				</div>
				<!-- /wp:column -->

				<!-- wp:column {"width":"35%","style":{"spacing":{"blockGap":"1rem"}}} -->
				<div class="wp-block-column" style="flex-basis:35%">
					<!-- wp:search {"label":<?php echo wp_json_encode( __( 'Find a book', 'flyleaf' ) ); ?>,"showLabel":false,"placeholder":<?php echo wp_json_encode( __( 'Find a book', 'flyleaf' ) ); ?>,"buttonText":<?php echo wp_json_encode( __( 'Search', 'flyleaf' ) ); ?>,"flyleafSuggest":true} /-->

					<?php require __DIR__ . '/hidden-feed-link.php'; ?>
				</div>
				<!-- /wp:column -->
			</div>
			<!-- /wp:columns -->
		</div>
		<!-- /wp:group -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

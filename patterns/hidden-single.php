<?php
/**
 * Title: Single post
 * Slug: flyleaf/hidden-single
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"tagName":"main","style":{"spacing":{"blockGap":"var:preset|spacing|30","margin":{"top":"0"},"padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="margin-top:0;padding-top:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40)">
	<!-- wp:group {"style":{"spacing":{"blockGap":"0.9rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group">
		<!-- wp:post-terms {"term":"category","className":"is-style-eyebrow"} /-->

		<!-- wp:post-title {"level":1} /-->

		<!-- wp:template-part {"slug":"post-meta"} /-->
	</div>
	<!-- /wp:group -->

	<!-- wp:post-featured-image {"className":"flyleaf-unless-review"} /-->

	<!-- wp:template-part {"slug":"book-card","className":"flyleaf-auto-card"} /-->

	<!-- wp:post-content {"align":"full","layout":{"type":"constrained"}} /-->

	<!-- wp:post-terms {"term":"post_tag","separator":"  ","className":"is-style-chips"} /-->

	<?php
	require __DIR__ . '/query-rest-of-series.php';
	require __DIR__ . '/query-more-by-author.php';
	?>

	<!-- wp:group {"tagName":"nav","ariaLabel":<?php echo wp_json_encode( __( 'Older and newer posts', 'flyleaf' ) ); ?>,"className":"is-style-ruled","layout":{"type":"flex","flexWrap":"nowrap","justifyContent":"space-between","verticalAlignment":"top"}} -->
	<nav aria-label="<?php esc_attr_e( 'Older and newer posts', 'flyleaf' ); ?>" class="wp-block-group is-style-ruled">
		<!-- wp:post-navigation-link {"type":"previous","label":<?php echo wp_json_encode( __( 'Older', 'flyleaf' ) ); ?>,"showTitle":true,"linkLabel":true} /-->

		<!-- wp:post-navigation-link {"label":<?php echo wp_json_encode( __( 'Newer', 'flyleaf' ) ); ?>,"showTitle":true,"linkLabel":true} /-->
	</nav>
	<!-- /wp:group -->

	<?php require __DIR__ . '/hidden-comments.php'; ?>
</main>
<!-- /wp:group -->

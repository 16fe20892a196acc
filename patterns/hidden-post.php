<?php
/**
 * Title: A post and all that goes with it
 * Slug: flyleaf/hidden-post
 * Inserter: no
 *
 * @package Flyleaf
 */

// Beside a sidebar, `$flyleaf_column` is set, and the content has no full width to take.
?>
<!-- wp:group {"style":{"spacing":{"blockGap":"0.9rem"}},"layout":{"type":"default"}} -->
<div class="wp-block-group">
	<!-- wp:post-terms {"term":"category","className":"is-style-eyebrow"} /-->

	<!-- wp:post-title {"level":1} /-->

	<!-- wp:template-part {"slug":"post-meta"} /-->
</div>
<!-- /wp:group -->

<!-- wp:post-featured-image {"className":"flyleaf-unless-review"} /-->

<!-- wp:template-part {"slug":"book-card","className":"flyleaf-auto-card"} /-->

<!-- wp:post-content {<?php echo isset( $flyleaf_column ) ? '' : '"align":"full",'; ?>"layout":{"type":"constrained"}} /-->

<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Details of a book with no text', 'flyleaf' ) ); ?>},"className":"flyleaf-unless-text","layout":{"type":"default"}} -->
<div class="wp-block-group flyleaf-unless-text">
	<!-- wp:pattern {"slug":"flyleaf/hidden-book-record"} /-->
</div>
<!-- /wp:group -->

<!-- wp:post-terms {"term":"post_tag","separator":"  ","className":"is-style-chips"} /-->

<?php
require __DIR__ . '/text-author-box.php';
require __DIR__ . '/query-rest-of-series.php';
require __DIR__ . '/query-more-by-author.php';
?>

<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'More books, under one with no text', 'flyleaf' ) ); ?>},"className":"flyleaf-unless-text","layout":{"type":"default"}} -->
<div class="wp-block-group flyleaf-unless-text">
	<!-- wp:pattern {"slug":"flyleaf/hidden-more-books"} /-->
</div>
<!-- /wp:group -->

<!-- wp:group {"tagName":"nav","ariaLabel":<?php echo wp_json_encode( __( 'Older and newer posts', 'flyleaf' ) ); ?>,"className":"is-style-ruled","layout":{"type":"flex","flexWrap":"nowrap","justifyContent":"space-between","verticalAlignment":"top"}} -->
<nav aria-label="<?php esc_attr_e( 'Older and newer posts', 'flyleaf' ); ?>" class="wp-block-group is-style-ruled">
	<!-- wp:post-navigation-link {"type":"previous","label":<?php echo wp_json_encode( __( 'Older', 'flyleaf' ) ); ?>,"showTitle":true,"linkLabel":true} /-->

	<!-- wp:post-navigation-link {"label":<?php echo wp_json_encode( __( 'Newer', 'flyleaf' ) ); ?>,"showTitle":true,"linkLabel":true} /-->
</nav>
<!-- /wp:group -->

<?php require __DIR__ . '/hidden-comments.php'; ?>

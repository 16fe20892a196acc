<?php
/**
 * Title: About and review policy
 * Slug: flyleaf/page-about
 * Categories: flyleaf-pages
 * Block Types: core/post-content
 * Post Types: page
 * Description: Who you are, what your stars mean and how you treat review copies.
 * Keywords: bio, disclosure, ratings
 * Viewport Width: 900
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'About', 'flyleaf' ) ); ?>},"style":{"spacing":{"blockGap":"var:preset|spacing|40","margin":{"top":"var:preset|spacing|40"}}},"layout":{"type":"default"}} -->
<div class="wp-block-group" style="margin-top:var(--wp--preset--spacing--40)">
	<?php
	require __DIR__ . '/text-about.php';
	require __DIR__ . '/text-rating-legend.php';
	require __DIR__ . '/text-review-policy.php';
	?>
</div>
<!-- /wp:group -->

<?php
/**
 * Title: Grid of reviews
 * Slug: flyleaf/query-grid-reviews
 * Categories: flyleaf-book-reviews, query
 * Block Types: core/query
 * Description: Covers in rows, with instant search and paging.
 * Viewport Width: 1280
 *
 * @package Flyleaf
 */

?>
<!-- wp:query {"queryId":1,"query":{"perPage":12,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"reviewsOnly":true},"namespace":"flyleaf/book-reviews","enhancedPagination":true,"align":"wide","layout":{"type":"default"}} -->
<div class="wp-block-query alignwide">
	<?php
	require __DIR__ . '/hidden-loop-controls.php';
	require __DIR__ . '/hidden-review-grid.php';
	?>
</div>
<!-- /wp:query -->

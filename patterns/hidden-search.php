<?php
/**
 * Title: Search results
 * Slug: flyleaf/hidden-search
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"tagName":"main","style":{"spacing":{"padding":{"top":"var:preset|spacing|30","bottom":"var:preset|spacing|50"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="padding-top:var(--wp--preset--spacing--30);padding-bottom:var(--wp--preset--spacing--50)">
	<!-- wp:query {"queryId":0,"query":{"perPage":12,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":true},"enhancedPagination":true,"flyleafLoop":{"perPage":12},"align":"wide","layout":{"type":"default"}} -->
	<div class="wp-block-query alignwide">
		<!-- wp:query-title {"type":"search","showSearchTerm":false} /-->

		<?php
		require __DIR__ . '/hidden-loop-controls.php';
		require __DIR__ . '/hidden-review-grid.php';
		?>
	</div>
	<!-- /wp:query -->
</main>
<!-- /wp:group -->

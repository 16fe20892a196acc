<?php
/**
 * Title: Single post
 * Slug: flyleaf/hidden-single
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"tagName":"main","style":{"spacing":{"blockGap":"var:preset|spacing|30","padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|50"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="padding-top:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--50)">
	<!-- wp:post-featured-image {"className":"flyleaf-unless-review"} /-->

	<!-- wp:group {"style":{"spacing":{"blockGap":"0.75rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group">
		<!-- wp:post-title {"level":1,"fontSize":"x-large"} /-->

		<!-- wp:template-part {"slug":"post-meta"} /-->
	</div>
	<!-- /wp:group -->

	<!-- wp:template-part {"slug":"book-card","className":"flyleaf-auto-card"} /-->

	<!-- wp:post-content {"align":"full","layout":{"type":"constrained"}} /-->

	<!-- wp:post-terms {"term":"post_tag","separator":"  ","className":"is-style-pill"} /-->

	<?php
	require __DIR__ . '/query-rest-of-series.php';
	require __DIR__ . '/query-more-by-author.php';
	?>

	<!-- wp:pattern {"slug":"twentytwentyfour/hidden-comments"} /-->

	<!-- wp:pattern {"slug":"twentytwentyfour/hidden-post-navigation"} /-->
</main>
<!-- /wp:group -->

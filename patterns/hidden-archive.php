<?php
/**
 * Title: Archive
 * Slug: flyleaf/hidden-archive
 * Inserter: no
 *
 * @package Flyleaf
 */

$flyleaf_in_template = true;
?>
<!-- wp:group {"tagName":"main","style":{"spacing":{"blockGap":"var:preset|spacing|30","margin":{"top":"0"},"padding":{"top":"var:preset|spacing|30","bottom":"var:preset|spacing|40"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="margin-top:0;padding-top:var(--wp--preset--spacing--30);padding-bottom:var(--wp--preset--spacing--40)">
	<!-- wp:query {"queryId":0,"query":{"perPage":12,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":true},"enhancedPagination":true,"align":"wide","layout":{"type":"default"}} -->
	<div class="wp-block-query alignwide">
		<!-- wp:query-title {"type":"archive","showPrefix":false} /-->

		<!-- wp:term-description {"style":{"spacing":{"margin":{"top":"0.5rem"}}},"textColor":"contrast-2"} /-->

		<?php
		require __DIR__ . '/hidden-loop-controls.php';
		require __DIR__ . '/hidden-review-grid.php';
		?>
	</div>
	<!-- /wp:query -->
</main>
<!-- /wp:group -->

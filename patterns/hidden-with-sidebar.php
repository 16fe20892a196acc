<?php
/**
 * Title: Page with a sidebar
 * Slug: flyleaf/hidden-with-sidebar
 * Inserter: no
 *
 * @package Flyleaf
 */

// An including pattern may choose what stands beside the sidebar.
$flyleaf_column ??= 'hidden-page-content';
?>
<!-- wp:group {"tagName":"main","style":{"spacing":{"margin":{"top":"0"},"padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40"}}},"layout":{"type":"constrained","contentSize":"60rem"}} -->
<main class="wp-block-group" style="margin-top:0;padding-top:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40)">
	<!-- wp:columns {"style":{"spacing":{"blockGap":{"top":"var:preset|spacing|40","left":"var:preset|spacing|40"}}}} -->
	<div class="wp-block-columns">
		<!-- wp:column {"width":"69%","style":{"spacing":{"blockGap":"var:preset|spacing|30"}}} -->
		<div class="wp-block-column" style="flex-basis:69%">
			<?php require __DIR__ . "/$flyleaf_column.php"; ?>
		</div>
		<!-- /wp:column -->

		<!-- wp:column {"width":"31%"} -->
		<div class="wp-block-column" style="flex-basis:31%">
			<!-- wp:template-part {"slug":"sidebar","tagName":"aside"} /-->
		</div>
		<!-- /wp:column -->
	</div>
	<!-- /wp:columns -->
</main>
<!-- /wp:group -->

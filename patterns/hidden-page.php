<?php
/**
 * Title: Page
 * Slug: flyleaf/hidden-page
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"tagName":"main","style":{"spacing":{"blockGap":"var:preset|spacing|30","margin":{"top":"0"},"padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="margin-top:0;padding-top:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40)">
	<?php require __DIR__ . '/hidden-page-content.php'; ?>
</main>
<!-- /wp:group -->

<?php
/**
 * Title: A page and its comments
 * Slug: flyleaf/hidden-page-content
 * Inserter: no
 *
 * @package Flyleaf
 */

// Beside a sidebar, `$flyleaf_column` is set, and the content has no full width to take.
?>
<!-- wp:post-title {"level":1} /-->

<!-- wp:post-featured-image /-->

<!-- wp:post-content {<?php echo isset( $flyleaf_column ) ? '' : '"align":"full",'; ?>"layout":{"type":"constrained"}} /-->

<?php require __DIR__ . '/hidden-comments.php'; ?>

<?php
/**
 * Title: Single post with a sidebar
 * Slug: flyleaf/hidden-single-with-sidebar
 * Inserter: no
 *
 * @package Flyleaf
 */

$flyleaf_column = 'hidden-post';
?>
<?php
require __DIR__ . '/hidden-with-sidebar.php';

<?php
/**
 * Title: More books
 * Slug: flyleaf/hidden-more-books
 * Inserter: no
 *
 * @package Flyleaf
 */

$flyleaf_title_level = 3;
$flyleaf_tile_width  = '7.25rem';
$flyleaf_tile_fields = array( 'author' );
?>
<!-- wp:query {"queryId":14,"query":{"perPage":4,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"reviewsOnly":true},"enhancedPagination":true,"flyleafLoop":{"excludeDisplayed":true,"hideWhenEmpty":true},"layout":{"type":"default"}} -->
<div class="wp-block-query">
	<!-- wp:heading {"className":"is-style-section"} -->
	<h2 class="wp-block-heading is-style-section"><?php esc_html_e( 'Also in the library', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>
</div>
<!-- /wp:query -->

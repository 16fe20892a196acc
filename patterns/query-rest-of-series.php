<?php
/**
 * Title: Rest of this series
 * Slug: flyleaf/query-rest-of-series
 * Categories: flyleaf-lists, query
 * Block Types: core/query
 * Description: The other reviewed books of the series, in reading order. Hidden when there are none.
 * Viewport Width: 720
 *
 * @package Flyleaf
 */

$flyleaf_title_level = 3;
$flyleaf_tile_width  = '7.25rem';
$flyleaf_tile_fields = array( 'number' );
?>
<!-- wp:query {"queryId":11,"query":{"perPage":24,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"preset":"rest-of-series"},"enhancedPagination":true,"flyleafLoop":{"excludeDisplayed":true,"hideWhenEmpty":true},"layout":{"type":"default"}} -->
<div class="wp-block-query">
	<!-- wp:heading {"className":"is-style-section"} -->
	<h2 class="wp-block-heading is-style-section"><?php esc_html_e( 'Rest of this series', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>
</div>
<!-- /wp:query -->

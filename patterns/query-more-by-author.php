<?php
/**
 * Title: More by this author
 * Slug: flyleaf/query-more-by-author
 * Categories: flyleaf-lists, query
 * Block Types: core/query
 * Description: Other reviews of books by the same author. Hidden when there are none.
 * Viewport Width: 720
 *
 * @package Flyleaf
 */

$flyleaf_title_level = 3;
$flyleaf_tile_width  = '7.25rem';
$flyleaf_tile_fields = array();

/* translators: %s: The name of an author, or of several. */
$flyleaf_format = __( 'See all the books by %s', 'flyleaf' );
?>
<!-- wp:query {"queryId":12,"query":{"perPage":4,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"preset":"more-by-author"},"enhancedPagination":true,"flyleafLoop":{"excludeDisplayed":true,"hideWhenEmpty":true},"layout":{"type":"default"}} -->
<div class="wp-block-query">
	<!-- wp:heading {"className":"is-style-section"} -->
	<h2 class="wp-block-heading is-style-section"><?php esc_html_e( 'More by this author', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>

	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author","format":<?php echo wp_json_encode( $flyleaf_format ); ?>}}}},"fontSize":"small","fontFamily":"interface"} -->
	<p class="has-interface-font-family has-small-font-size"></p>
	<!-- /wp:paragraph -->
</div>
<!-- /wp:query -->

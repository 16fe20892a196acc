<?php
/**
 * Title: Library
 * Slug: flyleaf/page-library
 * Categories: flyleaf-pages
 * Block Types: core/post-content
 * Post Types: page
 * Description: Your five-star picks, then every review with search and filters.
 * Keywords: books, search, browse
 * Viewport Width: 1280
 *
 * @package Flyleaf
 */

$flyleaf_title_level = 3;
?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Library', 'flyleaf' ) ); ?>},"align":"wide","style":{"spacing":{"blockGap":"var:preset|spacing|40"}},"layout":{"type":"default"}} -->
<div class="wp-block-group alignwide">
	<!-- wp:query {"queryId":41,"query":{"perPage":6,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"bookRating":5},"enhancedPagination":true,"flyleafLoop":{"hideOnPaged":true,"hideWhenEmpty":true},"layout":{"type":"default"}} -->
	<div class="wp-block-query">
		<!-- wp:heading {"className":"is-style-section"} -->
		<h2 class="wp-block-heading is-style-section"><?php esc_html_e( 'Start with these', 'flyleaf' ); ?></h2>
		<!-- /wp:heading -->

		<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>
	</div>
	<!-- /wp:query -->

	<!-- wp:query {"queryId":42,"query":{"perPage":18,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"reviewsOnly":true},"enhancedPagination":true,"layout":{"type":"default"}} -->
	<div class="wp-block-query">
		<!-- wp:heading {"className":"is-style-section"} -->
		<h2 class="wp-block-heading is-style-section"><?php esc_html_e( 'Every review', 'flyleaf' ); ?></h2>
		<!-- /wp:heading -->

		<?php
		require __DIR__ . '/hidden-loop-controls.php';
		require __DIR__ . '/hidden-review-grid.php';
		?>
	</div>
	<!-- /wp:query -->
</div>
<!-- /wp:group -->

<?php
/**
 * Title: Grid of covers
 * Slug: flyleaf/hidden-review-grid
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<!-- wp:post-template {"className":"flyleaf-book-grid","style":{"spacing":{"blockGap":"clamp(1.25rem, 3vw, 2.25rem)"}},"layout":{"type":"grid","columnCount":null,"minimumColumnWidth":"10rem"}} -->
	<!-- wp:group {"className":"flyleaf-book-tile","style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group flyleaf-book-tile">
		<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"2/3","sizeSlug":"medium_large","className":"is-style-book-cover"} /-->

		<!-- wp:post-title {"isLink":true,"style":{"spacing":{"margin":{"top":"0.9rem"}}},"fontSize":"medium"} /-->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"fontSize":"small"} -->
		<p class="has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}},"fontSize":"small"} -->
		<p class="has-small-font-size"></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->
<!-- /wp:post-template -->

<!-- wp:query-no-results -->
	<!-- wp:heading {"fontSize":"large"} -->
	<h2 class="wp-block-heading has-large-font-size"><?php esc_html_e( 'Nothing on this shelf', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:paragraph -->
	<p><?php esc_html_e( 'Try fewer words, or search by title, author, series or ISBN.', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->
<!-- /wp:query-no-results -->

<!-- wp:query-pagination {"paginationArrow":"arrow","layout":{"type":"flex","justifyContent":"center"}} -->
	<!-- wp:query-pagination-previous {"label":<?php echo wp_json_encode( __( 'Previous', 'flyleaf' ) ); ?>} /-->

	<!-- wp:query-pagination-numbers {"midSize":1} /-->

	<!-- wp:query-pagination-next {"label":<?php echo wp_json_encode( __( 'Next', 'flyleaf' ) ); ?>} /-->
<!-- /wp:query-pagination -->

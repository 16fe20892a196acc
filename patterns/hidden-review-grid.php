<?php
/**
 * Title: Grid of covers
 * Slug: flyleaf/hidden-review-grid
 * Inserter: no
 *
 * @package Flyleaf
 */

?>
<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>

<!-- wp:query-no-results -->
	<!-- wp:heading {"fontSize":"large"} -->
	<h2 class="wp-block-heading has-large-font-size"><?php esc_html_e( 'Nothing on this shelf', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:paragraph {"className":"flyleaf-if-posts"} -->
	<p class="flyleaf-if-posts"><?php esc_html_e( 'You can search by title, author, series or ISBN.', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"className":"flyleaf-unless-posts"} -->
	<p class="flyleaf-unless-posts"><?php esc_html_e( 'The first reviews are still being written. Do come back.', 'flyleaf' ); ?></p>
	<!-- /wp:paragraph -->
<!-- /wp:query-no-results -->

<!-- wp:query-pagination {"paginationArrow":"arrow","layout":{"type":"flex","justifyContent":"center"}} -->
	<!-- wp:query-pagination-previous {"label":<?php echo wp_json_encode( __( 'Previous', 'flyleaf' ) ); ?>} /-->

	<!-- wp:query-pagination-numbers {"midSize":1} /-->

	<!-- wp:query-pagination-next {"label":<?php echo wp_json_encode( __( 'Next', 'flyleaf' ) ); ?>} /-->
<!-- /wp:query-pagination -->

<?php
/**
 * Title: Monthly wrap-up
 * Slug: flyleaf/post-monthly-wrap-up
 * Categories: flyleaf-lists
 * Block Types: core/post-content
 * Post Types: post
 * Description: Every book that you finished in a month, with room for your thoughts. It keeps that month.
 * Keywords: starter, month, recap, roundup
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

// In a month's first week, a wrap-up is about the month that has just ended.
$flyleaf_month = gmdate( 'Y-m', (int) strtotime( wp_date( 'Y-m-d' ) . ' -7 days' ) );

/* translators: 1: A month's name. 2: A year. */
$flyleaf_name = sprintf( _x( '%1$s %2$s', 'month and year', 'flyleaf' ), $GLOBALS['wp_locale']->get_month( substr( $flyleaf_month, 5 ) ), substr( $flyleaf_month, 0, 4 ) );

/* translators: %s: A month and a year, such as "March 2026". */
$flyleaf_heading     = sprintf( __( 'What I read in %s', 'flyleaf' ), $flyleaf_name );
$flyleaf_title_level = 3;
$flyleaf_tile_width  = '7.5rem';
?>
<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'How was your month in books?', 'flyleaf' ) ); ?>} -->
<p></p>
<!-- /wp:paragraph -->

<!-- wp:query {"queryId":51,"query":{"perPage":100,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"preset":"recently-finished","bookFinished":<?php echo wp_json_encode( $flyleaf_month ); ?>},"enhancedPagination":true,"layout":{"type":"default"}} -->
<div class="wp-block-query">
	<!-- wp:heading {"className":"is-style-section"} -->
	<h2 class="wp-block-heading is-style-section"><?php echo esc_html( $flyleaf_heading ); ?></h2>
	<!-- /wp:heading -->

	<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>

	<!-- wp:query-no-results -->
		<!-- wp:paragraph {"style":{"typography":{"fontStyle":"italic","fontWeight":"400"}},"textColor":"contrast-2"} -->
		<p class="has-contrast-2-color has-text-color" style="font-style:italic;font-weight:400"><?php esc_html_e( 'No finished books to show.', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->
	<!-- /wp:query-no-results -->

	<!-- wp:query-pagination {"paginationArrow":"arrow","layout":{"type":"flex","justifyContent":"center"}} -->
		<!-- wp:query-pagination-previous {"label":<?php echo wp_json_encode( __( 'Previous', 'flyleaf' ) ); ?>} /-->

		<!-- wp:query-pagination-next {"label":<?php echo wp_json_encode( __( 'Next', 'flyleaf' ) ); ?>} /-->
	<!-- /wp:query-pagination -->
</div>
<!-- /wp:query -->

<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'Which book was your favourite, and why?', 'flyleaf' ) ); ?>} -->
<p></p>
<!-- /wp:paragraph -->

<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'What will you read next?', 'flyleaf' ) ); ?>} -->
<p></p>
<!-- /wp:paragraph -->

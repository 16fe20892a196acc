<?php
/**
 * Title: Bookshelf
 * Slug: flyleaf/query-bookshelf
 * Categories: flyleaf-lists, query
 * Block Types: core/query
 * Description: The books you finished last, standing on a shelf.
 * Keywords: covers, shelf, recent
 * Viewport Width: 1280
 *
 * @package Flyleaf
 */

// An including pattern with less room sets `$flyleaf_shelf_size`, and one about a year sets `$flyleaf_shelf_year`.
$flyleaf_heading = isset( $flyleaf_shelf_year )
	/* translators: %d: A year. */
	? sprintf( __( 'From the %d shelf', 'flyleaf' ), $flyleaf_shelf_year )
	: __( 'Recently finished', 'flyleaf' );
?>
<!-- wp:query {"queryId":32,"query":{"perPage":<?php echo (int) ( $flyleaf_shelf_size ?? 12 ); ?>,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"preset":"recently-finished"<?php echo isset( $flyleaf_shelf_year ) ? ',"bookFinished":"' . (int) $flyleaf_shelf_year . '"' : ''; ?>},"enhancedPagination":true,"align":"wide","layout":{"type":"default"}} -->
<div class="wp-block-query alignwide">
	<!-- wp:heading {"className":"is-style-section","style":{"spacing":{"margin":{"top":"var:preset|spacing|40"}}}} -->
	<h2 class="wp-block-heading is-style-section" style="margin-top:var(--wp--preset--spacing--40)"><?php echo esc_html( $flyleaf_heading ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:post-template {"className":"is-style-bookshelf","style":{"spacing":{"blockGap":"0"}},"layout":{"type":"grid","columnCount":null,"minimumColumnWidth":"min(11rem, 30%)"}} -->
		<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"2/3","sizeSlug":"medium_large","className":"is-style-book-cover"} /-->
	<!-- /wp:post-template -->

	<!-- wp:query-no-results -->
		<!-- wp:paragraph {"style":{"typography":{"fontStyle":"italic","fontWeight":"400"}},"textColor":"contrast-2"} -->
		<p class="has-contrast-2-color has-text-color" style="font-style:italic;font-weight:400"><?php esc_html_e( 'No finished books to show.', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->
	<!-- /wp:query-no-results -->
</div>
<!-- /wp:query -->

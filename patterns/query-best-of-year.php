<?php
/**
 * Title: Best of the year, ranked
 * Slug: flyleaf/query-best-of-year
 * Categories: flyleaf-lists, query
 * Block Types: core/query
 * Description: This year’s five highest-rated books, numbered from the top. It keeps that year.
 * Keywords: top, ranking, favourites
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

$flyleaf_year = (int) wp_date( 'Y' );

/* translators: %d: A year. */
$flyleaf_heading = sprintf( __( 'The best of %d', 'flyleaf' ), $flyleaf_year );
?>
<!-- wp:query {"queryId":34,"query":{"perPage":5,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"preset":"best-of-year","bookFinished":"<?php echo (int) $flyleaf_year; ?>"},"enhancedPagination":true,"layout":{"type":"default"}} -->
<div class="wp-block-query">
	<!-- wp:heading {"className":"is-style-section","style":{"spacing":{"margin":{"top":"var:preset|spacing|40"}}}} -->
	<h2 class="wp-block-heading is-style-section" style="margin-top:var(--wp--preset--spacing--40)"><?php echo esc_html( $flyleaf_heading ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:post-template {"className":"is-style-ranked","style":{"spacing":{"blockGap":"0"}}} -->
		<!-- wp:group {"style":{"spacing":{"blockGap":"var:preset|spacing|20"}},"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"center"}} -->
		<div class="wp-block-group">
			<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"2/3","sizeSlug":"medium","className":"is-style-book-cover"} /-->

			<!-- wp:group {"style":{"spacing":{"blockGap":"0.35rem"}},"layout":{"type":"default"}} -->
			<div class="wp-block-group">
				<!-- wp:post-title {"level":3,"isLink":true,"fontSize":"large"} /-->

				<!-- wp:group {"style":{"spacing":{"blockGap":{"top":"0.125rem","left":"0.75rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
				<div class="wp-block-group">
					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"fontSize":"small","fontFamily":"interface"} -->
					<p class="has-interface-font-family has-small-font-size"></p>
					<!-- /wp:paragraph -->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}},"fontSize":"small","fontFamily":"interface"} -->
					<p class="has-interface-font-family has-small-font-size"></p>
					<!-- /wp:paragraph -->
				</div>
				<!-- /wp:group -->
			</div>
			<!-- /wp:group -->
		</div>
		<!-- /wp:group -->
	<!-- /wp:post-template -->

	<!-- wp:query-no-results -->
		<!-- wp:paragraph {"style":{"typography":{"fontStyle":"italic","fontWeight":"400"}},"textColor":"contrast-2"} -->
		<p class="has-contrast-2-color has-text-color" style="font-style:italic;font-weight:400"><?php esc_html_e( 'No rated books to show.', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->
	<!-- /wp:query-no-results -->
</div>
<!-- /wp:query -->

<?php
/**
 * Title: List of reviews
 * Slug: flyleaf/query-list-reviews
 * Categories: flyleaf-lists, query
 * Block Types: core/query
 * Description: One review to a row, with its cover, stars and opening lines.
 * Keywords: books, rows, excerpt
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:query {"queryId":31,"query":{"perPage":6,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"reviewsOnly":true},"enhancedPagination":true,"layout":{"type":"default"}} -->
<div class="wp-block-query">
	<!-- wp:post-template {"className":"is-style-book-list","style":{"spacing":{"blockGap":"0"}}} -->
		<!-- wp:group {"style":{"spacing":{"blockGap":"var:preset|spacing|20"}},"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"top"}} -->
		<div class="wp-block-group">
			<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"2/3","sizeSlug":"medium","className":"is-style-book-cover"} /-->

			<!-- wp:group {"style":{"spacing":{"blockGap":"0.35rem"}},"layout":{"type":"default"}} -->
			<div class="wp-block-group">
				<!-- wp:post-terms {"term":"category","className":"is-style-eyebrow"} /-->

				<!-- wp:post-title {"level":2,"isLink":true,"fontSize":"large"} /-->

				<!-- wp:group {"style":{"spacing":{"blockGap":{"top":"0.125rem","left":"0.75rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
				<div class="wp-block-group">
					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"fontSize":"small","fontFamily":"interface"} -->
					<p class="has-interface-font-family has-small-font-size"></p>
					<!-- /wp:paragraph -->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"status"}}}},"className":"is-style-eyebrow"} -->
					<p class="is-style-eyebrow"></p>
					<!-- /wp:paragraph -->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}},"fontSize":"small","fontFamily":"interface"} -->
					<p class="has-interface-font-family has-small-font-size"></p>
					<!-- /wp:paragraph -->
				</div>
				<!-- /wp:group -->

				<!-- wp:post-excerpt {"excerptLength":24} /-->
			</div>
			<!-- /wp:group -->
		</div>
		<!-- /wp:group -->
	<!-- /wp:post-template -->

	<!-- wp:query-no-results -->
		<!-- wp:paragraph {"style":{"typography":{"fontStyle":"italic","fontWeight":"400"}},"textColor":"contrast-2"} -->
		<p class="has-contrast-2-color has-text-color" style="font-style:italic;font-weight:400"><?php esc_html_e( 'The first review is on its way.', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->
	<!-- /wp:query-no-results -->

	<!-- wp:query-pagination {"paginationArrow":"arrow","layout":{"type":"flex","justifyContent":"center"}} -->
		<!-- wp:query-pagination-previous {"label":<?php echo wp_json_encode( __( 'Previous', 'flyleaf' ) ); ?>} /-->

		<!-- wp:query-pagination-numbers {"midSize":1} /-->

		<!-- wp:query-pagination-next {"label":<?php echo wp_json_encode( __( 'Next', 'flyleaf' ) ); ?>} /-->
	<!-- /wp:query-pagination -->
</div>
<!-- /wp:query -->

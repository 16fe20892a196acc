<?php
/**
 * Title: A series in order
 * Slug: flyleaf/query-series-in-order
 * Categories: flyleaf-lists, query
 * Block Types: core/query
 * Description: For a review: where its book comes in the series, then the others as a reading list. Hidden when there are none.
 * Keywords: reading order, sequel
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

/* translators: %s: A series and a book's number in it, such as "Oz #2". */
$flyleaf_format = __( 'This book is %s. Here are the others.', 'flyleaf' );
?>
<!-- wp:query {"queryId":35,"query":{"perPage":24,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"preset":"rest-of-series"},"enhancedPagination":true,"flyleafLoop":{"hideWhenEmpty":true},"layout":{"type":"default"}} -->
<div class="wp-block-query">
	<!-- wp:heading {"className":"is-style-section","style":{"spacing":{"margin":{"top":"var:preset|spacing|40"}}}} -->
	<h2 class="wp-block-heading is-style-section" style="margin-top:var(--wp--preset--spacing--40)"><?php esc_html_e( 'The series in order', 'flyleaf' ); ?></h2>
	<!-- /wp:heading -->

	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"series","format":<?php echo wp_json_encode( $flyleaf_format ); ?>}}}},"style":{"spacing":{"margin":{"top":"0.5rem"}},"typography":{"fontStyle":"italic","fontWeight":"400"}}} -->
	<p style="margin-top:0.5rem;font-style:italic;font-weight:400"></p>
	<!-- /wp:paragraph -->

	<!-- wp:post-template {"className":"is-style-book-list","style":{"spacing":{"blockGap":"0"}}} -->
		<!-- wp:group {"style":{"spacing":{"blockGap":"var:preset|spacing|20"}},"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"center"}} -->
		<div class="wp-block-group">
			<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"2/3","sizeSlug":"medium","className":"is-style-book-cover"} /-->

			<!-- wp:group {"style":{"spacing":{"blockGap":"0.35rem"}},"layout":{"type":"default"}} -->
			<div class="wp-block-group">
				<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"series"}}}},"className":"is-style-eyebrow"} -->
				<p class="is-style-eyebrow"></p>
				<!-- /wp:paragraph -->

				<!-- wp:post-title {"level":3,"isLink":true} /-->

				<!-- wp:group {"style":{"spacing":{"blockGap":"0.75rem"}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
				<div class="wp-block-group">
					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"status"}}}},"className":"is-style-eyebrow"} -->
					<p class="is-style-eyebrow"></p>
					<!-- /wp:paragraph -->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}},"fontSize":"small","fontFamily":"interface"} -->
					<p class="has-interface-font-family has-small-font-size"></p>
					<!-- /wp:paragraph -->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"year"}}}},"textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
					<p class="has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"></p>
					<!-- /wp:paragraph -->
				</div>
				<!-- /wp:group -->
			</div>
			<!-- /wp:group -->
		</div>
		<!-- /wp:group -->
	<!-- /wp:post-template -->
</div>
<!-- /wp:query -->

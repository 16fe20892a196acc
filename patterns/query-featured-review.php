<?php
/**
 * Title: Featured review
 * Slug: flyleaf/query-featured-review
 * Categories: flyleaf-lists, query
 * Block Types: core/query
 * Description: The latest review, or a sticky one, as a lead story. Hidden on later pages.
 * Keywords: hero, latest, lead
 * Viewport Width: 1280
 *
 * @package Flyleaf
 */

?>
<!-- wp:query {"queryId":21,"query":{"perPage":1,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"reviewsOnly":true},"enhancedPagination":true,"flyleafLoop":{"hideOnPaged":true,"hideWhenEmpty":true},"align":"wide","layout":{"type":"default"}} -->
<div class="wp-block-query alignwide">
	<!-- wp:post-template -->
		<!-- wp:group {"className":"is-style-tinted","style":{"spacing":{"padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40"}}},"layout":{"type":"default"}} -->
		<div class="wp-block-group is-style-tinted" style="padding-top:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40)">
			<!-- wp:columns {"verticalAlignment":"center","style":{"spacing":{"blockGap":{"top":"1.75rem","left":"var:preset|spacing|30"}}}} -->
			<div class="wp-block-columns are-vertically-aligned-center">
				<!-- wp:column {"verticalAlignment":"center","width":"36%"} -->
				<div class="wp-block-column is-vertically-aligned-center" style="flex-basis:36%">
					<!-- wp:group {"layout":{"type":"constrained","contentSize":"clamp(10rem, 24vw, 17rem)"}} -->
					<div class="wp-block-group">
						<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"2/3","sizeSlug":"medium_large","className":"is-style-book-cover"} /-->
					</div>
					<!-- /wp:group -->
				</div>
				<!-- /wp:column -->

				<!-- wp:column {"verticalAlignment":"center","style":{"spacing":{"blockGap":"0.75rem"}},"layout":{"type":"constrained","contentSize":"36rem","justifyContent":"<?php echo is_rtl() ? 'right' : 'left'; ?>"}} -->
				<div class="wp-block-column is-vertically-aligned-center">
					<!-- wp:post-terms {"term":"category","className":"is-style-eyebrow"} /-->

					<!-- wp:post-title {"level":2,"isLink":true,"style":{"typography":{"lineHeight":"1.05"}},"fontSize":"xx-large"} /-->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"style":{"typography":{"fontStyle":"italic","fontWeight":"400","lineHeight":"1.2"}},"fontSize":"large"} -->
					<p class="has-large-font-size" style="font-style:italic;font-weight:400;line-height:1.2"></p>
					<!-- /wp:paragraph -->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"status"}}}},"className":"is-style-eyebrow"} -->
					<p class="is-style-eyebrow"></p>
					<!-- /wp:paragraph -->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}}} -->
					<p></p>
					<!-- /wp:paragraph -->

					<!-- wp:post-excerpt {"excerptLength":45} /-->
				</div>
				<!-- /wp:column -->
			</div>
			<!-- /wp:columns -->
		</div>
		<!-- /wp:group -->
	<!-- /wp:post-template -->
</div>
<!-- /wp:query -->

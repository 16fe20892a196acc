<?php
/**
 * Title: Magazine home
 * Slug: flyleaf/page-magazine-home
 * Categories: flyleaf-book-reviews
 * Template Types: home, front-page
 * Description: A featured review, a row of five-star books, then everything else, with no book twice.
 * Viewport Width: 1280
 * Inserter: no
 *
 * @package Flyleaf
 */

$flyleaf_title_level = 3;
?>
<!-- wp:template-part {"slug":"header","area":"header","tagName":"header"} /-->

<!-- wp:group {"tagName":"main","style":{"spacing":{"blockGap":"var:preset|spacing|30","padding":{"top":"var:preset|spacing|30","bottom":"var:preset|spacing|50"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="padding-top:var(--wp--preset--spacing--30);padding-bottom:var(--wp--preset--spacing--50)">
	<!-- wp:heading {"level":1,"align":"wide"} -->
	<h1 class="wp-block-heading alignwide"><?php esc_html_e( 'The library', 'flyleaf' ); ?></h1>
	<!-- /wp:heading -->

	<!-- wp:query {"queryId":21,"query":{"perPage":1,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"reviewsOnly":true},"flyleafLoop":{"hideOnPaged":true,"hideWhenEmpty":true},"align":"wide","layout":{"type":"default"}} -->
	<div class="wp-block-query alignwide">
		<!-- wp:post-template -->
			<!-- wp:columns {"verticalAlignment":"center","style":{"spacing":{"blockGap":{"top":"1.25rem","left":"2.5rem"}}}} -->
			<div class="wp-block-columns are-vertically-aligned-center">
				<!-- wp:column {"verticalAlignment":"center","width":"16rem"} -->
				<div class="wp-block-column is-vertically-aligned-center" style="flex-basis:16rem">
					<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"2/3","sizeSlug":"medium_large","className":"is-style-book-cover"} /-->
				</div>
				<!-- /wp:column -->

				<!-- wp:column {"verticalAlignment":"center","style":{"spacing":{"blockGap":"0.75rem"}},"layout":{"type":"constrained","justifyContent":"left"}} -->
				<div class="wp-block-column is-vertically-aligned-center">
					<!-- wp:post-title {"isLink":true,"fontSize":"x-large"} /-->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}}} -->
					<p></p>
					<!-- /wp:paragraph -->

					<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}}} -->
					<p></p>
					<!-- /wp:paragraph -->

					<!-- wp:post-excerpt {"excerptLength":45} /-->
				</div>
				<!-- /wp:column -->
			</div>
			<!-- /wp:columns -->
		<!-- /wp:post-template -->
	</div>
	<!-- /wp:query -->

	<!-- wp:query {"queryId":22,"query":{"perPage":6,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"bookRating":5},"flyleafLoop":{"hideOnPaged":true,"excludeDisplayed":true,"hideWhenEmpty":true},"align":"wide","layout":{"type":"default"}} -->
	<div class="wp-block-query alignwide">
		<!-- wp:heading {"fontSize":"large"} -->
		<h2 class="wp-block-heading has-large-font-size"><?php esc_html_e( 'Five-star books', 'flyleaf' ); ?></h2>
		<!-- /wp:heading -->

		<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>
	</div>
	<!-- /wp:query -->

	<!-- wp:query {"queryId":0,"query":{"perPage":12,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":true},"enhancedPagination":true,"flyleafLoop":{"perPage":12,"excludeDisplayed":true},"align":"wide","layout":{"type":"default"}} -->
	<div class="wp-block-query alignwide">
		<!-- wp:heading {"fontSize":"large"} -->
		<h2 class="wp-block-heading has-large-font-size"><?php esc_html_e( 'More reviews', 'flyleaf' ); ?></h2>
		<!-- /wp:heading -->

		<?php
		require __DIR__ . '/hidden-loop-controls.php';
		require __DIR__ . '/hidden-review-grid.php';
		?>
	</div>
	<!-- /wp:query -->
</main>
<!-- /wp:group -->

<!-- wp:template-part {"slug":"footer","area":"footer","tagName":"footer"} /-->

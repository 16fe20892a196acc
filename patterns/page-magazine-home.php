<?php
/**
 * Title: Magazine home
 * Slug: flyleaf/page-magazine-home
 * Categories: flyleaf-pages
 * Template Types: home, front-page
 * Inserter: no
 * Description: A featured review, what you are reading now, a row of five-star books, then everything else.
 * Viewport Width: 1280
 *
 * @package Flyleaf
 */

$flyleaf_in_template = true;
?>
<!-- wp:template-part {"slug":"header","area":"header","tagName":"header"} /-->

<!-- wp:group {"tagName":"main","style":{"spacing":{"blockGap":"1rem","padding":{"top":"var:preset|spacing|30","bottom":"var:preset|spacing|50"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="padding-top:var(--wp--preset--spacing--30);padding-bottom:var(--wp--preset--spacing--50)">
	<!-- wp:heading {"level":1,"align":"wide","className":"is-style-eyebrow"} -->
	<h1 class="wp-block-heading alignwide is-style-eyebrow"><?php esc_html_e( 'Latest reviews', 'flyleaf' ); ?></h1>
	<!-- /wp:heading -->

	<!-- wp:group {"align":"wide","style":{"spacing":{"blockGap":"var:preset|spacing|40"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group alignwide">
		<?php require __DIR__ . '/query-featured-review.php'; ?>

		<!-- wp:flyleaf/reading-list {"limit":6} -->
		<!-- wp:heading {"className":"is-style-section"} -->
		<h2 class="wp-block-heading is-style-section"><?php esc_html_e( 'Currently reading', 'flyleaf' ); ?></h2>
		<!-- /wp:heading -->
		<!-- /wp:flyleaf/reading-list -->

		<!-- wp:query {"queryId":22,"query":{"perPage":6,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"bookRating":5},"enhancedPagination":true,"flyleafLoop":{"hideOnPaged":true,"excludeDisplayed":true,"hideWhenEmpty":true},"layout":{"type":"default"}} -->
		<div class="wp-block-query">
			<!-- wp:heading {"className":"is-style-section"} -->
			<h2 class="wp-block-heading is-style-section"><?php echo esc_html( 'star' === get_theme_mod( 'flyleaf_rating_symbol', 'star' ) ? __( 'Five-star books', 'flyleaf' ) : __( 'Top-rated books', 'flyleaf' ) ); ?></h2>
			<!-- /wp:heading -->

			<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>
		</div>
		<!-- /wp:query -->

		<!-- wp:query {"queryId":0,"query":{"perPage":12,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":true},"enhancedPagination":true,"flyleafLoop":{"excludeDisplayed":true},"layout":{"type":"default"}} -->
		<div class="wp-block-query">
			<!-- wp:heading {"className":"is-style-section flyleaf-if-posts"} -->
			<h2 class="wp-block-heading is-style-section flyleaf-if-posts"><?php esc_html_e( 'More reviews', 'flyleaf' ); ?></h2>
			<!-- /wp:heading -->

			<?php
			require __DIR__ . '/hidden-loop-controls.php';
			require __DIR__ . '/hidden-review-grid.php';
			?>
		</div>
		<!-- /wp:query -->
	</div>
	<!-- /wp:group -->
</main>
<!-- /wp:group -->

<!-- wp:template-part {"slug":"footer","area":"footer","tagName":"footer"} /-->

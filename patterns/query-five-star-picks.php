<?php
/**
 * Title: Five-star picks
 * Slug: flyleaf/query-five-star-picks
 * Categories: flyleaf-lists, query
 * Block Types: core/query
 * Description: The latest books to earn all five stars. Hidden when there are none.
 * Keywords: favourites, best, recommended
 * Viewport Width: 1280
 *
 * @package Flyleaf
 */

$flyleaf_title_level = 3;
?>
<!-- wp:query {"queryId":33,"query":{"perPage":6,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"bookRating":5},"enhancedPagination":true,"flyleafLoop":{"hideWhenEmpty":true},"align":"wide","layout":{"type":"default"}} -->
<div class="wp-block-query alignwide">
	<!-- wp:heading {"className":"is-style-section","style":{"spacing":{"margin":{"top":"var:preset|spacing|40"}}}} -->
	<h2 class="wp-block-heading is-style-section" style="margin-top:var(--wp--preset--spacing--40)"><?php echo esc_html( 'star' === get_theme_mod( 'flyleaf_rating_symbol', 'star' ) ? __( 'Five-star picks', 'flyleaf' ) : __( 'Top-rated books', 'flyleaf' ) ); ?></h2>
	<!-- /wp:heading -->

	<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>
</div>
<!-- /wp:query -->

<?php
/**
 * Title: Page not found
 * Slug: flyleaf/hidden-404
 * Inserter: no
 *
 * @package Flyleaf
 */

$flyleaf_in_template = true;
?>
<!-- wp:group {"tagName":"main","style":{"spacing":{"blockGap":"var:preset|spacing|30","margin":{"top":"0"},"padding":{"top":"var:preset|spacing|40","bottom":"var:preset|spacing|40"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="margin-top:0;padding-top:var(--wp--preset--spacing--40);padding-bottom:var(--wp--preset--spacing--40)">
	<!-- wp:group {"align":"wide","layout":{"type":"constrained","justifyContent":"<?php echo is_rtl() ? 'right' : 'left'; ?>"}} -->
	<div class="wp-block-group alignwide">
		<!-- wp:heading {"level":1} -->
		<h1 class="wp-block-heading"><?php esc_html_e( 'This page is missing', 'flyleaf' ); ?></h1>
		<!-- /wp:heading -->

		<!-- wp:paragraph -->
		<p><?php esc_html_e( 'It may have been moved, or never written. A search may find what you came for.', 'flyleaf' ); ?></p>
		<!-- /wp:paragraph -->

		<!-- wp:search {"label":<?php echo wp_json_encode( __( 'Search the reviews', 'flyleaf' ) ); ?>,"showLabel":false,"placeholder":<?php echo wp_json_encode( __( 'Title, author or ISBN', 'flyleaf' ) ); ?>,"buttonText":<?php echo wp_json_encode( __( 'Search', 'flyleaf' ) ); ?>,"flyleafSuggest":true} /-->
	</div>
	<!-- /wp:group -->

	<!-- wp:query {"queryId":13,"query":{"perPage":6,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":false,"reviewsOnly":true},"enhancedPagination":true,"flyleafLoop":{"hideWhenEmpty":true},"align":"wide","layout":{"type":"default"}} -->
	<div class="wp-block-query alignwide">
		<!-- wp:heading {"className":"is-style-section"} -->
		<h2 class="wp-block-heading is-style-section"><?php esc_html_e( 'Latest reviews', 'flyleaf' ); ?></h2>
		<!-- /wp:heading -->

		<?php require __DIR__ . '/hidden-cover-tiles.php'; ?>
	</div>
	<!-- /wp:query -->
</main>
<!-- /wp:group -->

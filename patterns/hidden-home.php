<?php
/**
 * Title: Home
 * Slug: flyleaf/hidden-home
 * Inserter: no
 *
 * @package Flyleaf
 */

$flyleaf_in_template = true;

// With a static front page, the heading is the title of the posts page, as in the menu.
$flyleaf_posts_page = 'page' === get_option( 'show_on_front' ) ? (int) get_option( 'page_for_posts' ) : 0;
$flyleaf_heading    = $flyleaf_posts_page ? wp_strip_all_tags( get_the_title( $flyleaf_posts_page ) ) : '';
?>
<!-- wp:group {"tagName":"main","style":{"spacing":{"blockGap":"var:preset|spacing|30","margin":{"top":"0"},"padding":{"top":"var:preset|spacing|30","bottom":"var:preset|spacing|40"}}},"layout":{"type":"constrained"}} -->
<main class="wp-block-group" style="margin-top:0;padding-top:var(--wp--preset--spacing--30);padding-bottom:var(--wp--preset--spacing--40)">
	<!-- wp:query {"queryId":0,"query":{"perPage":12,"pages":0,"offset":0,"postType":"post","order":"desc","orderBy":"date","author":"","search":"","exclude":[],"sticky":"","inherit":true},"enhancedPagination":true,"align":"wide","layout":{"type":"default"}} -->
	<div class="wp-block-query alignwide">
		<!-- wp:heading {"level":1} -->
		<h1 class="wp-block-heading"><?php echo esc_html( '' === $flyleaf_heading ? __( 'The library', 'flyleaf' ) : $flyleaf_heading ); ?></h1>
		<!-- /wp:heading -->

		<?php
		require __DIR__ . '/hidden-loop-controls.php';
		require __DIR__ . '/hidden-review-grid.php';
		?>
	</div>
	<!-- /wp:query -->
</main>
<!-- /wp:group -->

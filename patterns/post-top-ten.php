<?php
/**
 * Title: Top ten
 * Slug: flyleaf/post-top-ten
 * Categories: flyleaf-lists
 * Block Types: core/post-content
 * Post Types: post, page
 * Description: Ten numbered books of your choice, each with a few words. A place that you leave empty is not shown.
 * Keywords: list, ranking, favourites, best
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'What do these books have in common?', 'flyleaf' ) ); ?>} -->
<p></p>
<!-- /wp:paragraph -->

<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Numbered books', 'flyleaf' ) ); ?>},"className":"flyleaf-numbered","layout":{"type":"default"}} -->
<div class="wp-block-group flyleaf-numbered">
	<?php for ( $flyleaf_place = 1; $flyleaf_place <= 10; $flyleaf_place++ ) : ?>
	<!-- wp:flyleaf/book -->
	<div class="wp-block-flyleaf-book"><div hidden></div></div>
	<!-- /wp:flyleaf/book -->
	<?php endfor; ?>
</div>
<!-- /wp:group -->

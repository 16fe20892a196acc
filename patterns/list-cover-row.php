<?php
/**
 * Title: Row of covers
 * Slug: flyleaf/list-cover-row
 * Categories: flyleaf-lists
 * Description: Four books of your choice, side by side. Add or remove as many as you like.
 * Keywords: books, haul, shelf, grid
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

// With only one block at the top, newer versions of WordPress would lock the row against adding and moving books.
?>
<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'What do these books have in common?', 'flyleaf' ) ); ?>} -->
<p></p>
<!-- /wp:paragraph -->

<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Row of covers', 'flyleaf' ) ); ?>},"className":"flyleaf-cover-row","style":{"spacing":{"blockGap":"1.5rem"}},"layout":{"type":"grid","minimumColumnWidth":"8rem"}} -->
<div class="wp-block-group flyleaf-cover-row">
	<?php for ( $flyleaf_place = 1; $flyleaf_place <= 4; $flyleaf_place++ ) : ?>
	<!-- wp:flyleaf/book -->
	<div class="wp-block-flyleaf-book"><div hidden>
		<?php require __DIR__ . '/card-cover.php'; ?>
	</div>
		<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'A few words about it (optional)', 'flyleaf' ) ); ?>} -->
		<p></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:flyleaf/book -->
	<?php endfor; ?>
</div>
<!-- /wp:group -->

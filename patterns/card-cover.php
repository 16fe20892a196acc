<?php
/**
 * Title: Cover book card
 * Slug: flyleaf/card-cover
 * Categories: flyleaf-cards
 * Description: A cover with the title, author and stars below it, for a narrow column.
 * Keywords: book, tile, row
 * Viewport Width: 400
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Cover book card', 'flyleaf' ) ); ?>},"className":"flyleaf-book-card flyleaf-book-tile","style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
<div class="wp-block-group flyleaf-book-card flyleaf-book-tile">
	<!-- wp:post-featured-image {"aspectRatio":"2/3","sizeSlug":"medium_large","className":"is-style-book-cover"} /-->

	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"title"}}}},"style":{"spacing":{"margin":{"top":"0.75rem"}},"typography":{"lineHeight":"1.2"}},"fontFamily":"heading"} -->
	<p class="has-heading-font-family" style="margin-top:0.75rem;line-height:1.2"></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"fontSize":"small","fontFamily":"interface"} -->
	<p class="has-interface-font-family has-small-font-size"></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"status"}}}},"className":"is-style-eyebrow"} -->
	<p class="is-style-eyebrow"></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}},"fontSize":"small"} -->
	<p class="has-small-font-size"></p>
	<!-- /wp:paragraph -->

	<?php require __DIR__ . '/hidden-card-notes.php'; ?>
</div>
<!-- /wp:group -->

<?php
/**
 * Title: Compact book card
 * Slug: flyleaf/card-compact
 * Categories: flyleaf-cards
 * Description: A small cover with the title, author and stars, for a short review. It takes the place of the full card.
 * Keywords: book, review, rating, small
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Compact book card', 'flyleaf' ) ); ?>},"className":"flyleaf-book-card is-style-book-line","style":{"spacing":{"blockGap":"1.25rem"}},"layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"center"}} -->
<div class="wp-block-group flyleaf-book-card is-style-book-line">
	<!-- wp:post-featured-image {"aspectRatio":"2/3","sizeSlug":"medium","className":"is-style-book-cover"} /-->

	<!-- wp:group {"style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"status"}}}},"className":"is-style-eyebrow"} -->
		<p class="is-style-eyebrow"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"title"}}}},"style":{"typography":{"lineHeight":"1.15"}},"fontSize":"large","fontFamily":"heading"} -->
		<p class="has-heading-font-family has-large-font-size" style="line-height:1.15"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<?php require __DIR__ . '/hidden-card-notes.php'; ?>
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

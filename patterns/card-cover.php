<?php
/**
 * Title: Cover book card
 * Slug: flyleaf/card-cover
 * Categories: flyleaf-cards
 * Inserter: no
 * Description: A design of the Book block: a cover with the title, author and stars below it, for a narrow column.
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
</div>
<!-- /wp:group -->

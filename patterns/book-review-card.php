<?php
/**
 * Title: Book review card
 * Slug: flyleaf/book-review-card
 * Categories: flyleaf-book-reviews
 * Description: The cover, stars, author and length of the book, with a Goodreads button and room for a quotation.
 * Keywords: book, review, rating
 * Viewport Width: 700
 *
 * @package Flyleaf
 */

/* translators: %s: The name of an audiobook's narrator. */
$flyleaf_narrated = __( 'Narrated by %s', 'flyleaf' );
?>
<!-- wp:group {"metadata":{"name":<?php echo wp_json_encode( __( 'Book card', 'flyleaf' ) ); ?>},"className":"flyleaf-book-card is-style-book-card","layout":{"type":"flex","flexWrap":"nowrap","verticalAlignment":"center"}} -->
<div class="wp-block-group flyleaf-book-card is-style-book-card">
	<!-- wp:post-featured-image {"aspectRatio":"2/3","sizeSlug":"medium_large","className":"is-style-book-cover"} /-->

	<!-- wp:group {"style":{"spacing":{"blockGap":"0.5rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group">
		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"status"}}}},"className":"is-style-eyebrow"} -->
		<p class="is-style-eyebrow"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"title"}}}},"style":{"typography":{"fontStyle":"italic","lineHeight":"1.15"}},"fontSize":"large","fontFamily":"heading"} -->
		<p class="has-heading-font-family has-large-font-size" style="font-style:italic;line-height:1.15"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}}} -->
		<p></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}}} -->
		<p></p>
		<!-- /wp:paragraph -->

		<!-- wp:group {"style":{"spacing":{"blockGap":{"top":"0","left":"1rem"}}},"layout":{"type":"flex","flexWrap":"wrap"}} -->
		<div class="wp-block-group">
			<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"series"}}}},"fontSize":"small","fontFamily":"interface"} -->
			<p class="has-interface-font-family has-small-font-size"></p>
			<!-- /wp:paragraph -->

			<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"format"}}}},"fontSize":"small","fontFamily":"interface"} -->
			<p class="has-interface-font-family has-small-font-size"></p>
			<!-- /wp:paragraph -->

			<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"length"}}}},"fontSize":"small","fontFamily":"interface"} -->
			<p class="has-interface-font-family has-small-font-size"></p>
			<!-- /wp:paragraph -->

			<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"duration"}}}},"fontSize":"small","fontFamily":"interface"} -->
			<p class="has-interface-font-family has-small-font-size"></p>
			<!-- /wp:paragraph -->

			<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"year"}}}},"fontSize":"small","fontFamily":"interface"} -->
			<p class="has-interface-font-family has-small-font-size"></p>
			<!-- /wp:paragraph -->
		</div>
		<!-- /wp:group -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"narrator","format":<?php echo wp_json_encode( $flyleaf_narrated ); ?>}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<?php require __DIR__ . '/hidden-card-notes.php'; ?>

		<!-- wp:quote {"className":"flyleaf-book-card__quotation is-style-plain"} -->
		<blockquote class="wp-block-quote flyleaf-book-card__quotation is-style-plain">
			<!-- wp:paragraph {"placeholder":<?php echo wp_json_encode( __( 'A line worth quoting (optional)', 'flyleaf' ) ); ?>} -->
			<p></p>
			<!-- /wp:paragraph -->
		</blockquote>
		<!-- /wp:quote -->

		<!-- wp:buttons {"style":{"spacing":{"margin":{"top":"1rem"}}}} -->
		<div class="wp-block-buttons" style="margin-top:1rem">
			<!-- wp:button {"metadata":{"bindings":{"url":{"source":"flyleaf/book","args":{"key":"goodreads_url"}}}},"className":"is-style-outline"} -->
			<div class="wp-block-button is-style-outline"><a class="wp-block-button__link wp-element-button"><?php esc_html_e( 'View on Goodreads', 'flyleaf' ); ?></a></div>
			<!-- /wp:button -->
		</div>
		<!-- /wp:buttons -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->

<?php
/**
 * Title: Cover tiles
 * Slug: flyleaf/hidden-cover-tiles
 * Inserter: no
 *
 * @package Flyleaf
 */

// An including pattern that puts a heading above the tiles sets `$flyleaf_title_level`. A series sets `$flyleaf_shows_number`.
?>
<!-- wp:post-template {"className":"flyleaf-book-grid","style":{"spacing":{"blockGap":"var:preset|spacing|30"}},"layout":{"type":"grid","columnCount":null,"minimumColumnWidth":"9.75rem"}} -->
	<!-- wp:group {"className":"flyleaf-book-tile","style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
	<div class="wp-block-group flyleaf-book-tile">
		<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"2/3","sizeSlug":"medium_large","className":"is-style-book-cover"} /-->

		<!-- wp:post-title {"level":<?php echo (int) ( $flyleaf_title_level ?? 2 ); ?>,"isLink":true,"style":{"spacing":{"margin":{"top":"0.9rem"}}},"fontSize":"medium"} /-->

		<?php if ( ! empty( $flyleaf_shows_number ) ) : ?>
		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"series_position","format":<?php echo wp_json_encode( /* translators: %s: A book's number in its series. */ __( 'Book %s', 'flyleaf' ) ); ?>}}}},"className":"is-style-eyebrow"} -->
		<p class="is-style-eyebrow"></p>
		<!-- /wp:paragraph -->
		<?php endif; ?>

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"fontSize":"small","fontFamily":"interface"} -->
		<p class="has-interface-font-family has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}},"fontSize":"small"} -->
		<p class="has-small-font-size"></p>
		<!-- /wp:paragraph -->

		<!-- wp:post-date {"className":"flyleaf-unless-review"} /-->
	</div>
	<!-- /wp:group -->
<!-- /wp:post-template -->

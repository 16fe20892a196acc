<?php
/**
 * Title: Tile
 * Slug: flyleaf/hidden-tile
 * Inserter: no
 *
 * @package Flyleaf
 */

// An including pattern may choose the title's level, and the details. Only posts that are not reviews show the excerpt.
$flyleaf_fields = $flyleaf_tile_fields ?? array( 'number', 'author', 'excerpt' );

// The Tile part serves every list, and only a series' page numbers its books.
$flyleaf_number_class = 'flyleaf-book-tile__number' . ( isset( $flyleaf_tile_fields ) ? '' : ' flyleaf-if-series' );

/* translators: %s: A book's number in its series. */
$flyleaf_number = __( 'Book %s', 'flyleaf' );
?>
<!-- wp:group {"className":"flyleaf-book-tile","style":{"spacing":{"blockGap":"0.25rem"}},"layout":{"type":"default"}} -->
<div class="wp-block-group flyleaf-book-tile">
	<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"2/3","sizeSlug":"medium_large","className":"is-style-book-cover"} /-->

	<?php if ( in_array( 'number', $flyleaf_fields, true ) ) : ?>
	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"series_position","format":<?php echo wp_json_encode( $flyleaf_number ); ?>}}}},"className":"<?php echo esc_attr( $flyleaf_number_class ); ?>","textColor":"contrast-2","fontSize":"small","fontFamily":"interface"} -->
	<p class="<?php echo esc_attr( $flyleaf_number_class ); ?> has-contrast-2-color has-text-color has-interface-font-family has-small-font-size"></p>
	<!-- /wp:paragraph -->
	<?php endif; ?>

	<!-- wp:post-title {"level":<?php echo (int) ( $flyleaf_title_level ?? 2 ); ?>,"isLink":true,"style":{"spacing":{"margin":{"top":"0.9rem"}}},"fontSize":"medium"} /-->

	<?php if ( in_array( 'author', $flyleaf_fields, true ) ) : ?>
	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}},"fontSize":"small","fontFamily":"interface"} -->
	<p class="has-interface-font-family has-small-font-size"></p>
	<!-- /wp:paragraph -->
	<?php endif; ?>

	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"status"}}}},"className":"is-style-eyebrow"} -->
	<p class="is-style-eyebrow"></p>
	<!-- /wp:paragraph -->

	<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating"}}}},"fontSize":"small"} -->
	<p class="has-small-font-size"></p>
	<!-- /wp:paragraph -->

	<?php if ( in_array( 'excerpt', $flyleaf_fields, true ) ) : ?>
	<!-- wp:post-date {"className":"flyleaf-unless-review"} /-->

	<!-- wp:post-excerpt {"excerptLength":16,"className":"flyleaf-unless-review"} /-->
	<?php endif; ?>
</div>
<!-- /wp:group -->

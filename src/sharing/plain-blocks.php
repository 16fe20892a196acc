<?php
/**
 * Renders covers and stars for readers that have no stylesheet.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use Flyleaf\Book\Book;
use WP_Block;
use WP_HTML_Tag_Processor;

use function Flyleaf\Book\Blocks\bound_field;
use function Flyleaf\Book\Blocks\fixed_rating;
use function Flyleaf\Book\field_html;
use function Flyleaf\Book\rating_text;
use function Flyleaf\Book\stars_html;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\Text\escape_shortcodes;
use function Flyleaf\Shared\Text\escape_text;

use const Flyleaf\Book\Blocks\BINDING_SOURCE;
use const Flyleaf\Book\Blocks\COVER_CLASS;

/**
 * In pixels. Mail shows an image at the size in its attributes.
 */
const PLAIN_COVER_WIDTH = 160;

/**
 * Turns plain rendering on or off.
 */
function use_plain_blocks( bool $is_on ): void {
	$change = $is_on ? add_filter( ... ) : fn( string $hook, string $callback ) => remove_filter( $hook, $callback );

	$change( 'render_block_core/post-featured-image', __NAMESPACE__ . '\plain_cover_block', 10, 3 );
	$change( 'block_bindings_source_value', __NAMESPACE__ . '\plain_stars', 10, 4 );
}

/**
 * Replaces a "Book cover" block with a small image, or with nothing if the cover is typographic.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function plain_cover_block( mixed $html, array $parsed, WP_Block $block ): mixed {
	$book = Book::of_block( $block );
	if ( ! has_class( $parsed, COVER_CLASS ) || ! $book->exists() ) {
		return $html;
	}

	$is_link = $book->post_id && ! empty( $parsed['attrs']['isLink'] );

	return plain_cover( $book, $is_link ? (string) get_permalink( $book->post_id ) : $book->url );
}

/**
 * A book's cover in a paragraph, if it has an image.
 *
 * @param string $url Where it links to, if anywhere.
 */
function plain_cover( Book $book, string $url ): string {
	$cover = Image::of_cover( $book, 'medium' );
	if ( ! $cover ) {
		return '';
	}

	$height = $cover->width && $cover->height ? sprintf( ' height="%d"', round( PLAIN_COVER_WIDTH * $cover->height / $cover->width ) ) : '';
	$image  = sprintf( '<img src="%s" alt="%s" width="%d"%s />', esc_url( $cover->url ), escape_text( $cover->alt ), PLAIN_COVER_WIDTH, $height );

	return escape_shortcodes( '<p>' . ( '' === $url ? $image : sprintf( '<a href="%s">%s</a>', esc_url( $url ), $image ) ) . '</p>' );
}

/**
 * Replaces the stars in a bound value with characters.
 *
 * @param array<mixed> $args The binding's arguments.
 */
function plain_stars( mixed $value, string $source, array $args, WP_Block $block ): mixed {
	$field = BINDING_SOURCE === $source && is_string( $value ) ? bound_field( $source, $args ) : null;
	if ( 'rating' !== $field?->type ) {
		return $value;
	}

	$book  = Book::of_block( $block );
	$fixed = fixed_rating( $field, $args );
	$stars = null === $fixed ? field_html( $book, $field ) : stars_html( $fixed, rating_text( $fixed ) );

	return null === $stars ? $value : str_replace( $stars, escape_text( stars_text( $fixed ?? (float) $book->get( $field->name ) ) ), $value );
}

/**
 * Mends what only CSS makes readable and no block filter reaches, such as a Reading List's covers.
 */
function plain_markup( string $html ): string {
	$tokens      = new WP_HTML_Tag_Processor( $html );
	$cover_depth = 0;

	while ( $tokens->next_token() ) {
		if ( 'SPAN' === $tokens->get_tag() && ( $cover_depth || $tokens->has_class( 'flyleaf-cover' ) ) ) {
			$cover_depth += $tokens->is_tag_closer() ? -1 : 1;
		} elseif ( $cover_depth && '#text' === $tokens->get_token_type() ) {
			// The title and the author would run together, and both follow anyway.
			$tokens->set_modifiable_text( '' );
		} elseif ( $cover_depth && 'IMG' === $tokens->get_tag() ) {
			$tokens->set_attribute( 'width', (string) PLAIN_COVER_WIDTH );
			$tokens->remove_attribute( 'height' );
		} elseif ( $tokens->has_class( 'screen-reader-text' ) ) {
			// A reader that knows this class would hide the colon before a subtitle.
			$tokens->remove_class( 'screen-reader-text' );
		}
	}

	return $tokens->get_updated_html();
}

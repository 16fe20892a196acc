<?php
/**
 * The cover of a book with no image in the media library. Mirrors editor/cover.tsx; both must pass tests/fixtures/book-covers.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Book;

use function Flyleaf\Book\word_width;
use function Flyleaf\Shared\Text\escape_shortcodes;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\shorten_at_word;

const COVER_TONES  = 11;
const COVER_MOTIFS = 4;

/**
 * How many characters a cover has room for.
 */
const COVER_TITLE_LENGTH  = 72;
const COVER_AUTHOR_LENGTH = 36;

/**
 * A typographic cover. A `cover_url` image is laid over it, so the text shows if the image fails to load.
 */
function typographic_cover( Book $book ): string {
	$title  = $book->title();
	$author = (string) $book->get( 'author' );
	$url    = (string) $book->get( 'cover_url' );
	$hash   = cover_hash( $title . $author );
	$words  = shorten_at_word( $book->split_title()[0], COVER_TITLE_LENGTH );

	return sprintf(
		'<span class="flyleaf-cover has-tone-%d has-motif-%d has-%s-title" role="img" aria-label="%s">'
			. '<span class="flyleaf-cover__title" dir="auto" style="--flyleaf-word: %d;">%s</span>'
			. '<span class="flyleaf-cover__author" dir="auto">%s</span>%s</span>',
		$hash % COVER_TONES,
		$hash % COVER_MOTIFS,
		cover_title_size( $words ),
		escape_text( cover_label( $title ) ),
		word_width( $words ),
		escape_text( $words ),
		escape_text( shorten_at_word( $author, COVER_AUTHOR_LENGTH ) ),
		'' === $url ? '' : remote_cover_image( $url )
	);
}

/**
 * A cover's accessible name.
 *
 * @param string $title The book's title, as plain text.
 */
function cover_label( string $title ): string {
	/* translators: %s: A book's title. */
	return '' === $title ? __( 'Book cover', 'flyleaf' ) : sprintf( __( 'Cover of %s', 'flyleaf' ), $title );
}

/**
 * The image for a `cover_url`.
 */
function remote_cover_image( string $url ): string {
	$attributes = array(
		'width'  => 400,
		'height' => 600,
	);

	$html = sprintf( '<img class="flyleaf-cover__image" src="%s" alt="" referrerpolicy="no-referrer"', escape_shortcodes( esc_url( $url ) ) );
	foreach ( $attributes + wp_get_loading_optimization_attributes( 'img', $attributes, 'the_post_thumbnail' ) as $name => $value ) {
		$html .= sprintf( ' %s="%s"', $name, esc_attr( (string) $value ) );
	}

	return "$html>";
}

/**
 * Picks a book's colour and motif. The hash is simple so that editor/cover.tsx can compute it too.
 *
 * @param string $text The title and author.
 */
function cover_hash( string $text ): int {
	$hash = 0;
	foreach ( (array) unpack( 'C*', $text ) as $byte ) {
		$hash = ( $hash * 31 + (int) $byte ) % 65521;
	}

	return $hash;
}

/**
 * A title's size class: `short`, `medium` or `long`.
 */
function cover_title_size( string $title ): string {
	$length       = mb_strlen( $title );
	$longest_word = max( array_map( 'mb_strlen', explode( ' ', $title ) ) );

	return match ( true ) {
		$length > 44 || $longest_word > 13 => 'long',
		$length > 20 || $longest_word > 9  => 'medium',
		default                            => 'short',
	};
}

<?php
/**
 * The entries under a letter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Index;

use Flyleaf\Book\Book;

use function Flyleaf\Book\book_title_html;
use function Flyleaf\Book\field_html;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\is_restricted;
use function Flyleaf\Book\title_or_untitled;
use function Flyleaf\Query\name_link;
use function Flyleaf\Shared\Text\escape_text;

/**
 * A list of books, or of names with their books.
 *
 * @param array<array{int, string}>               $lines      From letter_lines().
 * @param array<int, array<string, string|float>> $books      From book_summaries().
 * @param array<int|string, string>               $urls       The pages of their names.
 * @param array<string, mixed>                    $attributes The block's attributes.
 */
function entries_html( array $lines, array $books, array $urls, array $attributes ): string {
	$by_name = array();
	foreach ( $lines as list( $id, $name ) ) {
		// The order is cached from an earlier request, and SQL can change a post without a hook.
		$is_public = is_post_publicly_viewable( $id ) && '' === get_post_field( 'post_password', $id, 'raw' );
		if ( $is_public && isset( $books[ $id ] ) && ! is_restricted( $id ) ) {
			$by_name[ $name ] = ( $by_name[ $name ] ?? '' ) . entry_html( $id, $books[ $id ], $attributes );
		}
	}

	$items = '';
	foreach ( $by_name as $name => $html ) {
		$items .= '' === $name ? $html : sprintf( '<li class="flyleaf-index__name"><bdi>%s</bdi><ul>%s</ul></li>', name_link( (string) $name, $urls[ $name ] ), $html );
	}

	return "<ul class=\"flyleaf-index__entries\">$items</ul>";
}

/**
 * One book: its title, what its heading does not already say, and its stars.
 *
 * @param array<string, string|float> $values     From book_summaries().
 * @param array<string, mixed>        $attributes The block's attributes.
 */
function entry_html( int $id, array $values, array $attributes ): string {
	$book     = Book::of_values( $values );
	$author   = 'author' === $attributes['groupBy'] ? null : $book->get( 'author' );
	$position = 'series' === $attributes['groupBy'] ? $book->get( 'series_position' ) : null;
	$rating   = $attributes['showRatings'] ? fields()['rating'] ?? null : null;

	return sprintf(
		'<li class="flyleaf-index__book">%s<div><a href="%s" dir="auto">%s</a> %s%s</div></li>',
		null === $position ? '' : '<span><small>' . escape_text( (string) $position ) . '</small></span> ',
		esc_url( (string) get_permalink( $id ) ),
		'' === $book->title() ? escape_text( title_or_untitled( '' ) ) : book_title_html( $book ),
		$rating ? field_html( $book, $rating ) : '',
		null === $author ? '' : ' <small><bdi>' . escape_text( (string) $author ) . '</bdi></small>'
	);
}

<?php
/**
 * Reads the books of an author or a series, without loading their posts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use Flyleaf\Book\Field;
use WP_Term;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\parse_rating;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\name_key;
use function Flyleaf\Shared\Text\plain_text;

/**
 * What tells one book from another, and its rating, for each review in a term.
 *
 * @return array<int, array{title: string, isbn: string, position: string, rating: float}> By post ID. Unrated is 0.
 */
function reviews_in_term( WP_Term $term ): array {
	global $wpdb;

	$keys = Field::META_PREFIX . implode( "','" . Field::META_PREFIX, array( 'title', 'isbn', 'series_position', 'rating' ) );
	$sql  = "SELECT ID, post_title, meta_key, meta_value FROM $wpdb->term_relationships JOIN $wpdb->posts ON ID = object_id
		LEFT JOIN $wpdb->postmeta ON post_id = ID AND meta_key IN ( '$keys' ) WHERE term_taxonomy_id = $term->term_taxonomy_id";
	$rows = memoize( array( $sql ), fn() => select_rows( $sql ) );

	$books = array();
	foreach ( $rows as $row ) {
		$books[ (int) $row->ID ]['title'] ??= plain_text( $row->post_title );

		$books[ (int) $row->ID ][ substr( (string) $row->meta_key, strlen( Field::META_PREFIX ) ) ] = (string) $row->meta_value;
	}

	return array_map(
		fn( array $book ) => identify_book( $book['title'], $book['isbn'] ?? '', $book['series_position'] ?? '' ) + array( 'rating' => (float) parse_rating( $book['rating'] ?? '' ) ),
		$books
	);
}

/**
 * Returns what is_same_book() compares.
 *
 * @param string $title Plain text. A note such as "(re-read)" after it is ignored.
 * @return array{title: string, isbn: string, position: string}
 */
function identify_book( string $title, mixed $isbn, mixed $position ): array {
	return array(
		'title'    => name_key( (string) preg_replace( '/(?<=\S) ?[(\[:–—-] ?(?:an? )?re-?read[)\]]?$/iu', '', $title ) ),
		'isbn'     => (string) $isbn,
		'position' => (string) $position,
	);
}

/**
 * Whether two reviews in one term are of the same book. The volumes of a series may share a title.
 *
 * @param array{title: string, isbn: string, position: string} $one     From identify_book().
 * @param array{title: string, isbn: string, position: string} $another The same.
 */
function is_same_book( array $one, array $another ): bool {
	$share = fn( string $key ): bool => '' !== $one[ $key ] && $one[ $key ] === $another[ $key ];

	return ( $share( 'isbn' ) || $share( 'title' ) ) && ( $share( 'position' ) || '' === $one['position'] || '' === $another['position'] );
}

/**
 * The reviews in some terms, without those of a post's own book.
 *
 * @param WP_Term[] $terms Its authors, or its series.
 * @return int[]
 */
function other_books( int $post_id, array $terms ): array {
	$book = identify_book( book_title( $post_id ), get_field( $post_id, 'isbn' ), get_field( $post_id, 'series_position' ) );
	$ids  = array();
	foreach ( $terms as $term ) {
		array_push( $ids, ...array_keys( array_filter( reviews_in_term( $term ), fn( array $review ) => ! is_same_book( $book, $review ) ) ) );
	}

	return array_values( array_unique( $ids ) );
}

/**
 * Counts books. One that was reviewed twice counts once.
 *
 * @param array<array{title: string, isbn: string, position: string}> $reviews From reviews_in_term().
 */
function count_books( array $reviews ): int {
	$count = 0;
	$seen  = array();
	foreach ( $reviews as $review ) {
		// Only reviews that share a title or an ISBN need comparing.
		$keys   = array_filter( array( $review['title'], $review['isbn'] ) );
		$alike  = array_merge( ...array_map( fn( string $key ) => $seen[ $key ] ?? array(), $keys ) );
		$count += (int) ! array_filter( $alike, fn( array $other ) => is_same_book( $review, $other ) );
		foreach ( $keys as $key ) {
			$seen[ $key ][] = $review;
		}
	}

	return $count;
}

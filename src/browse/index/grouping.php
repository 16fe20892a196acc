<?php
/**
 * Sorts the reviews and groups them by letter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Index;

use function Flyleaf\Book\attribute_sql;
use function Flyleaf\Book\Names\author_sorter;
use function Flyleaf\Browse\cached_value;
use function Flyleaf\Browse\field_values;
use function Flyleaf\Browse\group_by_name;
use function Flyleaf\Browse\read_column;
use function Flyleaf\Browse\review_dates;
use function Flyleaf\Shared\Text\leading_articles;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\Text\title_sort_key;

/**
 * The whole index, in order. A letter's lines stay JSON until they are shown, which keeps the rest cheap to load.
 *
 * @param string $group_by `title`, `author` or `series`.
 * @return array<string, array{count: int, lines: string}> By letter. For the lines, see decode_lines().
 */
function reviews_by_letter( string $group_by ): array {
	return cached_value(
		"index_$group_by",
		static function () use ( $group_by ): array {
			$letters = 'title' === $group_by ? letters_by_title() : letters_by_name( $group_by );
			uksort( $letters, compare_letters( ... ) );

			return array_map(
				fn( array $lines ) => array(
					'count' => count( $lines ),
					'lines' => (string) wp_json_encode( $lines ),
				),
				$letters
			);
		},
		leading_articles()
	);
}

/**
 * The lines under one letter.
 *
 * @param array{count: int, lines: string} $letter From reviews_by_letter().
 * @return array<array{int, string}> Each a post id, and the name that it is listed under, if any.
 */
function decode_lines( array $letter ): array {
	return (array) json_decode( $letter['lines'], true );
}

/**
 * Groups reviews by the first letter of the book's title.
 *
 * @return array<string, array<array{int, string}>> Lines, by letter.
 */
function letters_by_title(): array {
	$letters = array();
	foreach ( title_keys() as $id => $key ) {
		$letters[ letter_of( $key ) ][] = array( $id, '' );
	}

	return $letters;
}

/**
 * Groups authors by surname with their books by title, or series by name with their books in reading order.
 *
 * @param string $field `author` or `series`.
 * @return array<string, array<array{int, string}>> Lines, by letter.
 */
function letters_by_name( string $field ): array {
	$titles    = title_keys();
	$ranks     = array_flip( array_keys( $titles ) );
	$positions = 'series' === $field ? field_values( 'series_position' ) : array();
	$place     = fn( int $id ) => array( (float) ( $positions[ $id ] ?? INF ), strlen( (string) ( $positions[ $id ] ?? '' ) ), $ranks[ $id ] );

	$groups = group_by_name( $field, $titles );
	$names  = array_map( 'strval', array_keys( $groups ) );
	$keys   = array_combine( $names, array_map( 'author' === $field ? author_sorter() : title_sort_key( ... ), $names ) );
	asort( $keys, SORT_STRING );

	$letters = array();
	foreach ( $keys as $name => $key ) {
		$places = array_combine( $groups[ $name ], array_map( $place, $groups[ $name ] ) );
		asort( $places );
		foreach ( array_keys( $places ) as $id ) {
			$letters[ letter_of( $key ) ][] = array( $id, (string) $name );
		}
	}

	return $letters;
}

/**
 * Returns the sort key of each review's title.
 *
 * @return array<int, string> By post ID, in order. Empty for a title with no letter or digit.
 */
function title_keys(): array {
	$titles = array_intersect_key( read_column( attribute_sql( 'title_order' ) ), review_dates() );
	$keys   = array_map( fn( string $title ) => title_sort_key( plain_text( $title ) ), $titles );
	asort( $keys, SORT_STRING );

	return $keys;
}

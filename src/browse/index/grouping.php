<?php
/**
 * Sorts the reviews and groups them by letter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Index;

use Flyleaf\Query\Query_Var;

use function Flyleaf\Book\Names\author_sorter;
use function Flyleaf\Browse\cached_value;
use function Flyleaf\Browse\group_by_name;
use function Flyleaf\Query\book_titles;
use function Flyleaf\Query\field_values;
use function Flyleaf\Query\review_ids;
use function Flyleaf\Shared\Text\article_pattern;
use function Flyleaf\Shared\Text\leading_articles;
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
	foreach ( title_keys( review_ids() ) as $id => $key ) {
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
	// A post with a name is a review, and that is slow to check.
	$groups  = group_by_name( $field, review_ids( array( Query_Var::REVIEWS_ONLY => false ) ) );
	$names   = array_map( 'strval', array_keys( $groups ) );
	$keys    = array_combine( $names, array_map( 'author' === $field ? author_sorter() : title_sort_key( ... ), $names ) );
	$ordered = array_flip( array_merge( ...array_values( array_filter( $groups, fn( array $ids ) => count( $ids ) > 1 ) ) ) );
	$ranks   = 'series' === $field ? reading_order( $ordered ) : array_flip( array_keys( title_keys( $ordered ) ) );
	asort( $keys, SORT_STRING );

	$letters = array();
	foreach ( $keys as $name => $key ) {
		$letter = letter_of( $key );
		usort( $groups[ $name ], fn( int $one, int $another ) => ( $ranks[ $one ] ?? 0 ) <=> ( $ranks[ $another ] ?? 0 ) );
		foreach ( $groups[ $name ] as $id ) {
			$letters[ $letter ][] = array( $id, (string) $name );
		}
	}

	return $letters;
}

/**
 * Ranks reviews by their number in a series, and then by title. Those with no number come last.
 *
 * @param array<int, mixed> $reviews Post IDs, as keys.
 * @return array<int, array{float, int, int}> By post ID. Lower comes first.
 */
function reading_order( array $reviews ): array {
	$positions = field_values( 'series_position', $reviews );
	$ranks     = array();
	foreach ( array_keys( title_keys( $reviews ) ) as $rank => $id ) {
		$ranks[ $id ] = array( (float) ( $positions[ $id ] ?? INF ), strlen( (string) ( $positions[ $id ] ?? '' ) ), $rank );
	}

	return $ranks;
}

/**
 * Returns the sort key of each review's title.
 *
 * @param array<int, mixed> $reviews Post IDs, as keys.
 * @return array<int, string> By post ID, in order. Empty for a title with no letter or digit.
 */
function title_keys( array $reviews ): array {
	$articles = article_pattern();
	$keys     = array_map( fn( string $title ) => title_sort_key( $title, $articles ), book_titles( $reviews ) );
	asort( $keys, SORT_STRING );

	return $keys;
}

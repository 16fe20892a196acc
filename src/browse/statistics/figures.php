<?php
/**
 * Counts a year of reading, or all of it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Statistics;

use Flyleaf\Query\Counts;
use Flyleaf\Query\Scope;

use function Flyleaf\Browse\add_to_names;
use function Flyleaf\Browse\merge_spellings;
use function Flyleaf\Query\filter_books;
use function Flyleaf\Query\reviews_query_args;

use const Flyleaf\Query\ANY_YEAR;

/**
 * The longest list of genres or authors. As in block.json.
 */
const MAX_BARS = 20;

/**
 * The figures for a period, from the same reviews that the bars' lists show.
 *
 * @param int|null $year The year, or null for all time.
 * @return array{books: int, undated: int, pages: int, minutes: int, average: float|null, ratings: array<int, int>, months: array<int, int>, genres: array<int, int>, authors: array<int|string, int>}
 */
function figures( ?int $year ): array {
	$scope = Scope::of_args( filter_books( reviews_query_args(), 'finished', (string) ( $year ?? ANY_YEAR ) ) );

	return $scope->remember( 'figures', fn() => count_reading( $scope, $year ) );
}

/**
 * Counts some books. One that was read twice counts once in each figure, since a list shows it once.
 *
 * @return array{books: int, undated: int, pages: int, minutes: int, average: float|null, ratings: array<int, int>, months: array<int, int>, genres: array<int, int>, authors: array<int|string, int>}
 */
function count_reading( Scope $scope, ?int $year ): array {
	$counts  = new Counts();
	$sums    = array_fill_keys( array( 'undated', 'pages', 'minutes', 'stars' ), 0 );
	$months  = array();
	$authors = array();

	$columns = array( ...Counts::COLUMNS, 'dates_read', 'pages', 'minutes', 'is_audiobook', 'author' );
	foreach ( $scope->rows( $columns ) as $rows ) {
		$counts->add( $rows );
		$authors = add_to_names( $authors, array_column( $rows, 'author', 'ID' ) );
		foreach ( $rows as $row ) {
			$sums['undated'] += (int) ( '' === $row->dates_read );
			$sums['pages']   += $row->is_audiobook ? 0 : (int) $row->pages;
			$sums['minutes'] += $row->is_audiobook ? (int) $row->minutes : 0;
			$sums['stars']   += (float) $row->rating;

			preg_match_all( '/,' . ( $year ?? '\d{4}' ) . '-(\d\d)/', $row->dates_read, $found );
			foreach ( array_unique( $found[1] ) as $month ) {
				$months[ (int) $month ] = ( $months[ (int) $month ] ?? 0 ) + 1;
			}
		}
	}

	return array(
		'books'   => $counts->total,
		'undated' => (int) $sums['undated'],
		'pages'   => (int) $sums['pages'],
		'minutes' => (int) $sums['minutes'],
		'average' => $counts->stars ? (float) $sums['stars'] / array_sum( $counts->stars ) : null,
		'ratings' => $counts->stars,
		'months'  => $months,
		// One more, in case "Uncategorized" is among them.
		'genres'  => array_slice( $counts->terms( 'category' ), 0, MAX_BARS + 1, true ),
		'authors' => top_authors( $authors ),
	);
}

/**
 * The most read authors, and among equals by surname. A co-written book counts for each.
 *
 * @param array<string, string> $books From add_to_names().
 * @return array<int|string, int> Books, by name.
 */
function top_authors( array $books ): array {
	$counts = array_map( fn( string $ids ) => substr_count( $ids, ' ' ), merge_spellings( $books ) );
	ksort( $counts, SORT_STRING );
	arsort( $counts );

	$top = array();
	foreach ( array_slice( $counts, 0, MAX_BARS ) as $entry => $count ) {
		$top[ rawurldecode( explode( "\t", $entry )[2] ) ] = $count;
	}

	return $top;
}

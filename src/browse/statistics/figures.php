<?php
/**
 * Counts a year of reading, or all of it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Statistics;

use function Flyleaf\Book\dates_read;
use function Flyleaf\Book\Names\author_sorter;
use function Flyleaf\Browse\cached_value;
use function Flyleaf\Browse\group_by_name;
use function Flyleaf\Browse\group_by_term;
use function Flyleaf\Query\field_values;
use function Flyleaf\Query\only_posts;
use function Flyleaf\Query\review_ids;
use function Flyleaf\Shared\add_descendant_posts;
use function Flyleaf\Shared\rank_terms;

/**
 * The longest list of genres or authors. As in block.json.
 */
const MAX_BARS = 20;

/**
 * The figures for a period.
 *
 * @param int|null $year The year, or null for all time.
 * @return array{books: int, pages: int, average: float|null, ratings: array<int, int>, months: array<int, int>, genres: array<int, int>, authors: array<int|string, int>}
 */
function figures( ?int $year ): array {
	return cached_value(
		'statistics_' . ( $year ?? 'all' ),
		static function () use ( $year ): array {
			$dates   = dates_read( $year );
			$dates   = array_intersect_key( $dates, review_ids( null === $year ? array() : only_posts( array(), array_keys( $dates ) ) ) );
			$ratings = field_values( 'rating', $dates );

			return array(
				'books'   => count( $dates ),
				'pages'   => (int) array_sum( field_values( 'length', $dates ) ),
				'average' => $ratings ? (float) array_sum( $ratings ) / count( $ratings ) : null,
				'ratings' => array_count_values( array_map( 'intval', $ratings ) ),
				'months'  => array_count_values( array_map( fn( string $date ) => (int) substr( $date, 5, 2 ), $dates ) ),
				// One more, in case "Uncategorized" is among them.
				'genres'  => array_slice( rank_terms( array_map( 'count', add_descendant_posts( 'category', group_by_term( 'category', 'term_id', $dates ) ) ) ), 0, MAX_BARS + 1, true ),
				'authors' => top_authors( $dates ),
			);
		}
	);
}

/**
 * The most read authors, and among equals by surname. A co-written book counts for each.
 *
 * @param array<int, mixed> $reviews Post ids, as keys.
 * @return array<int|string, int> Books, by name.
 */
function top_authors( array $reviews ): array {
	$counts = array_map( 'count', group_by_name( 'author', $reviews ) );
	arsort( $counts );

	// Only the authors who could make the list need a sort key.
	$min_count = array_values( $counts )[ MAX_BARS - 1 ] ?? 0;
	$sort_key  = author_sorter();
	$places    = array();
	foreach ( array_filter( $counts, fn( int $count ) => $count >= $min_count ) as $name => $count ) {
		$places[ $name ] = array( -$count, $sort_key( (string) $name ) );
	}
	asort( $places );

	return array_map( fn( array $place ) => -$place[0], array_slice( $places, 0, MAX_BARS, true ) );
}

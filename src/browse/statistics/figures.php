<?php
/**
 * Counts a year of reading, or all of it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Statistics;

use Flyleaf\Query\Query_Var;

use function Flyleaf\Book\dates_read;
use function Flyleaf\Book\is_audiobook;
use function Flyleaf\Book\Names\author_sorter;
use function Flyleaf\Browse\cached_value;
use function Flyleaf\Browse\group_by_name;
use function Flyleaf\Browse\group_by_term;
use function Flyleaf\Query\field_values;
use function Flyleaf\Query\has_restrictions;
use function Flyleaf\Query\only_posts;
use function Flyleaf\Query\review_ids;
use function Flyleaf\Query\without_restricted;
use function Flyleaf\Shared\add_descendant_posts;
use function Flyleaf\Shared\rank_terms;

/**
 * The longest list of genres or authors. As in block.json.
 */
const MAX_BARS = 20;

/**
 * The figures for a period. They leave out the reviews that a plugin hides from this visitor, as the bars' lists do.
 *
 * @param int|null $year The year, or null for all time.
 * @return array{books: int, undated: int, pages: int, minutes: int, average: float|null, ratings: array<int, int>, months: array<int, int>, genres: array<int, int>, authors: array<int|string, int>}
 */
function figures( ?int $year ): array {
	$name = 'figures_' . ( $year ?? 'all' );
	if ( ! has_restrictions() ) {
		return cached_value( $name, fn() => count_books( books_read( $year ) ) );
	}

	$books = without_restricted( cached_value( "{$name}_books", fn() => books_read( $year ) ) );

	return cached_value( $name . ( is_user_logged_in() ? '_member' : '' ), fn() => count_books( $books ), array( md5( implode( ',', array_keys( $books ) ) ) ) );
}

/**
 * The public reviews of the books read in a period.
 *
 * @param int|null $year The year, or null for all time.
 * @return array<int, string[]> Their dates in that period, by post ID.
 */
function books_read( ?int $year ): array {
	$books = dates_read( null === $year ? null : (string) $year );

	// Each is a review, and that is slow to check again.
	$args = array( Query_Var::REVIEWS_ONLY => false );

	return array_intersect_key( $books, review_ids( null === $year ? $args : only_posts( $args, array_keys( $books ) ) ) );
}

/**
 * Counts some books. One that was read twice counts once in each figure, since a list shows it once.
 *
 * @param array<int, string[]> $books From books_read().
 * @return array{books: int, undated: int, pages: int, minutes: int, average: float|null, ratings: array<int, int>, months: array<int, int>, genres: array<int, int>, authors: array<int|string, int>}
 */
function count_books( array $books ): array {
	$ratings   = field_values( 'rating', $books );
	$formats   = field_values( 'format', $books );
	$durations = field_values( 'duration', $books );
	$listened  = array_filter( $formats + $durations, fn( int $id ) => is_audiobook( (string) ( $formats[ $id ] ?? '' ), isset( $durations[ $id ] ) ), ARRAY_FILTER_USE_KEY );
	$months    = array_map( fn( array $dates ) => array_unique( array_map( fn( string $date ) => (int) substr( $date, 5, 2 ), $dates ) ), $books );

	return array(
		'books'   => count( $books ),
		'undated' => count( $books ) - count( array_filter( $books ) ),
		'pages'   => (int) array_sum( array_diff_key( field_values( 'length', $books ), $listened ) ),
		'minutes' => (int) array_sum( array_intersect_key( $durations, $listened ) ),
		'average' => $ratings ? (float) array_sum( $ratings ) / count( $ratings ) : null,
		'ratings' => array_count_values( array_map( 'intval', $ratings ) ),
		'months'  => array_count_values( array_merge( ...$months ) ),
		// One more, in case "Uncategorized" is among them.
		'genres'  => array_slice( rank_terms( array_map( 'count', add_descendant_posts( 'category', group_by_term( 'category', 'term_id', $books ) ) ) ), 0, MAX_BARS + 1, true ),
		'authors' => top_authors( $books ),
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

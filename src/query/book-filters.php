<?php
/**
 * Narrows a loop to reviews, to a rating, to a reading status or to a period.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use WP_Block;

use function Flyleaf\Shared\public_statuses;

use const Flyleaf\Book\READ;
use const Flyleaf\Book\STATUSES;

/**
 * Applies a loop's own settings. They come from the block's context, so they cannot reach another loop.
 *
 * @param array<string, mixed> $args  The query's arguments.
 * @param WP_Block             $block A block inside the loop.
 * @return array<string, mixed>
 */
function filter_loop_by_book( array $args, WP_Block $block ): array {
	return 'post' === ( $args['post_type'] ?? '' ) ? apply_book_filters( $args, (array) ( $block->context['query'] ?? array() ) ) : $args;
}

/**
 * Narrows a query. The front end and the editor's preview both come through here.
 *
 * @param array<string, mixed> $args     The query's arguments.
 * @param array<mixed>         $settings `bookRating`, `bookRatingCompare`, `bookStatus`, `bookFinished` and `reviewsOnly`.
 * @return array<string, mixed>
 */
function apply_book_filters( array $args, array $settings ): array {
	$rating = is_numeric( $settings['bookRating'] ?? null ) ? (float) $settings['bookRating'] : 0.0;

	if ( $rating >= 1 && $rating <= 5 ) {
		$is_lowest = 'at-least' === ( $settings['bookRatingCompare'] ?? '' );
		$args      = filter_books( $args, 'rating', array( $rating, $is_lowest ? null : floor( $rating ) + 0.75 ) );
	} elseif ( ! empty( $settings['reviewsOnly'] ) ) {
		$args = filter_books( $args, 'reviews' );
	}

	$status = $settings['bookStatus'] ?? null;
	if ( in_array( $status, array( READ, ...STATUSES ), true ) ) {
		$args = filter_books( $args, 'status', array( $status ) );
	}

	$period = parse_period( $settings['bookFinished'] ?? null );

	return null === $period ? $args : only_read_in( $args, $period );
}

/**
 * Limits a query to the books read in a period.
 *
 * @param array<string, mixed> $args   The query's arguments.
 * @param string               $period `YYYY` or `YYYY-MM`.
 * @return array<string, mixed>
 */
function only_read_in( array $args, string $period ): array {
	return filter_books( array( Query_Var::PERIOD => $period ) + $args, 'finished', $period );
}

/**
 * Limits a query to the public reviews that pass a filter.
 *
 * @param array<string, mixed> $args   The query's arguments.
 * @param string               $filter As for book_filter_sql().
 * @return array<string, mixed>
 */
function filter_books( array $args, string $filter, mixed $value = null ): array {
	$args[ Query_Var::BOOK_FILTERS ][] = array( $filter, $value );

	return $args;
}

/**
 * Orders a query by its books, and then by date.
 *
 * @param array<string, mixed> $args  The query's arguments.
 * @param string               $order As for book_order_sql().
 * @return array<string, mixed>
 */
function order_books( array $args, string $order ): array {
	return array(
		Query_Var::BOOK_ORDER => $order,
		'orderby'             => 'date',
		'order'               => 'series' === $order ? 'ASC' : 'DESC',
	) + $args;
}

/**
 * The query for every public review. Plugins narrow it as they do any other, to one language say.
 *
 * @return array<string, mixed>
 */
function reviews_query_args(): array {
	$args = array(
		'post_type'     => 'post',
		'post_status'   => public_statuses(),
		'no_found_rows' => true,
		'cache_results' => false,
	);

	return filter_books( $args, 'reviews' );
}

<?php
/**
 * Narrows a loop to reviews, to a rating, to a reading status or to a period.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use Flyleaf\Book\Field;
use WP_Block;
use WP_Query;

use function Flyleaf\Book\dates_read;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\has_book_meta_sql;
use function Flyleaf\Book\is_status_sql;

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
		$highest = 'at-least' === ( $settings['bookRatingCompare'] ?? '' ) ? 5.0 : floor( $rating ) + 0.75;
		$args    = require_meta( $args, 'rating', ratings_between( $rating, $highest ) );
	} elseif ( ! empty( $settings['reviewsOnly'] ) ) {
		$args = only_reviews( $args );
	}

	$status = $settings['bookStatus'] ?? null;
	if ( READ === $status ) {
		$args = only_reviews( array( Query_Var::NO_STATUS => true ) + $args );
	} elseif ( in_array( $status, STATUSES, true ) ) {
		$args = require_meta( $args, 'status', array( $status ) );
	}

	$period = parse_period( $settings['bookFinished'] ?? null );

	return null === $period ? $args : only_read_in( $args, $period );
}

/**
 * Limits a query to the books read in a period. Listing a protected or restricted post would reveal that date.
 *
 * @param array<string, mixed> $args   The query's arguments.
 * @param string               $period `YYYY` or `YYYY-MM`.
 * @return array<string, mixed>
 */
function only_read_in( array $args, string $period ): array {
	return only_posts( array( Query_Var::PERIOD => $period ) + $args, array_keys( without_restricted( dates_read( $period ) ) ) );
}

/**
 * Limits a query to reviews. Protected posts are left out, as listing one would reveal that it is a review.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function only_reviews( array $args ): array {
	return array(
		Query_Var::REVIEWS_ONLY => true,
		'has_password'          => false,
	) + $args;
}

/**
 * Limits a query to posts whose book field has one of the given values.
 *
 * @param array<string, mixed> $args   The query's arguments.
 * @param string[]             $values Values as stored.
 * @return array<string, mixed>
 */
function require_meta( array $args, string $name, array $values ): array {
	$clause = array(
		'key'     => Field::META_PREFIX . $name,
		'value'   => $values,
		'compare' => 'IN',
	);

	// phpcs:ignore WordPress.DB.SlowDBQuery -- Book fields are meta, and other search engines understand a meta query.
	$args['meta_query'] = array_filter( array( $args['meta_query'] ?? array(), $clause ) );
	// Listing a protected post would reveal its field.
	$args['has_password'] = false;

	return $args;
}

/**
 * The ratings in a range, as stored. A list needs no cast, which MySQL and SQLite do differently.
 *
 * @return string[]
 */
function ratings_between( float $lowest, float $highest ): array {
	return array_values( array_map( 'strval', array_filter( range( 0.25, 5, 0.25 ), fn( $rating ) => $rating >= $lowest && $rating <= $highest ) ) );
}

/**
 * Implements the query argument Query_Var::REVIEWS_ONLY.
 */
function add_reviews_only_clause( string $where, WP_Query $query ): string {
	return $query->get( Query_Var::REVIEWS_ONLY ) ? "$where AND " . has_book_meta_sql( fields() ) : $where;
}

/**
 * Implements Query_Var::NO_STATUS.
 */
function add_no_status_clause( string $where, WP_Query $query ): string {
	global $wpdb;

	return $query->get( Query_Var::NO_STATUS ) ? "$where AND $wpdb->posts.ID NOT IN ( SELECT post_id FROM $wpdb->postmeta WHERE " . is_status_sql() . ' )' : $where;
}

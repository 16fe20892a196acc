<?php
/**
 * Reads one column of every public review at a time, without loading a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use Flyleaf\Book\Change;
use Flyleaf\Book\Field;
use stdClass;
use WP_Query;

use function Flyleaf\Book\is_review;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Query\Loops\post_ids;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Above this many posts, reading a whole column is quicker than an IN list.
 */
const MAX_LISTED_POSTS = 2000;

/**
 * The query for the published reviews that have no password. Plugins narrow it as they do any other, to one language say.
 *
 * @return array<string, mixed>
 */
function reviews_query_args(): array {
	return only_reviews(
		array(
			'post_type'     => 'post',
			'post_status'   => array_values( get_post_stati( array( 'public' => true ) ) ),
			'fields'        => 'ids',
			'orderby'       => 'none',
			'nopaging'      => true,
			'no_found_rows' => true,
			'cache_results' => false,
		)
	);
}

/**
 * Returns that query's SQL without running it. It is part of the cache key, as plugins can vary it by visitor.
 */
function reviews_sql(): string {
	global $wpdb;

	$query = new WP_Query();
	$skip  = fn( mixed $posts, WP_Query $running ): mixed => $running === $query ? array() : $posts;

	add_filter( 'posts_pre_query', $skip, PHP_INT_MAX, 2 );
	$query->query( reviews_query_args() );
	remove_filter( 'posts_pre_query', $skip, PHP_INT_MAX );

	return $wpdb->remove_placeholder_escape( (string) $query->request );
}

/**
 * Those reviews.
 *
 * @param array<string, mixed> $args Changes to their query.
 * @return array<int, int> Post IDs, as keys.
 */
function review_ids( array $args = array() ): array {
	return array_flip( check_queries( fn() => post_ids( $args + reviews_query_args() ) ) );
}

/**
 * Whether a change is to the fields or the terms of a public review.
 *
 * A new comment counts as a change to its post, so saves are left to is_public_review_save().
 */
function changes_public_review( Change $change ): bool {
	$ids = $change->post_ids;

	return match ( $change->kind ) {
		Change::FIELD      => 1 !== count( $ids ) || is_post_publicly_viewable( $ids[0] ),
		Change::POST_TERMS => is_post_publicly_viewable( $ids[0] ) && is_review( $ids[0] ),
		default            => false,
	};
}

/**
 * One field of some reviews. As on a card, a stored value that is not valid counts as empty.
 *
 * @param string            $name    The name of a field that the theme ships.
 * @param array<int, mixed> $reviews Post IDs, as keys.
 * @return array<int, string|int|float> By post id.
 */
function field_values( string $name, array $reviews ): array {
	global $wpdb;

	$rows   = read_rows( $wpdb->prepare( "SELECT post_id AS id, meta_value AS value FROM $wpdb->postmeta WHERE meta_key = %s", Field::META_PREFIX . $name ), 'post_id', $reviews );
	$parsed = array();
	$values = array();
	foreach ( $rows as $row ) {
		$value = $parsed[ $row->value ] ??= parse_value( $name, $row->value );
		if ( is_scalar( $value ) ) {
			$values[ (int) $row->id ] = $value;
		}
	}

	return $values;
}

/**
 * The book's title of some reviews.
 *
 * @param array<int, mixed> $reviews Post IDs, as keys.
 * @return array<int, string> Plain text, by post ID, in that order.
 */
function book_titles( array $reviews ): array {
	global $wpdb;

	$rows   = read_rows( "SELECT ID AS id, post_title AS value FROM $wpdb->posts WHERE post_type = 'post' AND " . published_sql(), 'ID', $reviews );
	$titles = array_map( 'strval', field_values( 'title', $reviews ) ) + array_map( plain_text( ... ), array_column( $rows, 'value', 'id' ) );
	ksort( $titles );

	return $titles;
}

/**
 * Runs a query, and keeps the rows of some reviews. That is quicker than joining the posts table.
 *
 * @param string            $sql     Selects `id` and `value`, and ends in a WHERE clause.
 * @param string            $column  The column behind `id`.
 * @param array<int, mixed> $reviews Post IDs, as keys.
 * @return stdClass[]
 */
function read_rows( string $sql, string $column, array $reviews ): array {
	$among = count( $reviews ) > MAX_LISTED_POSTS ? '' : " AND $column IN ( " . implode( ',', array( 0, ...array_keys( $reviews ) ) ) . ' )';

	return array_filter( select_rows( $sql . $among ), fn( stdClass $row ) => isset( $reviews[ $row->id ] ) );
}

<?php
/**
 * Reads one column of every public review at a time, without loading a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use WP_Query;

use function Flyleaf\Book\attribute_sql;
use function Flyleaf\Book\Names\posts_by_name;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Query\Loops\post_ids;
use function Flyleaf\Query\only_reviews;
use function Flyleaf\Shared\published_sql;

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
 * The reviews that the blocks count.
 *
 * @return array<int, string> The date of each post, by id.
 */
function review_dates(): array {
	global $wpdb;

	return array_intersect_key( read_column( "SELECT ID, post_date FROM $wpdb->posts WHERE 1=1" ), array_flip( post_ids( reviews_query_args() ) ) );
}

/**
 * One field of every published review. As on a card, a stored value that is not valid counts as empty.
 *
 * @param string $name The name of a field that the theme ships.
 * @return array<int, string|int|float> By post id.
 */
function field_values( string $name ): array {
	$parsed = array();
	$values = array();
	foreach ( read_column( attribute_sql( $name ) ) as $id => $stored ) {
		$value = $parsed[ $stored ] ??= parse_value( $name, $stored );
		if ( is_scalar( $value ) ) {
			$values[ $id ] = $value;
		}
	}

	return $values;
}

/**
 * Groups reviews by author or series.
 *
 * @param string            $field   `author` or `series`.
 * @param array<int, mixed> $reviews Post ids, as keys.
 * @return array<int|string, int[]> Post IDs, by name.
 */
function group_by_name( string $field, array $reviews ): array {
	return array_filter( array_map( fn( array $ids ) => array_filter( $ids, fn( int $id ) => isset( $reviews[ $id ] ) ), posts_by_name( $field ) ) );
}

/**
 * Groups reviews by genre.
 *
 * @param array<int, mixed> $reviews Post IDs, as keys.
 * @return array<int, int[]> Post IDs, by term ID.
 */
function group_by_genre( array $reviews ): array {
	$groups = array();
	foreach ( read_rows( attribute_sql( 'category' ) ) as list( $id, $term_id ) ) {
		if ( isset( $reviews[ $id ] ) ) {
			$groups[ (int) $term_id ][] = (int) $id;
		}
	}

	return $groups;
}

/**
 * Reads one value of each published post.
 *
 * @param string $sql As for read_rows().
 * @return array<int, string> By post ID, in that order.
 */
function read_column( string $sql ): array {
	$column = array_column( read_rows( $sql ), 1, 0 );
	ksort( $column );

	return array_map( 'strval', $column );
}

/**
 * Runs a query over the published posts.
 *
 * @param string $sql Selects an ID and a value, and ends in a WHERE clause.
 * @return array<array<mixed>>
 */
function read_rows( string $sql ): array {
	global $wpdb;

	// phpcs:ignore WordPress.DB -- Callers cache the result, and the SQL holds only constants.
	return (array) $wpdb->get_results( "$sql AND post_type = 'post' AND " . published_sql(), ARRAY_N );
}

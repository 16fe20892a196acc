<?php
/**
 * Reads one column of every public review at a time, without loading a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Query\has_book_meta_sql;
use function Flyleaf\Search\attribute_sql;
use function Flyleaf\Search\group_name;
use function Flyleaf\Search\published_sql;

/**
 * The published reviews that have no password.
 *
 * @return array<int, string> The date of each post, by id.
 */
function review_dates(): array {
	global $wpdb;

	return read_column( "SELECT ID, post_date FROM $wpdb->posts WHERE post_password = '' AND " . has_book_meta_sql( fields() ) );
}

/**
 * One field of those reviews. As on a card, a stored value that is not valid counts as empty.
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
 * Groups reviews by author or series as the filters do, so spellings that differ in accents or case are one name.
 *
 * @param string            $field   `author` or `series`.
 * @param array<int, mixed> $reviews Post ids, as keys.
 * @return array<array{name: string, ids: array<int, int>}> Each name in its commonest spelling.
 */
function group_by_name( string $field, array $reviews ): array {
	$spellings = array();
	foreach ( array_intersect_key( field_values( $field ), $reviews ) as $id => $value ) {
		foreach ( 'author' === $field ? split_authors( (string) $value ) : array( (string) $value ) as $name ) {
			$spellings[ $name ][ $id ] = $id;
		}
	}
	uasort( $spellings, fn( array $these, array $those ) => count( $those ) <=> count( $these ) );

	$groups = array();
	foreach ( $spellings as $name => $ids ) {
		$key            = group_name( (string) $name );
		$groups[ $key ] = array(
			'name' => $groups[ $key ]['name'] ?? (string) $name,
			'ids'  => ( $groups[ $key ]['ids'] ?? array() ) + $ids,
		);
	}

	return array_values( $groups );
}

/**
 * Runs a query over the published posts.
 *
 * @param string $sql Selects an id and a value, and ends in a WHERE clause.
 * @return array<int, string> By post id, in that order.
 */
function read_column( string $sql ): array {
	global $wpdb;

	// phpcs:ignore WordPress.DB -- Callers keep the result, and the SQL holds only constants.
	$column = array_column( (array) $wpdb->get_results( "$sql AND post_type = 'post' AND " . published_sql(), ARRAY_N ), 1, 0 );
	ksort( $column );

	return array_map( 'strval', $column );
}

<?php
/**
 * Reads what posts are filtered and sorted by, straight from WordPress's tables.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Book\attribute_sql;
use function Flyleaf\Book\Names\author_sorter;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\Text\neutral_title_key;
use function Flyleaf\Shared\Text\plain_text;

const ATTRIBUTES = array( 'rating', 'length', 'series_position', 'author_order', 'title_order', 'category', 'post_tag' );

/**
 * Groups published posts by an attribute. The index stores this result, so both give the same groups.
 *
 * @param string     $attribute One of ATTRIBUTES.
 * @param int[]|null $ids       The posts, or null for all.
 * @return array<int|string, int[]> Post ids, by value.
 */
function stored_groups( string $attribute, ?array $ids = null ): array {
	global $wpdb;

	$key_of = key_function( $attribute );
	$keys   = array();
	$groups = array();
	// phpcs:ignore WordPress.DB -- Callers cache the result, and the SQL holds only constants and integers.
	foreach ( (array) $wpdb->get_results( attribute_sql( $attribute ) . ' AND ' . published_sql( $ids ), ARRAY_N ) as list( $id, $stored ) ) {
		$groups[ $keys[ $stored ] ??= shorten( $key_of( (string) $stored ) ) ][ (int) $id ] = (int) $id;
	}
	unset( $groups[''] );

	return $groups;
}

/**
 * Returns the function that turns a stored value into its group's key. An empty key is no group.
 *
 * @param string $attribute One of ATTRIBUTES.
 * @return callable(string): string
 */
function key_function( string $attribute ): callable {
	return match ( $attribute ) {
		'rating', 'length' => fn( string $number ) => (float) $number > 0 ? (string) (float) $number : '',
		'author_order'     => author_sorter(),
		'title_order'      => fn( string $title ) => neutral_title_key( plain_text( $title ) ),
		default            => strval( ... ),
	};
}

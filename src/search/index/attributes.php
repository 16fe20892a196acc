<?php
/**
 * Reads what posts are filtered and sorted by, straight from WordPress's tables.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Book\attribute_sql;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\Text\name_key;
use function Flyleaf\Shared\Text\neutral_title_key;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\Text\surname_sort_key;

const ATTRIBUTES = array( 'rating', 'length', 'author', 'series', 'series_position', 'author_order', 'title_order', 'category', 'post_tag' );

/**
 * Groups published posts by an attribute. The index stores this result, so both give the same groups.
 *
 * @param string     $attribute One of ATTRIBUTES.
 * @param int[]|null $ids       The posts, or null for all.
 * @return array<int|string, int[]> Post ids, by value.
 */
function stored_groups( string $attribute, ?array $ids = null ): array {
	global $wpdb;

	$groups = array();
	$values = array();
	// phpcs:ignore WordPress.DB -- Callers cache the result, and the SQL holds only constants and integers.
	foreach ( (array) $wpdb->get_results( attribute_sql( $attribute ) . ' AND ' . published_sql( $ids ), ARRAY_N ) as list( $id, $stored ) ) {
		$values[ $stored ] ??= attribute_values( $attribute, (string) $stored );
		foreach ( $values[ $stored ] as $value ) {
			$groups[ $value ][ (int) $id ] = (int) $id;
		}
	}
	unset( $groups[''] );

	return $groups;
}

/**
 * Returns the group keys for a stored value.
 *
 * @param string $attribute One of ATTRIBUTES.
 * @return string[]
 */
function attribute_values( string $attribute, string $stored ): array {
	return match ( $attribute ) {
		'rating', 'length' => (float) $stored > 0 ? array( (string) (float) $stored ) : array(),
		'author'           => array_map( __NAMESPACE__ . '\group_name', split_authors( $stored ) ),
		'series'           => array( group_name( $stored ) ),
		'author_order'     => array( shorten( surname_sort_key( split_authors( $stored )[0] ?? '' ) ) ),
		'title_order'      => array( shorten( neutral_title_key( plain_text( $stored ) ) ) ),
		default            => array( shorten( $stored ) ),
	};
}

/**
 * Returns the group key for an author or a series.
 *
 * @param string $name As displayed.
 */
function group_name( string $name ): string {
	return shorten( name_key( $name ) );
}

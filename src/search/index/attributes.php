<?php
/**
 * Reads what posts are filtered and sorted by, straight from WordPress's tables.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Book\attribute_sql;
use function Flyleaf\Book\is_page_count;
use function Flyleaf\Book\Names\author_sorter;
use function Flyleaf\Book\reads_sql;
use function Flyleaf\Book\split_dates;
use function Flyleaf\Query\periods_of;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\neutral_title_key;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Book\READ;
use const Flyleaf\Book\STATUSES;

const ATTRIBUTES = array( 'rating', 'length', 'status', 'finished', 'series_position', 'author_order', 'title_order', 'category', 'post_tag' );

/**
 * Groups published posts by an attribute. The index stores this result, so both give the same groups.
 *
 * @param string     $attribute One of ATTRIBUTES.
 * @param int[]|null $ids       The posts, or null for all.
 * @return array<int|string, int[]> Post ids, by value.
 */
function stored_groups( string $attribute, ?array $ids = null ): array {
	$sql     = 'finished' === $attribute ? reads_sql( null, published_sql( $ids ) ) : attribute_sql( $attribute ) . ' AND ' . published_sql( $ids );
	$keys_of = key_function( $attribute );
	$keys    = array();
	$groups  = array();
	foreach ( select_rows( $sql ) as $record ) {
		$row = array_values( (array) $record );
		$id  = (int) array_shift( $row );
		foreach ( $keys[ implode( "\n", $row ) ] ??= array_map( shorten( ... ), (array) $keys_of( ...array_map( 'strval', $row ) ) ) as $key ) {
			$groups[ $key ][ $id ] = $id;
		}
	}
	unset( $groups[''] );

	return $groups;
}

/**
 * Returns the function that turns the stored values into the key of a group, or of several. An empty key is no group.
 *
 * @param string $attribute One of ATTRIBUTES.
 * @return callable(string, string): (string|string[])
 */
function key_function( string $attribute ): callable {
	$number = fn( string $value ) => (float) $value > 0 ? (string) (float) $value : '';

	return match ( $attribute ) {
		'rating'       => $number,
		'length'       => fn( string $length, string $format ) => is_page_count( (int) $length, $format ) ? $number( $length ) : '',
		'status'       => fn( string $status ) => in_array( $status, STATUSES, true ) ? $status : READ,
		'finished'     => fn( string $dates ) => periods_of( split_dates( $dates ) ),
		'author_order' => author_sorter(),
		'title_order'  => fn( string $title ) => neutral_title_key( plain_text( $title ) ),
		default        => strval( ... ),
	};
}

<?php
/**
 * Groups books by the lists of authors and series in the books table. See name_list().
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

/**
 * Adds some books to the entries that their lists have.
 *
 * @param array<string, string>   $books Post IDs, each after a space, by entry. Arrays would take far more memory.
 * @param array<int, string|null> $lists By post ID.
 * @return array<string, string>
 */
function add_to_names( array $books, array $lists ): array {
	ksort( $lists );
	foreach ( array_filter( $lists ) as $id => $list ) {
		foreach ( explode( ',', $list ) as $entry ) {
			$books[ $entry ] = ( $books[ $entry ] ?? '' ) . " $id";
		}
	}

	return $books;
}

/**
 * Joins the spellings of each name under the one that most books have. A tie goes to the older.
 *
 * @param array<string, string> $books From add_to_names().
 * @return array<string, string>
 */
function merge_spellings( array $books ): array {
	$counts = array_map( fn( string $ids ) => substr_count( $ids, ' ' ), $books );
	arsort( $counts );

	$commonest = array();
	foreach ( array_keys( $counts ) as $entry ) {
		$first = $commonest[ explode( "\t", $entry )[1] ] ??= $entry;
		if ( $first !== $entry ) {
			$books[ $first ] .= $books[ $entry ];
			unset( $books[ $entry ] );
		}
	}

	return $books;
}

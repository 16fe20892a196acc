<?php
/**
 * Sets of posts as strings with a bit for each id. PHP intersects two of those with one `&`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

/**
 * The bytes in a bitmap that can hold an id.
 */
function bitmap_length( int $highest_id ): int {
	return 4 * ( ( $highest_id >> 5 ) + 1 );
}

/**
 * Makes a bitmap.
 *
 * @param int[] $ids    Post ids. Those that do not fit are left out.
 * @param int   $length From bitmap_length().
 */
function to_bitmap( array $ids, int $length ): string {
	$words = array_fill( 0, $length >> 2, 0 );
	foreach ( $ids as $id ) {
		if ( $id >> 3 < $length ) {
			$words[ $id >> 5 ] |= 1 << ( $id & 31 );
		}
	}

	return pack( 'V*', ...$words );
}

/**
 * Counts the posts in a bitmap.
 */
function count_bits( string $bitmap ): int {
	static $bytes, $bit_counts;
	$bytes      ??= pack( 'C*', ...range( 0, 255 ) );
	$bit_counts ??= pack( 'C*', ...array_map( fn( int $byte ) => substr_count( decbin( $byte ), '1' ), range( 0, 255 ) ) );

	$total = 0;
	foreach ( count_chars( strtr( $bitmap, $bytes, $bit_counts ), 1 ) as $bits => $times ) {
		$total += $bits * $times;
	}

	return $total;
}

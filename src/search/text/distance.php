<?php
/**
 * Measures how far a typed word is from a known one.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

use function Flyleaf\Shared\Text\characters;
use function Flyleaf\Shared\Text\is_unspaced;

/**
 * How many slips a word may have and still be recognised.
 *
 * @param string $word A folded word.
 */
function allowed_slips( string $word ): int {
	$length = mb_strlen( $word );

	return match ( true ) {
		$length < 4, is_unspaced( $word ), (bool) preg_match( '/\d/', $word ) => 0,
		$length < 8 => 1,
		default     => 2,
	};
}

/**
 * The number of letters added, dropped, changed or swapped with a neighbour between two words.
 *
 * @param string $typed One word.
 * @param string $known The other.
 * @param int    $most  Beyond this, the result is only known to be greater.
 */
function count_slips( string $typed, string $known, int $most ): int {
	// levenshtein() counts bytes, and a swap as two. It is quick, so it turns away most words first.
	if ( levenshtein( $typed, $known ) > 2 * $most * (int) ceil( strlen( $typed ) / mb_strlen( $typed ) ) + ( mb_strlen( $known ) === strlen( $known ) ? 0 : $most ) ) {
		return $most + 1;
	}

	$from = characters( $typed );
	$to   = characters( $known );
	$rows = array( -1 => range( 0, count( $to ) ) );
	foreach ( $from as $i => $letter ) {
		$row = array( $i + 1 );
		foreach ( $to as $j => $other ) {
			$row[ $j + 1 ] = min( $row[ $j ] + 1, $rows[ $i - 1 ][ $j + 1 ] + 1, $rows[ $i - 1 ][ $j ] + (int) ( $letter !== $other ) );
			if ( $i > 0 && $j > 0 && $letter === $to[ $j - 1 ] && $other === $from[ $i - 1 ] ) {
				$row[ $j + 1 ] = min( $row[ $j + 1 ], $rows[ $i - 2 ][ $j - 1 ] + 1 );
			}
		}
		if ( min( $row ) > $most ) {
			return $most + 1;
		}
		$rows[ $i ] = $row;
	}

	return $rows[ count( $from ) - 1 ][ count( $to ) ];
}

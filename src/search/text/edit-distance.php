<?php
/**
 * Measures the edit distance between a typed word and a known one.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

use function Flyleaf\Shared\Text\characters;
use function Flyleaf\Shared\Text\is_unspaced;

/**
 * Returns how many typos a word may have and still be corrected.
 *
 * @param string $word      A folded word.
 * @param bool   $is_paired Whether a neighbouring word bears the correction out.
 */
function max_edit_distance( string $word, bool $is_paired = false ): int {
	$length = mb_strlen( $word );

	return match ( true ) {
		$length < ( $is_paired ? 3 : 4 ), is_unspaced( $word ), (bool) preg_match( '/\d/', $word ) => 0,
		$length < ( $is_paired ? 5 : 8 ) => 1,
		default => 2,
	};
}

/**
 * Counts the insertions, deletions, substitutions and adjacent swaps between two words (Damerau-Levenshtein).
 *
 * @param int $max Any greater distance is returned as this plus one.
 */
function edit_distance( string $typed, string $known, int $max ): int {
	// levenshtein() counts bytes, and a swap as two. It is quick, so it rules out most words first.
	if ( levenshtein( $typed, $known ) > 2 * $max * (int) ceil( strlen( $typed ) / mb_strlen( $typed ) ) + ( mb_strlen( $known ) === strlen( $known ) ? 0 : $max ) ) {
		return $max + 1;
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
		if ( min( $row ) > $max ) {
			return $max + 1;
		}
		$rows[ $i ] = $row;
	}

	return $rows[ count( $from ) - 1 ][ count( $to ) ];
}

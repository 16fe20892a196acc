<?php
/**
 * Finds where a search's words stand in some text, by the rules that the index matches by.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

use function Flyleaf\Shared\Text\characters;
use function Flyleaf\Shared\Text\is_unspaced;
use function Flyleaf\Shared\Text\split_words;

/**
 * The stretches of some text that a search matches.
 *
 * @param string   $folded Folded text.
 * @param string[] $words  From search_words(). The last may be unfinished.
 * @return array<array{int, int}> The first and last byte of each. They may overlap.
 */
function locate_words( string $folded, array $words ): array {
	$placed = place_terms( $folded );
	$found  = array();

	foreach ( $words as $position => $word ) {
		// The first reading that fits is enough. "Ender's" would otherwise find every word that begins with an s.
		foreach ( readings( $word ) as $terms ) {
			$ranges = array();
			foreach ( $terms as $index => $term ) {
				$ranges[] = locate_term( $term, array_key_last( $words ) === $position && array_key_last( $terms ) === $index, $placed );
			}
			if ( ! in_array( array(), $ranges, true ) ) {
				$found = array_merge( $found, ...$ranges );
				break;
			}
		}
	}

	return $found;
}

/**
 * The stretches that one term matches.
 *
 * @param string                      $term      A term.
 * @param bool                        $is_prefix Whether the beginnings of longer terms count.
 * @param array<array{string, int[]}> $placed    From place_terms().
 * @return array<array{int, int}>
 */
function locate_term( string $term, bool $is_prefix, array $placed ): array {
	$ranges = array();
	foreach ( $placed as list( $known, $offsets ) ) {
		if ( $is_prefix ? str_starts_with( $known, $term ) : $known === $term ) {
			$ranges[] = array( $offsets[0], $offsets[ strlen( $term ) - 1 ] );
		}
	}

	return $ranges;
}

/**
 * What terms() gives, with the offset of each byte of each term.
 *
 * @param string $folded Folded text.
 * @return array<array{string, int[]}>
 */
function place_terms( string $folded ): array {
	$placed = array();
	$cursor = 0;

	foreach ( split_words( $folded ) as $word ) {
		$readings = readings( $word );
		$parts    = array();
		foreach ( is_unspaced( $word ) ? characters( $word ) : $readings[1] ?? $readings[0] as $part ) {
			$start = strpos( $folded, $part, $cursor );
			if ( false !== $start ) {
				$cursor  = $start + strlen( $part );
				$parts[] = array( $part, range( $start, $cursor - 1 ) );
			}
		}

		array_push( $placed, ...$parts );
		$length = is_unspaced( $word ) ? 2 : count( $parts );
		for ( $first = count( $parts ) - $length; $length > 1 && $first >= 0; $first-- ) {
			$joined   = array_slice( $parts, $first, $length );
			$placed[] = array( implode( '', array_column( $joined, 0 ) ), array_merge( ...array_column( $joined, 1 ) ) );
		}
	}

	return $placed;
}

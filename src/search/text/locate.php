<?php
/**
 * Finds the positions of a search's words in some text, by the same rules as the index.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

use function Flyleaf\Shared\Text\characters;
use function Flyleaf\Shared\Text\is_unspaced;
use function Flyleaf\Shared\Text\join_words;
use function Flyleaf\Shared\Text\split_words;

/**
 * Returns the byte ranges that a search matches.
 *
 * @param string   $folded Folded text.
 * @param string[] $words  From search_words(). The last may be unfinished.
 * @return array<array{int, int}> The first and last byte of each. They may overlap.
 */
function locate_words( string $folded, array $words ): array {
	list( $placed, $joined ) = terms_with_offsets( $folded );

	$found = array();
	foreach ( $words as $position => $word ) {
		$is_last = array_key_last( $words ) === $position;
		// The first variant that matches is enough. "Ender's" would otherwise find every word that begins with an s.
		foreach ( word_variants( $word ) as $terms ) {
			$ranges = array();
			foreach ( $terms as $index => $term ) {
				$ranges[] = array_merge( locate_term( $term, $is_last && array_key_last( $terms ) === $index, $placed ), locate_term( $term, false, $joined ) );
			}
			if ( ! in_array( array(), $ranges, true ) ) {
				$found = array_merge( $found, ...$ranges );
				break;
			}
		}

		foreach ( array( ...other_spellings( $word ), ...( $is_last ? array() : array( join_words( $word, $words[ $position + 1 ] ) ) ) ) as $term ) {
			$found = array_merge( $found, locate_term( $term, false, $placed ) );
		}
	}

	return $found;
}

/**
 * Returns the byte ranges that one term matches.
 *
 * @param bool                        $is_prefix Whether the beginnings of longer terms count.
 * @param array<array{string, int[]}> $placed    From terms_with_offsets().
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
 * Like terms() and joined_terms(), but with the offset of each byte of each term.
 *
 * @param string $folded Folded text.
 * @return array{array<array{string, int[]}>, array<array{string, int[]}>}
 */
function terms_with_offsets( string $folded ): array {
	$placed = array();
	$pairs  = array();
	$before = array();
	$cursor = 0;

	foreach ( split_words( $folded ) as $word ) {
		$variants = word_variants( $word );
		$parts    = array();
		foreach ( is_unspaced( $word ) ? characters( $word ) : $variants[1] ?? $variants[0] as $part ) {
			$start = strpos( $folded, $part, $cursor );
			if ( false !== $start ) {
				$cursor  = $start + strlen( $part );
				$parts[] = array( $part, range( $start, $cursor - 1 ) );
			}
		}

		array_push( $placed, ...$parts );
		$length = is_unspaced( $word ) ? 2 : count( $parts );
		for ( $first = count( $parts ) - $length; $length > 1 && $first >= 0; $first-- ) {
			$placed[] = join_placed( array_slice( $parts, $first, $length ) );
		}

		if ( $before && $parts ) {
			$pairs[] = join_placed( is_unspaced( $word ) ? array( end( $before ), $parts[0] ) : array( ...$before, ...$parts ) );
		}
		$before = $parts;
	}

	return array( $placed, $pairs );
}

/**
 * Joins some terms, and their offsets.
 *
 * @param array<array{string, int[]}> $terms From terms_with_offsets().
 * @return array{string, int[]}
 */
function join_placed( array $terms ): array {
	return array( implode( '', array_column( $terms, 0 ) ), array_merge( ...array_column( $terms, 1 ) ) );
}

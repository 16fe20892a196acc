<?php
/**
 * Splits text into the terms that the index stores and that a search asks for.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

use function Flyleaf\Book\normalize_isbn;

/**
 * Scripts that put no space after a word, or attach particles to it; and emoji.
 */
const UNSPACED = '\x{0E00}-\x{0EFF}\x{1000}-\x{109F}\x{1780}-\x{17FF}\x{3005}-\x{3007}\x{3041}-\x{30FA}\x{30FC}-\x{30FF}\x{3400}-\x{9FFF}\x{AC00}-\x{D7AF}\x{F900}-\x{FAFF}\x{1F300}-\x{1FAFF}\x{20000}-\x{323AF}';

/**
 * Letters and digits, with the ending of "C++" or "C#".
 */
const PART = '[\p{L}\p{N}\p{M}]+(?:(?<=\p{L})(?:\+\+|#)(?![\p{L}\p{N}]))?';

/**
 * "J.R.R." and "mother-in-law" count as one word each. A longer chain counts part by part.
 */
const MOST_PARTS = 4;

/**
 * The words of some text, folded. Inner punctuation stays: "spider-man", "ender's", "j.r.r".
 *
 * @param string $text Plain text.
 * @return string[]
 */
function split_words( string $text ): array {
	$text = (string) preg_replace( '/[' . UNSPACED . ']+/u', ' $0 ', fold( $text ) );
	// "J. R. R." is one word, as "J.R.R." is.
	$text = (string) preg_replace( '/(?<![\p{L}\p{N}\'-])([a-zа-я])\.? (?=[a-zа-я](?![\p{L}\p{N}\'+#-]))/u', '$1.', $text );
	preg_match_all( '/[' . UNSPACED . ']+|' . PART . '(?:(?:[-.\']|(?<=\d),(?=\d))' . PART . ')*/u', $text, $words );

	return $words[0];
}

/**
 * The ways to read a word. Each is a list of terms that must all be present.
 *
 * "spider-man" is "spiderman", or "spider" and "man". Unspaced text is read as overlapping pairs of characters.
 *
 * @param string $word From split_words().
 * @return string[][]
 */
function readings( string $word ): array {
	if ( is_unspaced( $word ) ) {
		$characters = characters( $word );
		$pairs      = array_map( fn( $first, $second ) => $first . $second, array_slice( $characters, 0, -1 ), array_slice( $characters, 1 ) );
		return array( $pairs ? $pairs : $characters );
	}

	$parts = explode( ' ', strtr( $word, "-.',", '    ' ) );
	return 1 === count( $parts ) ? array( $parts ) : array( array( implode( '', $parts ) ), $parts );
}

/**
 * Every term by which some text can be found.
 *
 * @param string $text Plain text.
 * @return string[]
 */
function terms( string $text ): array {
	$terms = array();
	foreach ( array_unique( split_words( $text ) ) as $word ) {
		array_push( $terms, ...array_merge( ...readings( $word ) ), ...( is_unspaced( $word ) ? characters( $word ) : array() ) );
	}

	return array_values( array_unique( array_merge( $terms, symbol_runs( $text ) ) ) );
}

/**
 * The runs of stars, hearts and other symbols in some text. They are no words, but can be searched for by themselves.
 *
 * @param string $text Plain text.
 * @return string[]
 */
function symbol_runs( string $text ): array {
	preg_match_all( '/(?:(?![' . UNSPACED . '])\p{So})+/u', str_replace( "\u{FE0F}", '', $text ), $runs );

	return array_values( array_unique( $runs[0] ?? array() ) );
}

/**
 * The words of a search. An ISBN, however it is typed, becomes the stored one.
 *
 * @param string $text The search text.
 * @return string[]
 */
function search_words( string $text ): array {
	$isbn = normalize_isbn( $text );

	return null === $isbn ? array_map( fn( string $word ) => normalize_isbn( $word ) ?? $word, split_words( $text ) ) : array( $isbn );
}

/**
 * How many words a search has, whether spaces or punctuation part them.
 *
 * @param string $text The search text.
 */
function count_words( string $text ): int {
	$count = 0;
	foreach ( search_words( $text ) as $word ) {
		$parts  = count( readings( $word )[1] ?? array() );
		$count += $parts > MOST_PARTS ? $parts : 1;
	}

	return max( $count, count( symbol_runs( $text ) ), substr_count( $text, ' ' ) + 1 );
}

/**
 * Whether a word is in a script that does not mark where words end.
 *
 * @param string $word From split_words().
 */
function is_unspaced( string $word ): bool {
	return ord( $word ) >= 0xE0 && preg_match( '/^[' . UNSPACED . ']/u', $word );
}

/**
 * The characters of some text.
 *
 * @param string $text UTF-8.
 * @return string[]
 */
function characters( string $text ): array {
	preg_match_all( '/./su', $text, $characters );

	return $characters[0];
}

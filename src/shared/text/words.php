<?php
/**
 * Splits text into words, in any script.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared\Text;

/**
 * Scripts that put no space after a word, or attach particles to it; and emoji.
 */
const UNSPACED = '\x{0E00}-\x{0EFF}\x{1000}-\x{109F}\x{1780}-\x{17FF}\x{3005}-\x{3007}\x{3041}-\x{30FA}\x{30FC}-\x{30FF}\x{3400}-\x{9FFF}\x{AC00}-\x{D7AF}\x{F900}-\x{FAFF}\x{1F300}-\x{1FAFF}\x{20000}-\x{323AF}';

/**
 * Letters and digits, with the ending of "C++" or "C#".
 */
const PART = '[\p{L}\p{N}\p{M}]+(?:(?<=\p{L})(?:\+\+|#)(?![\p{L}\p{N}]))?';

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
 * Runs words together, without their inner punctuation.
 */
function join_words( string ...$words ): string {
	return str_replace( array( '-', '.', "'", ',' ), '', implode( '', $words ) );
}

/**
 * Whether a word is in a script that does not mark where words end.
 *
 * @param string $word From split_words().
 */
function is_unspaced( string $word ): bool {
	return $word >= "\xE0" && preg_match( '/^[' . UNSPACED . ']/u', $word );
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

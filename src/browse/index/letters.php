<?php
/**
 * The headings of the index: numbers, then each alphabet, then the rest.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Index;

use function Flyleaf\Book\Table\decode_key;
use function Flyleaf\Shared\Text\upper_case;

const DIGITS = '0-9';
const OTHER  = 'other';

/**
 * Returns the letter that a sort key is listed under.
 *
 * Scripts with hundreds of characters or more, such as Chinese, share one heading: there would be too many jump links.
 *
 * @param string $key As the books table encodes it.
 * @return string A lower-case letter, DIGITS or OTHER.
 */
function letter_of( string $key ): string {
	// This runs for every book, and most need no more.
	if ( $key >= 'a' && $key < '{' ) {
		return $key[0];
	}

	$first = mb_substr( decode_key( $key ), 0, 1, 'UTF-8' );
	if ( preg_match( '/^\p{N}/u', $first ) ) {
		return DIGITS;
	}

	return preg_match( '/^(?=\p{L})[\p{Latin}\p{Greek}\p{Cyrillic}\p{Armenian}\p{Georgian}\p{Hebrew}\p{Arabic}\p{Devanagari}\p{Thai}]/u', $first ) ? $first : OTHER;
}

/**
 * Orders two letters.
 *
 * @param string $one From letter_of().
 */
function compare_letters( string $one, string $another ): int {
	return array( OTHER === $one, $one ) <=> array( OTHER === $another, $another );
}

/**
 * Formats a letter for display.
 *
 * @param string $letter From letter_of().
 */
function letter_label( string $letter ): string {
	return match ( $letter ) {
		DIGITS  => _x( '0–9', 'index heading', 'flyleaf' ),
		OTHER   => _x( 'Other', 'index heading', 'flyleaf' ),
		default => upper_case( $letter ),
	};
}

/**
 * The letters to offer. A to Z is shown whole if any of it is used, so each letter is where a reader expects it.
 *
 * @param string[] $used The letters that have entries.
 * @return string[]
 */
function alphabet( array $used ): array {
	$latin   = range( 'a', 'z' );
	$letters = array_intersect( $latin, $used ) ? array_unique( array_merge( $used, $latin ) ) : $used;
	usort( $letters, compare_letters( ... ) );

	return $letters;
}

<?php
/**
 * Splits text into the terms that the index stores and that a search asks for. suggest/engine/terms.ts mirrors it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Shared\Text\characters;
use function Flyleaf\Shared\Text\is_unspaced;
use function Flyleaf\Shared\Text\join_words;
use function Flyleaf\Shared\Text\split_words;

use const Flyleaf\Shared\Text\UNSPACED;

/**
 * "J.R.R." and "mother-in-law" count as one word each. A longer chain counts part by part.
 */
const MAX_PARTS = 4;

/**
 * The letters that Arabic, Persian and Urdu keyboards type differently, and tatweel, which only stretches a word.
 */
const ARABIC_FORMS = array(
	'ك' => 'ک',
	'ي' => 'ی',
	'ى' => 'ی',
	'ة' => 'ه',
	'ہ' => 'ه',
	'ە' => 'ه',
	'ٱ' => 'ا',
	'ـ' => '',
);

/**
 * The words of some text, as a search compares them.
 *
 * @param string $text Plain text.
 * @return string[]
 */
function folded_words( string $text ): array {
	return array_values( array_diff( explode( ' ', fold_letter_forms( implode( ' ', split_words( $text ) ) ) ), array( '' ) ) );
}

/**
 * Returns a key for comparing whole titles.
 *
 * @param string $title Plain text.
 */
function title_key( string $title ): string {
	$key = join_words( ...folded_words( $title ) );

	return '' === $key ? trim( $title ) : $key;
}

/**
 * Returns a word's variants. Each is a list of terms that must all be present.
 *
 * "spider-man" is "spiderman", or "spider" and "man". Unspaced text is read as overlapping pairs of characters.
 *
 * @param string $word From folded_words().
 * @return string[][]
 */
function word_variants( string $word ): array {
	if ( is_unspaced( $word ) ) {
		$characters = characters( $word );
		$pairs      = array_map( fn( $first, $second ) => $first . $second, array_slice( $characters, 0, -1 ), array_slice( $characters, 1 ) );
		return array( $pairs ? $pairs : $characters );
	}

	$parts = explode( ' ', strtr( $word, "-.',", '    ' ) );
	return 1 === count( $parts ) ? array( $parts ) : array( array( implode( '', $parts ) ), $parts );
}

/**
 * Returns every index term for some text.
 *
 * @param string $text Plain text.
 * @return string[]
 */
function terms( string $text ): array {
	$terms = array();
	foreach ( array_unique( folded_words( $text ) ) as $word ) {
		array_push( $terms, ...array_merge( ...word_variants( $word ) ), ...( is_unspaced( $word ) ? characters( $word ) : array() ) );
	}

	return array_values( array_unique( array_merge( $terms, symbol_runs( $text ) ) ) );
}

/**
 * Returns the terms that find a title or a name typed without its spaces: each pair of words, the whole, and all but the first word.
 *
 * @param string $name Plain text.
 * @return string[]
 */
function joined_terms( string $name ): array {
	$words = folded_words( $name );
	$terms = array();
	foreach ( array_slice( $words, 1 ) as $before => $word ) {
		$is_unspaced = is_unspaced( $word ) && is_unspaced( $words[ $before ] );
		$terms[]     = $is_unspaced ? mb_substr( $words[ $before ], -1 ) . mb_substr( $word, 0, 1 ) : join_words( $words[ $before ], $word );
	}

	return count( $words ) > 2 ? array( ...$terms, join_words( ...$words ), join_words( ...array_slice( $words, 1 ) ) ) : $terms;
}

/**
 * Returns the terms that find a book by its number: "holmes#2" for each word of the series, and "=sherlockholmes#2".
 *
 * @return string[]
 */
function numbered_terms( string $series, string $position ): array {
	$words = folded_words( $series );
	$names = $words && '' !== $position ? array( ...array_map( join_words( ... ), $words ), '=' . join_words( ...$words ) ) : array();

	return array_map( fn( string $name ) => "$name#$position", $names );
}

/**
 * The runs of stars, hearts and other symbols in some text. They are not words, but can be searched for by themselves.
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
 * @return string[]
 */
function search_words( string $text ): array {
	$isbn = normalize_isbn( $text );

	return null === $isbn ? array_map( fn( string $word ) => normalize_isbn( $word ) ?? $word, folded_words( $text ) ) : array( $isbn );
}

/**
 * Counts a search's words, whether spaces or punctuation separate them. Small words are free, so that a long title fits.
 */
function count_words( string $text ): int {
	$words    = search_words( $text );
	$required = required_words( $words );

	$count = 0;
	foreach ( $required as $word ) {
		$parts  = count( word_variants( $word )[1] ?? array() );
		$count += $parts > MAX_PARTS ? $parts : 1;
	}

	return max( $count, count( symbol_runs( $text ) ), substr_count( $text, ' ' ) + 1 - count( $words ) + count( $required ) );
}

/**
 * Unifies Arabic letters and digits, and turns katakana into hiragana.
 *
 * Only search does this: names and imports have stored keys that keep the forms apart.
 *
 * @param string $folded From fold().
 */
function fold_letter_forms( string $folded ): string {
	return (string) preg_replace_callback(
		'/[\x{0660}-\x{0669}\x{06F0}-\x{06F9}\x{30A1}-\x{30F6}]/u',
		static function ( array $letter ): string {
			$code = (int) hexdec( substr( (string) wp_json_encode( $letter[0] ), 3, 4 ) );

			return $code < 0x3000 ? (string) ( $code & 0xF ) : html_entity_decode( '&#' . ( $code - 0x60 ) . ';' );
		},
		strtr( $folded, ARABIC_FORMS )
	);
}

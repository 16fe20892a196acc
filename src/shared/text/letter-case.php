<?php
/**
 * Changes the case of text in any alphabet. WordPress does not require mbstring, and has no stand-in for this part of it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared\Text;

/**
 * The ranges of code points that have letters with a case. "µ" and "ς" are left out, as "Μ" and "Σ" have usual forms.
 */
const CASED_RANGES = array(
	array( 0x41, 0x7A ),
	array( 0xC0, 0x3C1 ),
	array( 0x3C3, 0x587 ),
	array( 0x10A0, 0x10FF ),
	array( 0x1C90, 0x1CBF ),
	array( 0x1E00, 0x1FFF ),
	array( 0x2C00, 0x2D2D ),
	array( 0xA640, 0xA7FF ),
	array( 0xFF21, 0xFF5A ),
);

/**
 * Text in lower case.
 */
function lower_case( string $text ): string {
	return (string) preg_replace_callback( '/[^\P{Lu}A-Z]|\p{Lt}/u', fn( array $letter ) => other_case( $letter[0], 'Ll' ), strtolower( $text ) );
}

/**
 * Text in upper case.
 */
function upper_case( string $text ): string {
	return (string) preg_replace_callback( '/\p{Ll}/u', fn( array $letter ) => other_case( $letter[0], 'Lu' ), $text );
}

/**
 * Finds a letter's partner, which PCRE knows, or else returns the letter.
 *
 * @param 'Ll'|'Lu' $category The Unicode category wanted.
 */
function other_case( string $letter, string $category ): string {
	static $alphabets = array();
	static $partners  = array();

	if ( ! isset( $alphabets[ $category ] ) ) {
		$points                 = array_merge( ...array_map( fn( array $ends ) => range( ...$ends ), CASED_RANGES ) );
		$alphabets[ $category ] = (string) preg_replace( "/\P{{$category}}/u", '', html_entity_decode( '&#' . implode( ';&#', $points ) . ';', ENT_QUOTES, 'UTF-8' ) );
	}

	return $partners[ $letter ] ??= preg_match( "/$letter/iu", $alphabets[ $category ], $found ) ? $found[0] : $letter;
}

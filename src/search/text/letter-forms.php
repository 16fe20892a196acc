<?php
/**
 * Treats the forms of a letter as one. Only search does: names and imports have stored keys that keep them apart.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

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
 * Unifies Arabic letters and digits, and turns katakana into hiragana.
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

<?php
/**
 * Removes the differences of case and accent that a search should ignore.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared\Text;

use Normalizer;

/**
 * Replacements that remove_accents() lacks or does differently.
 */
const SPELLINGS = array(
	'ß' => 'ss',
	'ё' => 'е',
	'й' => 'и',
	'ї' => 'і',
	'ά' => 'α',
	'έ' => 'ε',
	'ή' => 'η',
	'ί' => 'ι',
	'ό' => 'ο',
	'ύ' => 'υ',
	'ώ' => 'ω',
	'ς' => 'σ',
	'’' => "'",
	'‘' => "'",
	'ʼ' => "'",
	'‐' => '-',
);

/**
 * Accents, Hebrew and Arabic vowel points, and zero-width characters.
 */
const IGNORED = '/[\x{0300}-\x{036F}\x{0591}-\x{05BD}\x{05C1}\x{05C2}\x{064B}-\x{065F}\x{00AD}\x{200B}-\x{200F}\x{FE00}-\x{FE0F}]+/u';

/**
 * Text in lower case and without accents, the same in every locale.
 *
 * @param string $text Plain text.
 */
function fold( string $text ): string {
	$text = str_replace( array( ' & ', '™', '´', '`' ), array( ' and ', ' ', "'", "'" ), $text );
	if ( ! preg_match( '/[\x80-\xFF]/', $text ) ) {
		return strtolower( $text );
	}

	$text = wp_check_invalid_utf8( $text, true );
	if ( class_exists( Normalizer::class ) ) {
		$text = (string) Normalizer::normalize( $text, Normalizer::FORM_KD );
	}
	$text = strtr( (string) preg_replace( IGNORED, '', lower_case( $text ) ), SPELLINGS );

	// This also recomposes the kana and Hangul that were decomposed above.
	return strtolower( remove_accents( $text, 'en_US' ) );
}

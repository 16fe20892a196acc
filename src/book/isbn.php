<?php
/**
 * ISBN checks and conversion. Mirrors model/isbn.ts; both must pass tests/fixtures/book-values.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

/**
 * Converts a typed ISBN-10 or ISBN-13 to 13 digits.
 *
 * @param string $text An ISBN, with or without hyphens, spaces and an "ISBN" label.
 * @return string|null Null if it is invalid.
 */
function normalize_isbn( string $text ): ?string {
	$digits = strtoupper( (string) preg_replace( '/^[\s\x{FEFF}]*ISBN(?:-1[03])?:?|[\s\x{FEFF}\p{Pd}]/iu', '', $text ) );

	if ( preg_match( '/^\d{9}[\dX]$/', $digits ) ) {
		$sum = 0;
		foreach ( str_split( $digits ) as $index => $digit ) {
			$sum += ( 10 - $index ) * ( 'X' === $digit ? 10 : (int) $digit );
		}
		return 0 === $sum % 11 ? add_check_digit( '978' . substr( $digits, 0, 9 ) ) : null;
	}

	return preg_match( '/^97[89]\d{10}$/', $digits ) && add_check_digit( substr( $digits, 0, 12 ) ) === $digits ? $digits : null;
}

/**
 * Appends the ISBN-13 check digit.
 *
 * @param string $digits Its first twelve digits.
 */
function add_check_digit( string $digits ): string {
	$sum = 0;
	foreach ( str_split( $digits ) as $index => $digit ) {
		$sum += (int) $digit * ( $index % 2 ? 3 : 1 );
	}

	return $digits . ( ( 10 - $sum % 10 ) % 10 );
}

<?php
/**
 * Writes the export as CSV. import/read/flyleaf.ts reads it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Export;

use Generator;

/**
 * The file, a line at a time.
 *
 * @return Generator<string>
 */
function csv_lines(): Generator {
	$columns = columns();

	// Excel needs the byte-order mark to read UTF-8.
	yield "\u{FEFF}" . csv_line( array_keys( $columns ) );

	foreach ( reviews() as $post ) {
		yield csv_line( array_map( fn( callable $read ): string => $read( $post ), $columns ) );
	}
}

/**
 * One line.
 *
 * @param string[] $cells Its text.
 */
function csv_line( array $cells ): string {
	return implode( ',', array_map( __NAMESPACE__ . '\csv_cell', $cells ) ) . "\r\n";
}

/**
 * One cell. An apostrophe keeps a spreadsheet from running it as a formula.
 *
 * @param string $text Its text.
 */
function csv_cell( string $text ): string {
	// Text that looks guarded already gets one more, so that reading can always take one off.
	$guard = preg_match( "/^'*[=+\\-@\t\r]/", $text ) ? "'" : '';

	return '"' . $guard . str_replace( '"', '""', $text ) . '"';
}

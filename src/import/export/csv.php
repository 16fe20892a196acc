<?php
/**
 * Writes the export as CSV. ../read/rows/flyleaf.ts reads it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Export;

use Generator;

use function Flyleaf\Book\is_review;
use function Flyleaf\Import\each_post_where;
use function Flyleaf\Import\library_sql;
use function Flyleaf\Shared\check_queries;

/**
 * The file, a line at a time: the reviews that the current user wrote or may edit, oldest first.
 *
 * @return Generator<string>
 */
function csv_lines(): Generator {
	$columns = columns();
	$line    = fn( array $cells ): string => implode( ',', array_map( csv_cell( ... ), $cells ) ) . "\r\n";

	// Excel needs the byte-order mark to read UTF-8.
	yield "\u{FEFF}" . $line( array_keys( $columns ) );

	foreach ( each_post_where( library_sql(), with_terms: true ) as $post ) {
		if ( is_review( $post->ID ) && can_export( $post ) ) {
			yield $line( check_queries( fn() => array_map( fn( callable $read ): string => $read( $post ), $columns ) ) );
		}
	}
}

/**
 * One cell. An apostrophe keeps a spreadsheet from running it as a formula.
 */
function csv_cell( string $text ): string {
	// Text that already looks escaped gets another apostrophe, so that the import can always remove one.
	$guard = preg_match( "/^'*[=+\\-@\t\r]/", $text ) ? "'" : '';

	return '"' . $guard . str_replace( '"', '""', $text ) . '"';
}

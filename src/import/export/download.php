<?php
/**
 * Sends the export to the browser, as CSV. ../read/rows/flyleaf.ts reads it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Export;

use Flyleaf\Shared\Database_Error;
use Generator;
use SplTempFileObject;
use WP_Error;

use function Flyleaf\Book\is_review;
use function Flyleaf\Import\each_post_where;
use function Flyleaf\Import\library_sql;
use function Flyleaf\Shared\check_queries;

const ACTION = 'flyleaf_export';

/**
 * The unescaped download URL for the current user.
 */
function export_url(): string {
	return add_query_arg(
		array(
			'action'   => ACTION,
			'_wpnonce' => wp_create_nonce( ACTION ),
		),
		admin_url( 'admin-post.php' )
	);
}

/**
 * Handles a request to export_url().
 */
function send_export(): void {
	check_admin_referer( ACTION );
	if ( ! current_user_can( 'edit_posts' ) ) {
		wp_die( esc_html__( 'You are not allowed to export reviews.', 'flyleaf' ), 403 );
	}

	$file = write_export();
	if ( is_wp_error( $file ) ) {
		wp_die( esc_html( $file->get_error_message() ), '', array( 'back_link' => true ) );
	}

	nocache_headers();
	header( 'Content-Type: text/csv; charset=utf-8' );
	header( 'Content-Disposition: attachment; filename="flyleaf-reviews-' . current_time( 'Y-m-d' ) . '.csv"' );

	$file->rewind();
	$file->fpassthru();
}

/**
 * Writes the whole export before any of it is sent, because a download that stops early looks like a smaller library.
 */
function write_export(): SplTempFileObject|WP_Error {
	$file = new SplTempFileObject();

	try {
		foreach ( csv_lines() as $line ) {
			if ( strlen( $line ) !== $file->fwrite( $line ) ) {
				return new WP_Error( 'flyleaf_export_failed', __( 'Your site could not write the export to a temporary file. Its disk may be full.', 'flyleaf' ) );
			}
		}
	} catch ( Database_Error $error ) {
		return $error->to_wp_error();
	}

	return $file;
}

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

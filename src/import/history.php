<?php
/**
 * Lists earlier imports, and remembers which ones stopped early.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\uncached_option;

use const Flyleaf\Book\IMPORT_META;

/**
 * Holds each import's `source` and `date`, by id, oldest first.
 */
const HISTORY_OPTION = 'flyleaf_imports';

/**
 * A user option: the ids of the user's imports that have not finished, by their files' keys.
 */
const UNFINISHED_OPTION = 'flyleaf_unfinished_imports';

/**
 * The id for an import of a file. If this user's last import of it stopped early, the rest is part of that one.
 *
 * @param string $file_key From send/file-key.ts.
 * @param string $new_id   The id to use otherwise.
 */
function begin_import( string $file_key, string $new_id ): string {
	$unfinished = unfinished_imports() + array( $file_key => $new_id );
	check_queries( fn() => update_user_option( get_current_user_id(), UNFINISHED_OPTION, $unfinished ) );

	return $unfinished[ $file_key ];
}

/**
 * Records that an import has finished or is being undone, so that importing its file again is a new one.
 */
function end_import( string $import_id ): void {
	$unfinished = array_diff( unfinished_imports(), array( $import_id ) );
	check_queries( fn() => update_user_option( get_current_user_id(), UNFINISHED_OPTION, $unfinished ) );
}

/**
 * Reads UNFINISHED_OPTION.
 *
 * @return string[]
 */
function unfinished_imports(): array {
	return array_filter( (array) get_user_option( UNFINISHED_OPTION ) );
}

/**
 * Reads HISTORY_OPTION. After a failed query get_option() gives nothing, and an import would erase the rest.
 *
 * @return array<array{source: string, date: string}>
 */
function read_history(): array {
	return array_filter( (array) maybe_unserialize( uncached_option( HISTORY_OPTION ) ) );
}

/**
 * Records when an import began. Call it with the lock held.
 *
 * @param string $source Where its file came from.
 */
function record_import( string $import_id, string $source ): void {
	$date    = current_time( 'Y-m-d\TH:i:s' );
	$imports = read_history() + array( $import_id => compact( 'source', 'date' ) );

	check_queries( fn() => update_option( HISTORY_OPTION, $imports, false ) );
}

/**
 * The imports that have reviews left in this user's library, newest first.
 *
 * @return array<array<string, string|int>>
 */
function list_imports(): array {
	global $wpdb;

	// A post that was cut off has its import's id only at the end of its GUID.
	$rows   = select_rows(
		"SELECT meta_value, CASE WHEN meta_value IS NULL THEN guid END AS cut_off, COUNT(*) AS reviews
		FROM $wpdb->posts LEFT JOIN $wpdb->postmeta ON post_id = ID AND meta_key = %s
		WHERE " . imported_sql() . ' AND ' . library_sql() . ' GROUP BY meta_value, cut_off',
		array( IMPORT_META )
	);
	$counts = array();
	foreach ( $rows as $row ) {
		$id            = $row->meta_value ?? substr( (string) strrchr( $row->cut_off, ':' ), 1 );
		$counts[ $id ] = ( $counts[ $id ] ?? 0 ) + (int) $row->reviews;
	}

	$imports = array();
	foreach ( array_intersect_key( read_history(), $counts ) as $id => $import ) {
		$imports[] = $import + array(
			'importId' => (string) $id,
			'count'    => $counts[ $id ],
		);
	}

	return array_reverse( $imports );
}

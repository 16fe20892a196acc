<?php
/**
 * Lists earlier imports, and undoes them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use const Flyleaf\Book\IMPORT_META;

// phpcs:disable WordPress.DB -- WP_Query can neither group by meta nor resume after an ID. Every value is prepared.

/**
 * Holds each import's `source` and `date`, by id, oldest first.
 */
const HISTORY_OPTION = 'flyleaf_imports';

/**
 * Records when an import began. Call it with the lock held.
 *
 * @param string $source Where its file came from.
 */
function record_import( string $import_id, string $source ): void {
	$imports = (array) get_option( HISTORY_OPTION, array() );
	$date    = current_time( 'Y-m-d\TH:i:s' );

	update_option( HISTORY_OPTION, $imports + array( $import_id => compact( 'source', 'date' ) ), false );
}

/**
 * The imports that have reviews left in this user's library, newest first.
 *
 * @return array<array<string, string|int>>
 */
function list_imports(): array {
	global $wpdb;

	$counts = $wpdb->get_results(
		$wpdb->prepare( "SELECT meta_value, COUNT(*) AS reviews FROM $wpdb->postmeta JOIN $wpdb->posts ON ID = post_id WHERE meta_key = %s AND " . imported_sql() . ' AND ' . library_sql() . ' GROUP BY meta_value', IMPORT_META ),
		OBJECT_K
	);

	$imports = array();
	foreach ( array_intersect_key( (array) get_option( HISTORY_OPTION, array() ), $counts ) as $id => $import ) {
		$imports[] = $import + array(
			'importId' => (string) $id,
			'count'    => (int) $counts[ $id ]->reviews,
		);
	}

	return array_reverse( $imports );
}

/**
 * Trashes as many of an import's posts as time allows.
 *
 * @param int $after Only posts with a higher id.
 * @return array{trashed: int[], failed: array<array{postId: int, message: string}>, next: int|null} `next` is the `after` for the rest.
 */
function undo_import( string $import_id, int $after ): array {
	global $wpdb;

	$deadline = microtime( true ) + TIME_BUDGET_SECONDS;
	$result   = array(
		'trashed' => array(),
		'failed'  => array(),
		'next'    => null,
	);
	$ids      = $wpdb->get_col(
		$wpdb->prepare( "SELECT ID FROM $wpdb->postmeta JOIN $wpdb->posts ON ID = post_id WHERE meta_key = %s AND meta_value = %s AND ID > %d AND " . imported_sql() . ' AND ' . library_sql() . ' ORDER BY ID', IMPORT_META, $import_id, $after )
	);

	wp_defer_term_counting( true );
	foreach ( array_map( 'intval', $ids ) as $id ) {
		$may_trash = current_user_can( 'delete_post', $id );
		if ( $may_trash && wp_trash_post( $id ) ) {
			$result['trashed'][] = $id;
		} else {
			$result['failed'][] = array(
				'postId'  => $id,
				'message' => $may_trash ? __( 'It could not be moved to the trash.', 'flyleaf' ) : __( 'You are not allowed to move it to the trash.', 'flyleaf' ),
			);
		}

		if ( microtime( true ) > $deadline ) {
			$result['next'] = $id;
			break;
		}
	}
	wp_defer_term_counting( false );

	return $result;
}

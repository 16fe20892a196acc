<?php
/**
 * Earlier imports: which of them stopped early, their list, and undoing one.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use WP_Error;
use WP_Post;

use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Book\title_or_untitled;
use function Flyleaf\Shared\batch_cursor;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\each_post;
use function Flyleaf\Shared\literal_sql;
use function Flyleaf\Shared\process_batch;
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
 * @param string $file_key From send/keys.ts.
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

/**
 * SQL for an import's posts in this user's library. They include one that was cut off before it got its meta.
 */
function made_by_import_sql( string $import_id ): string {
	global $wpdb;

	$with_meta  = "SELECT post_id FROM $wpdb->postmeta WHERE post_id = ID AND meta_key = " . literal_sql( IMPORT_META );
	$is_whole   = "EXISTS ( $with_meta AND meta_value = " . literal_sql( $import_id ) . ' )';
	$is_cut_off = 'guid LIKE ' . literal_sql( "%:$import_id" ) . " AND NOT EXISTS ( $with_meta )";

	return "( $is_whole OR $is_cut_off ) AND " . imported_sql() . ' AND ' . library_sql();
}

/**
 * What undo would do, for as many of an import's posts as time allows.
 *
 * @param int $after Only posts with a higher id.
 * @return array<string, mixed> Their `count`, those of them that are `edited`, and a batch_cursor().
 */
function preview_undo( string $import_id, int $after ): array {
	list( $ids, $more ) = next_post_ids( made_by_import_sql( $import_id ), $after );

	$describe = fn( WP_Post $post ) => array(
		'postId' => $post->ID,
		'title'  => title_or_untitled( plain_post_title( $post->ID ) ),
	);
	$results  = process_batch( each_post( $ids ), fn( WP_Post $post ) => is_edited( $post ) ? $describe( $post ) : null );

	return array(
		'count'  => count( $results ),
		'edited' => array_values( array_filter( $results ) ),
	) + batch_cursor( $ids, array_keys( $results ), $after, $more );
}

/**
 * Trashes as many of an import's posts as time allows, or none while another request holds the lock.
 *
 * @param int  $after          Only posts with a higher id.
 * @param bool $include_edited Whether to trash those that have been edited since, too.
 * @return array<string, mixed> The posts that were `trashed`, `spared` or `failed`, and a batch_cursor().
 */
function undo_import( string $import_id, int $after, bool $include_edited ): array {
	$undo = fn( WP_Post $post ) => ! $include_edited && is_edited( $post ) ? 'spared' : trash_imported_post( $post );
	$next = fn() => next_post_ids( made_by_import_sql( $import_id ), $after );
	$work = function () use ( $import_id, $next, $undo ): array {
		end_import( $import_id );
		list( $ids, $more ) = $next();

		return array( $ids, $more, process_batch( each_post( $ids ), $undo ) );
	};

	list( $ids, $more, $results ) = take_turn( $work ) ?? array( ...$next(), array() );

	$failed = array();
	foreach ( array_filter( $results, 'is_wp_error' ) as $id => $error ) {
		$failed[] = array(
			'postId'  => $id,
			'message' => $error->get_error_message(),
		);
	}

	return array(
		'trashed' => array_keys( $results, 'trashed', true ),
		'spared'  => array_keys( $results, 'spared', true ),
		'failed'  => $failed,
	) + batch_cursor( $ids, array_keys( $results ), $after, $more );
}

/**
 * Moves a post to the trash.
 *
 * @return 'trashed'|WP_Error
 */
function trash_imported_post( WP_Post $post ): string|WP_Error {
	if ( ! current_user_can( 'delete_post', $post->ID ) ) {
		return new WP_Error( 'flyleaf_cannot_trash', __( 'You are not allowed to move it to the trash.', 'flyleaf' ) );
	}

	return check_queries( fn() => wp_trash_post( $post->ID ) )
		? 'trashed'
		: new WP_Error( 'flyleaf_trash_failed', __( 'It could not be moved to the trash.', 'flyleaf' ) );
}

<?php
/**
 * Undoes an import.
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

use const Flyleaf\Book\IMPORT_META;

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

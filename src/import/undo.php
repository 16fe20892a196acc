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
use function Flyleaf\Shared\process_batch;
use function Flyleaf\Shared\select_ids;

use const Flyleaf\Book\IMPORT_META;

/**
 * An import's posts in this user's library, oldest first. They include one that was cut off before it got its meta.
 *
 * @param int $after Only posts with a higher id.
 * @return list<int>
 */
function imported_ids( string $import_id, int $after = 0 ): array {
	global $wpdb;

	return select_ids(
		"SELECT DISTINCT ID FROM $wpdb->posts LEFT JOIN $wpdb->postmeta ON post_id = ID AND meta_key = %s
		WHERE ( meta_value = %s OR meta_value IS NULL AND guid LIKE %s ) AND ID > %d
		AND " . imported_sql() . ' AND ' . library_sql() . ' ORDER BY ID',
		array( IMPORT_META, $import_id, "%:$import_id", $after )
	);
}

/**
 * What undo would do.
 *
 * @return array{count: int, edited: list<array{postId: int, title: string}>} The count includes the edited reviews.
 */
function preview_undo( string $import_id ): array {
	$ids    = imported_ids( $import_id );
	$count  = count( $ids );
	$edited = array();
	foreach ( each_post( $ids ) as $post ) {
		if ( is_edited( $post ) ) {
			$edited[] = array(
				'postId' => $post->ID,
				'title'  => title_or_untitled( plain_post_title( $post->ID ) ),
			);
		}
	}

	return compact( 'count', 'edited' );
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
	$work = function ( float $deadline ) use ( $import_id, $after, $undo ): array {
		end_import( $import_id );
		$ids = imported_ids( $import_id, $after );

		return array( $ids, process_batch( each_post( $ids ), $undo, $deadline ) );
	};

	list( $ids, $results ) = take_turn( $work ) ?? array( imported_ids( $import_id, $after ), array() );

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
	) + batch_cursor( $ids, array_keys( $results ), $after );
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

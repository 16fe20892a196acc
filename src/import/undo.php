<?php
/**
 * Undoes an import.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use Generator;
use WP_Post;

use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Book\title_or_untitled;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\select_ids;

use const Flyleaf\Book\IMPORT_META;

/**
 * An import's posts in this user's library, oldest first. They include one that was cut off before it got its meta.
 *
 * @param int $after Only posts with a higher id.
 * @return Generator<WP_Post>
 */
function imported_posts( string $import_id, int $after = 0 ): Generator {
	global $wpdb;

	$ids = select_ids(
		"SELECT DISTINCT ID FROM $wpdb->posts LEFT JOIN $wpdb->postmeta ON post_id = ID AND meta_key = %s
		WHERE ( meta_value = %s OR meta_value IS NULL AND guid LIKE %s ) AND ID > %d
		AND " . imported_sql() . ' AND ' . library_sql() . ' ORDER BY ID',
		array( IMPORT_META, $import_id, "%:$import_id", $after )
	);

	yield from each_post( $ids );
}

/**
 * What undo would do.
 *
 * @return array{count: int, edited: list<array{postId: int, title: string}>} The count includes the edited reviews.
 */
function preview_undo( string $import_id ): array {
	$count  = 0;
	$edited = array();
	foreach ( imported_posts( $import_id ) as $post ) {
		++$count;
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
 * @return array{trashed: int[], spared: int[], failed: array<array{postId: int, message: string}>, next: int|null} `next` is the `after` for the rest.
 */
function undo_import( string $import_id, int $after, bool $include_edited ): array {
	$result = array(
		'trashed' => array(),
		'spared'  => array(),
		'failed'  => array(),
		'next'    => $after,
	);

	$work = function ( float $deadline ) use ( $import_id, $after, $include_edited, $result ): array {
		end_import( $import_id );

		foreach ( imported_posts( $import_id, $after ) as $post ) {
			$may_trash = current_user_can( 'delete_post', $post->ID );
			if ( ! $include_edited && is_edited( $post ) ) {
				$result['spared'][] = $post->ID;
			} elseif ( $may_trash && check_queries( fn() => wp_trash_post( $post->ID ) ) ) {
				$result['trashed'][] = $post->ID;
			} else {
				$result['failed'][] = array(
					'postId'  => $post->ID,
					'message' => $may_trash
						? __( 'It could not be moved to the trash.', 'flyleaf' )
						: __( 'You are not allowed to move it to the trash.', 'flyleaf' ),
				);
			}

			if ( microtime( true ) > $deadline ) {
				return array_replace( $result, array( 'next' => $post->ID ) );
			}
		}

		return array_replace( $result, array( 'next' => null ) );
	};

	return take_turn( $work ) ?? $result;
}

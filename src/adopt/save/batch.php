<?php
/**
 * Adopts or restores as many posts as one request has time for.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Save;

use Flyleaf\Adopt\Record;
use Flyleaf\Book\Names\Sync;
use stdClass;
use WP_Error;

use function Flyleaf\Adopt\can_adopt_post;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\prime_posts;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\use_primary_database;

use const Flyleaf\Import\LOCK_TIMEOUT_SECONDS;
use const Flyleaf\Import\TIME_BUDGET_SECONDS;

const LOCK = 'flyleaf_adoption';

/**
 * The most posts in a request. The search index takes in that many before the request ends.
 */
const BATCH_SIZE = 100;

/**
 * Adopts some posts.
 *
 * @param list<array{postId: int, book: array<mixed>, genres?: string[], makePost?: bool}> $rows What the owner approved.
 * @return list<array{postId: int, result: string, message: string|null}>
 */
function adopt_posts( string $adoption_id, array $rows ): array {
	return run_batch( $adoption_id, array_column( $rows, 'postId' ), 'adopted', fn( int $post_id, int $index ) => adopt_post( $adoption_id, $rows[ $index ] ) );
}

/**
 * Undoes part of an adoption.
 *
 * @param int $after Only posts with a higher ID.
 * @return array{outcomes: list<array{postId: int, result: string, message: string|null}>, next: int|null} `next` is the `after` for the rest.
 */
function undo_adoption( string $adoption_id, int $after ): array {
	global $wpdb;

	use_primary_database();
	$ids      = select_ids( "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND post_id > %d ORDER BY post_id", array( Record::META_PREFIX . $adoption_id, $after ) );
	$outcomes = $ids ? run_batch( $adoption_id, array_slice( $ids, 0, BATCH_SIZE ), 'restored', fn( int $post_id ) => restore_post( $adoption_id, $post_id ) ) : array();

	return array(
		'outcomes' => $outcomes,
		'next'     => count( $outcomes ) < count( $ids ) ? max( array( $after, ...array_column( $outcomes, 'postId' ) ) ) : null,
	);
}

/**
 * Undoes one post's part in an adoption.
 *
 * @return bool|WP_Error False for a copy of an adopted post, which is left alone.
 */
function restore_post( string $adoption_id, int $post_id ): bool|WP_Error {
	$post   = get_post( $post_id );
	$record = Record::of_post( $post_id )[ $adoption_id ] ?? null;

	if ( $post && ! can_adopt_post( $post ) ) {
		return not_allowed();
	}
	if ( ! $post || ! $record ) {
		delete_post_meta( $post_id, Record::META_PREFIX . $adoption_id );
		return false;
	}

	if ( ! undo_post( $post, $record ) ) {
		return not_saved();
	}

	/**
	 * Fires when a post's adopted fields have been removed. Internal to the theme.
	 *
	 * @param int $post_id The post.
	 */
	do_action( 'flyleaf_adoption_undone', $post_id );

	return true;
}

/**
 * Changes posts until the time is up, or none while another request is at work.
 *
 * @param int[]                               $ids    The posts.
 * @param 'adopted'|'restored'                $result What to call a change that was made.
 * @param callable(int, int): (bool|WP_Error) $change Takes a post's ID and its place in the list.
 * @return list<array{postId: int, result: string, message: string|null}>
 */
function run_batch( string $adoption_id, array $ids, string $result, callable $change ): array {
	$work = function () use ( $adoption_id, $ids, $result, $change ): array {
		$outcomes = array();

		// Records are closed last, so that a request that is killed before it has counted the terms is done again.
		foreach ( change_posts( $ids, $change ) as $index => $changed ) {
			$changed    = true === $changed && ! close_record( $adoption_id, $ids[ $index ], $result ) ? not_saved() : $changed;
			$outcomes[] = array(
				'postId'  => $ids[ $index ],
				'result'  => is_wp_error( $changed ) ? 'failed' : ( $changed ? $result : 'unchanged' ),
				'message' => is_wp_error( $changed ) ? $changed->get_error_message() : null,
			);
		}

		return $outcomes;
	};

	use_primary_database();
	$outcomes = run_locked( LOCK, LOCK_TIMEOUT_SECONDS, $work ) ?? array();

	if ( in_array( $result, array_column( $outcomes, 'result' ), true ) ) {
		/** Every list of posts has changed. This action is documented in src/browse/pages.php. */
		do_action( 'flyleaf_purge_site' );
	}

	return $outcomes;
}

/**
 * Changes as many posts as there is time for, and then brings their terms up to date once.
 *
 * @param int[]                               $ids    The posts.
 * @param callable(int, int): (bool|WP_Error) $change As for run_batch().
 * @return array<int, bool|WP_Error> By place in the list.
 */
function change_posts( array $ids, callable $change ): array {
	$deadline = microtime( true ) + TIME_BUDGET_SECONDS;
	$results  = array();

	wp_defer_term_counting( true );
	try {
		foreach ( $ids as $index => $id ) {
			// After a failure the records stay open, so the next try repeats the work.
			prime_posts( array( $id ) );
			$results[ $index ] = check_queries( fn() => $change( $id, $index ) );
			if ( microtime( true ) > $deadline ) {
				break;
			}
		}
		Sync::queue_posts( $ids );
		Sync::run();
	} finally {
		wp_defer_term_counting( false );
	}

	return $results;
}

/**
 * Marks a post's record as done, or deletes it after Undo.
 *
 * @param 'adopted'|'restored' $result What was done to the post.
 */
function close_record( string $adoption_id, int $post_id, string $result ): bool {
	$record    = Record::of_post( $post_id )[ $adoption_id ] ?? null;
	$is_closed = 'adopted' === $result ? $record?->finish() : $record?->delete();

	// Most page caches purge a post's page on this.
	clean_post_cache( $post_id );

	return (bool) $is_closed;
}

/**
 * The adoptions that can be undone, newest first.
 *
 * @return list<array{adoptionId: string, date: string, count: int}>
 */
function list_adoptions(): array {
	global $wpdb;

	$rows = select_rows( "SELECT meta_key, COUNT(*) AS posts, MIN( meta_id ) AS first_row FROM $wpdb->postmeta WHERE meta_key LIKE %s GROUP BY meta_key ORDER BY first_row DESC", array( $wpdb->esc_like( Record::META_PREFIX ) . '%' ) );

	return array_map(
		fn( stdClass $row ) => array(
			'adoptionId' => substr( $row->meta_key, strlen( Record::META_PREFIX ) ),
			'date'       => (string) ( json_decode( get_metadata_by_mid( 'post', $row->first_row )->meta_value ?? '', true )['date'] ?? '' ),
			'count'      => (int) $row->posts,
		),
		array_values( $rows )
	);
}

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
use function Flyleaf\Shared\batch_cursor;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\literal_sql;
use function Flyleaf\Shared\prime_posts;
use function Flyleaf\Shared\process_batch;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\use_primary_database;
use function Flyleaf\Shared\with_deferred_term_counts;

use const Flyleaf\Import\LOCK_TIMEOUT_SECONDS;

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
	$adopt = fn( int $post_id, int $index ) => adopt_post( $adoption_id, $rows[ $index ] );

	return save_batch( $adoption_id, array_column( $rows, 'postId' ), 'adopted', $adopt );
}

/**
 * Undoes part of an adoption.
 *
 * @param int $after Only posts with a higher ID.
 * @return array<string, mixed> The `outcomes`, as for adopt_posts(), and a batch_cursor().
 */
function undo_adoption( string $adoption_id, int $after ): array {
	global $wpdb;

	use_primary_database();
	$meta_key = literal_sql( Record::META_PREFIX . $adoption_id );
	$from     = "FROM $wpdb->postmeta WHERE meta_key = $meta_key AND post_id > $after";
	$ids      = select_ids( "SELECT post_id $from ORDER BY post_id LIMIT " . BATCH_SIZE );
	$more     = $ids ? (int) select_value( "SELECT COUNT(*) $from AND post_id > " . end( $ids ) ) : 0;

	$restore  = fn( int $post_id ) => restore_post( $adoption_id, $post_id );
	$outcomes = $ids ? save_batch( $adoption_id, $ids, 'restored', $restore ) : array();

	return compact( 'outcomes' ) + batch_cursor( $ids, array_column( $outcomes, 'postId' ), $after, $more );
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
function save_batch( string $adoption_id, array $ids, string $result, callable $change ): array {
	// After a failed query the post's record stays open, so the next try repeats the work.
	$change_one = function ( int $id, int $index ) use ( $change ): bool|WP_Error {
		prime_posts( array( $id ) );

		return check_queries( fn() => $change( $id, $index ) );
	};
	$change_all = function () use ( $ids, $change_one ): array {
		$results = process_batch( $ids, $change_one );
		Sync::queue_posts( $ids );
		Sync::run();

		return $results;
	};

	$work = function () use ( $adoption_id, $ids, $result, $change_all ): array {
		$outcomes = array();

		// Records are closed last, so that a request that is killed before it has counted the terms is done again.
		foreach ( with_deferred_term_counts( $change_all ) as $index => $changed ) {
			if ( true === $changed && ! close_record( $adoption_id, $ids[ $index ], $result ) ) {
				$changed = not_saved();
			}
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

	$rows = select_rows(
		"SELECT meta_key, COUNT(*) AS posts, MIN( meta_id ) AS first_row FROM $wpdb->postmeta
		WHERE meta_key LIKE %s GROUP BY meta_key ORDER BY first_row DESC",
		array( $wpdb->esc_like( Record::META_PREFIX ) . '%' )
	);

	$record = fn( int $meta_id ) => json_decode( get_metadata_by_mid( 'post', $meta_id )->meta_value ?? '', true );

	return array_map(
		fn( stdClass $row ) => array(
			'adoptionId' => substr( $row->meta_key, strlen( Record::META_PREFIX ) ),
			'date'       => (string) ( $record( (int) $row->first_row )['date'] ?? '' ),
			'count'      => (int) $row->posts,
		),
		array_values( $rows )
	);
}

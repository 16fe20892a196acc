<?php
/**
 * Gives every post its terms, in batches that can stop at any point.
 *
 * The first pass follows activation or an update. WP-Cron repeats it daily, to catch fields that were written with SQL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use Flyleaf\Shared\Database_Error;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\free_runtime_cache;
use function Flyleaf\Shared\is_active_theme;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\uncached_option;

const SYNC_EVENT = 'flyleaf_sync_names';

/**
 * Holds `is_built`, whether a pass has ever finished, and `cursor`, the last post of an unfinished pass.
 */
const STATE_OPTION = 'flyleaf_names';

const BATCH_SIZE = 25;

/**
 * Whether every post has its terms.
 */
function is_built(): bool {
	return ! empty( get_option( STATE_OPTION )['is_built'] );
}

/**
 * Saves the progress.
 *
 * @param int|null $cursor The last post done, or null between passes.
 */
function save_state( bool $is_built, ?int $cursor ): void {
	update_option( STATE_OPTION, compact( 'is_built', 'cursor' ), true );
}

/**
 * Starts the first pass on a site that has had none. Updating a theme fires no hook, so each request checks.
 */
function install(): void {
	if ( get_option( STATE_OPTION ) || wp_installing() || ! is_active_theme() ) {
		return;
	}

	try {
		detach_all_terms();
	} catch ( Database_Error ) {
		// The next request tries again.
		return;
	}
	flush_rewrite_rules( false );
	save_state( false, 0 );
	if ( ! wp_get_schedule( SYNC_EVENT ) ) {
		wp_schedule_event( time() + DAY_IN_SECONDS, 'daily', SYNC_EVENT );
	}
	continue_pass( 0 );
}

/**
 * Forgets the progress, since no change is seen under another theme. The terms and their descriptions stay.
 */
function uninstall(): void {
	delete_option( STATE_OPTION );
	wp_clear_scheduled_hook( SYNC_EVENT );
}

/**
 * Takes the terms off every post, which hides them. A review may have become private while the theme was away.
 */
function detach_all_terms(): void {
	global $wpdb;

	$is_name = "taxonomy IN ( '" . implode( "','", TAXONOMIES ) . "' )";
	$links   = "FROM $wpdb->term_relationships WHERE term_taxonomy_id IN ( SELECT term_taxonomy_id FROM $wpdb->term_taxonomy WHERE $is_name )";
	$posts   = select_ids( "SELECT DISTINCT object_id $links" );

	run_sql( "DELETE $links" );
	run_sql( "UPDATE $wpdb->term_taxonomy SET count = 0 WHERE $is_name" );
	foreach ( TAXONOMIES as $taxonomy ) {
		wp_cache_delete_multiple( $posts, "{$taxonomy}_relationships" );
		clean_term_cache( select_ids( "SELECT term_id FROM $wpdb->term_taxonomy WHERE taxonomy = '$taxonomy'" ), $taxonomy );
	}
}

/**
 * Continues the first pass at the end of a request, so that no site depends on WP-Cron.
 */
function catch_up(): void {
	if ( ! is_built() ) {
		continue_pass( 0.25 );
	}
}

/**
 * Starts a pass if none is under way, and works for as long as a WP-Cron request safely can.
 */
function sync_in_background(): void {
	if ( is_built() && ! isset( get_option( STATE_OPTION )['cursor'] ) ) {
		save_state( true, 0 );
	}
	continue_pass( 20 );
}

/**
 * Has every post checked again, and its terms distrusted until then.
 */
function restart_pass(): void {
	if ( get_option( STATE_OPTION ) ) {
		save_state( false, 0 );
	}
}

/**
 * Checks every post now, waiting for any other process's batch.
 *
 * @throws Database_Error If a query fails.
 */
function run_whole_pass(): void {
	check_queries( restart_pass( ... ) );
	while ( ! run_batches( INF ) ) {
		usleep( 100000 );
	}
}

/**
 * Works on the pass for a while, and leaves the rest to WP-Cron. That includes a batch that the database refused.
 *
 * @param float $seconds How long; 0 is one batch.
 * @return bool Whether the pass has ended.
 */
function continue_pass( float $seconds ): bool {
	try {
		$has_ended = run_batches( $seconds );
	} catch ( Database_Error ) {
		$has_ended = false;
	}

	if ( ! $has_ended ) {
		wp_schedule_single_event( time(), SYNC_EVENT );
	}

	return $has_ended;
}

/**
 * Runs batches until the pass ends, the time is up or another process has the lock.
 *
 * @return bool Whether the pass has ended.
 */
function run_batches( float $seconds ): bool {
	if ( ! get_option( STATE_OPTION ) || ! is_active_theme() ) {
		return true;
	}

	$end = microtime( true ) + $seconds;
	while ( true ) {
		$has_ended = run_locked( SYNC_EVENT, MINUTE_IN_SECONDS, run_batch( ... ) );
		if ( false !== $has_ended || microtime( true ) >= $end ) {
			return (bool) $has_ended;
		}
		// Creating a term leaves several queries' results in the cache.
		free_runtime_cache();
	}
}

/**
 * Syncs the next posts. The caller holds the lock.
 *
 * @return bool Whether they were the last.
 */
function run_batch(): bool {
	global $wpdb;

	$state = maybe_unserialize( uncached_option( STATE_OPTION ) );
	if ( ! isset( $state['cursor'] ) ) {
		return true;
	}

	$ids = select_ids( "SELECT ID FROM $wpdb->posts WHERE ID > %d AND post_type = 'post' ORDER BY ID LIMIT %d", array( $state['cursor'], BATCH_SIZE ) );
	sync_posts( $ids );

	if ( count( $ids ) === BATCH_SIZE ) {
		check_queries( fn() => save_state( $state['is_built'], max( $ids ) ) );
		return false;
	}

	repair_counts();
	check_queries( fn() => save_state( true, null ) );
	// Any beyond the limit are hidden already, and go in the next pass.
	Sync::queue_terms( select_ids( "SELECT term_taxonomy_id FROM $wpdb->term_taxonomy WHERE taxonomy IN ( '" . implode( "','", TAXONOMIES ) . "' ) AND count = 0 AND description = '' LIMIT 200" ) );
	Sync::run_or_throw();

	return true;
}

/**
 * Syncs many posts that this request has not changed.
 *
 * @param int[] $ids The posts.
 */
function sync_posts( array $ids ): void {
	// The second run undoes the first for a post that was unpublished meanwhile.
	for ( $run = 0; $run < 2; $run++ ) {
		Sync::queue_posts( $ids );
		Sync::run_or_throw();
	}
}

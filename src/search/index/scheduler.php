<?php
/**
 * Decides when the index's queue is processed: after a change, before a search, and from WP-Cron.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Book\Change;
use Flyleaf\Search\Criteria;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Search\clear_results_cache;
use function Flyleaf\Search\content_version;
use function Flyleaf\Shared\is_active_theme;

use const Flyleaf\Search\REQUEST_CACHE;

const BUILD_EVENT   = 'flyleaf_build_search_index';
const RESTART_EVENT = 'flyleaf_restart_search_index';

/**
 * Queues the posts whose entries a change affects.
 */
function queue_change( Change $change ): void {
	$type = (string) $change->post_type;
	// A type that is not registered in this request may be in the next.
	$is_indexed = ! post_type_exists( $type ) || in_array( $type, searchable_post_types(), true );
	if ( ! $is_indexed ) {
		return;
	}

	if ( $change->post_ids && ( Change::POST_TERMS !== $change->kind || in_array( $change->taxonomy, Criteria::TAXONOMIES, true ) ) ) {
		Queue::add( ...$change->post_ids );
	}
	clear_results_cache();
}

/**
 * Whether searches can use the index. A short queue is processed first.
 */
function is_ready(): bool {
	$cached = wp_cache_get( 'index', REQUEST_CACHE );
	if ( is_array( $cached ) && content_version() === $cached['version'] ) {
		return $cached['is_ready'];
	}

	Queue::requeue_changed();
	$state = State::read();
	if ( $state->is_usable() && ! $state->is_complete() ) {
		$state = process_queue( 0 );
	}

	$is_ready = $state->is_usable() && is_active_theme();
	$is_due   = ! $state->is_complete();
	$version  = content_version();
	wp_cache_set( 'index', compact( 'version', 'is_ready', 'is_due' ), REQUEST_CACHE );

	return $is_ready;
}

/**
 * Processes one batch after a request that changed a post or found the index incomplete, so no site depends on WP-Cron.
 */
function catch_up(): void {
	$cached = wp_cache_get( 'index', REQUEST_CACHE );

	if ( Queue::requeue_changed() || ! empty( $cached['is_due'] ) ) {
		wp_cache_delete( 'index', REQUEST_CACHE );
		process_queue( 0 );
	}
}

/**
 * Builds for as long as a WP-Cron request safely can.
 */
function build_in_background(): void {
	process_queue( 20 );
}

/**
 * Starts a new index: posts may have changed while another theme was active, or while the table refused writes.
 */
function restart_build(): void {
	discard();
	process_queue( 1 );
}

/**
 * Processes the queue for a limited time, and leaves the rest to WP-Cron. A failure shows in Site Health, and never to a visitor.
 *
 * @param float $seconds How long; 0 is one batch.
 */
function process_queue( float $seconds ): State {
	if ( ! is_active_theme() ) {
		return State::read();
	}

	try {
		$state = build( $seconds );
	} catch ( Database_Error ) {
		return State::read();
	}

	schedule_build( $state );

	return $state;
}

/**
 * Schedules a WP-Cron event to continue an incomplete build.
 */
function schedule_build( State $state ): void {
	if ( ! $state->is_complete() && ! wp_next_scheduled( BUILD_EVENT ) ) {
		wp_schedule_single_event( time(), BUILD_EVENT );
	}
}

/**
 * Adds the table to those that core drops when a site is deleted from a network.
 *
 * @param string[] $tables The site's tables.
 * @return string[]
 */
function add_table_to_drop( array $tables ): array {
	return array_merge( $tables, array( table() ) );
}

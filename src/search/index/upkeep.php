<?php
/**
 * Decides when the index is worked on: after a change, before a search, and from WP-Cron.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Book\Change;
use Flyleaf\Search\Criteria;

use function Flyleaf\Search\content_version;
use function Flyleaf\Search\forget_results;

use const Flyleaf\Search\REQUEST_CACHE;

const BUILD_EVENT = 'flyleaf_build_search_index';

/**
 * Queues the posts whose entries a change affects.
 *
 * @param Change $change The change.
 */
function queue_change( Change $change ): void {
	$type = (string) $change->post_type;
	// A type that is not registered in this request may be in the next.
	$is_indexed = ! post_type_exists( $type ) || in_array( $type, searchable_post_types(), true );

	if ( $change->post_ids && $is_indexed && in_array( $change->taxonomy, array( null, ...Criteria::TAXONOMIES ), true ) ) {
		Queue::add( ...$change->post_ids );
		forget_results();
	}
}

/**
 * Whether searches can use the index. A few waiting changes are written first.
 */
function is_ready(): bool {
	$known = wp_cache_get( 'index', REQUEST_CACHE );
	if ( is_array( $known ) && content_version() === $known['version'] ) {
		return $known['is_ready'];
	}

	Queue::confirm();
	$state = State::read();
	if ( $state->is_usable() && ! $state->is_complete() ) {
		$state = work( 0 );
	}

	$is_ready = $state->is_usable() && is_active_theme();
	$is_due   = ! $state->is_complete();
	$version  = content_version();
	wp_cache_set( 'index', compact( 'version', 'is_ready', 'is_due' ), REQUEST_CACHE );

	return $is_ready;
}

/**
 * At the end of a request that changed a post or missed the index, does one batch. So no site depends on WP-Cron.
 */
function catch_up(): void {
	$known = wp_cache_get( 'index', REQUEST_CACHE );

	if ( Queue::confirm() || ! empty( $known['is_due'] ) ) {
		wp_cache_delete( 'index', REQUEST_CACHE );
		work( 0 );
	}
}

/**
 * Builds for as long as a WP-Cron request safely can.
 */
function build_in_background(): void {
	work( 20 );
}

/**
 * Starts a new index: posts may have changed while another theme was active.
 */
function start_over(): void {
	discard();
	work( 1 );
}

/**
 * Builds for a while, and leaves the rest to WP-Cron. A failure shows in Site Health, and never to a visitor.
 *
 * @param float $seconds How long; 0 is one batch.
 */
function work( float $seconds ): State {
	if ( ! is_active_theme() ) {
		return State::read();
	}

	try {
		$state = build( $seconds );
	} catch ( Unavailable ) {
		return State::read();
	}

	schedule_rest( $state );

	return $state;
}

/**
 * Has WP-Cron carry on with a build that is not complete.
 *
 * @param State $state How far it is.
 */
function schedule_rest( State $state ): void {
	if ( ! $state->is_complete() && ! wp_next_scheduled( BUILD_EVENT ) ) {
		wp_schedule_single_event( time(), BUILD_EVENT );
	}
}

/**
 * False while the theme is only previewed, just after it was switched away, and on a network's other sites that do not use it.
 */
function is_active_theme(): bool {
	$folder = (string) get_option( 'stylesheet' );

	return ! is_customize_preview() && realpath( get_theme_root( $folder ) . "/$folder" ) === dirname( __DIR__, 3 );
}

/**
 * Has the table dropped when its site is deleted from a network.
 *
 * @param string[] $tables The site's tables.
 * @return string[]
 */
function add_table_to_drop( array $tables ): array {
	return array_merge( $tables, array( table() ) );
}

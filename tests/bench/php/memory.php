<?php
/**
 * Holds a request to a small host's memory, and records its peak.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

/**
 * Sets the limit. Core raises it again for wp-admin and WP-Cron, where only the peak tells.
 *
 * @param int $megabytes The limit.
 */
function limit_memory( int $megabytes ): void {
	// phpcs:disable WordPress.PHP.IniSet -- Core can only raise it.
	// A low limit has PHP free what it kept from earlier requests, which would count against this one.
	ini_set( 'memory_limit', (string) ( memory_get_usage() + 8 * MB_IN_BYTES ) );
	ini_set( 'memory_limit', "{$megabytes}M" );
	// phpcs:enable

	// phpcs:ignore WordPress.WP.AlternativeFunctions -- The request may have run out of memory.
	$record = fn() => file_put_contents( ABSPATH . 'peaks.log', memory_get_peak_usage() . ' ', FILE_APPEND );
	// After core's `shutdown`, whatever becomes of its hooks.
	register_shutdown_function( $record );
}

/**
 * Keeps the derived data incomplete. The theme would build a part at the end of each request.
 */
function skip_background_work(): void {
	add_action( 'shutdown', fn() => remove_all_actions( 'shutdown' ), PHP_INT_MIN );
}

/**
 * Has WP-Cron run only the theme's events. Core's want the network.
 */
function skip_core_events(): void {
	foreach ( array_keys( array_merge( ...wp_get_ready_cron_jobs() ) ) as $hook ) {
		if ( ! str_starts_with( $hook, 'flyleaf_' ) ) {
			remove_all_actions( $hook );
		}
	}
}

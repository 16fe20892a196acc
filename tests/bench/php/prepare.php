<?php
/**
 * Readies a seeded site, and prints the seconds that building its derived data took.
 * The argument `rebuild` builds the derived data even if it is complete.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

// phpcs:disable WordPress.DB -- This tunes the database itself.

/**
 * Builds the derived data.
 *
 * @return float The seconds that it took.
 * @throws \RuntimeException If it cannot be built.
 */
function rebuild(): float {
	$start  = hrtime( true );
	$result = \Flyleaf\rebuild_search_index();
	if ( is_wp_error( $result ) ) {
		throw new \RuntimeException( $result->get_error_message() );
	}

	return ( hrtime( true ) - $start ) / 1e9;
}

/**
 * Makes the database behave as in production.
 */
function tune_database(): void {
	global $wpdb;

	$wpdb->query( 'ANALYZE TABLE ' . implode( ', ', $wpdb->get_col( 'SHOW TABLES' ) ) );
	$wpdb->query( 'SET GLOBAL innodb_flush_log_at_trx_commit = 1' );
	// MySQL has no query cache, and skips this kind of comment.
	$wpdb->query( '/*M! SET GLOBAL query_cache_type = OFF */' );
}

/**
 * Waits until InnoDB has cleared away the rows that a build replaced. Until then the machine is not idle.
 */
function wait_for_purge(): void {
	global $wpdb;

	$deadline = time() + 5 * MINUTE_IN_SECONDS;
	$sql      = "SELECT count FROM information_schema.innodb_metrics WHERE name = 'trx_rseg_history_len'";
	// MySQL leaves a few transactions for later.
	while ( $wpdb->get_var( $sql ) > 20 && time() < $deadline ) {
		sleep( 1 );
	}
}

/**
 * Readies the site.
 *
 * @param bool $must_rebuild Whether to build derived data that is complete.
 */
function prepare( bool $must_rebuild ): float {
	$is_complete = rest_do_request( '/flyleaf/v1/search-index' )->get_data()['complete'] ?? false;
	$seconds     = $is_complete && ! $must_rebuild ? 0 : rebuild();
	wait_for_purge();
	tune_database();

	return $seconds;
}

echo wp_json_encode( prepare( in_array( 'rebuild', $args, true ) ) );

<?php
/**
 * Helpers for work that outlasts a request.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use WP_Upgrader;

/**
 * False while the theme is only previewed, just after it was switched away, and on a network's other sites that do not use it.
 */
function is_active_theme(): bool {
	$folder = (string) get_option( 'stylesheet' );

	return ! is_customize_preview() && realpath( get_theme_root( $folder ) . "/$folder" ) === dirname( __DIR__, 2 );
}

/**
 * Runs a callback unless another process holds the lock.
 *
 * @template T
 * @param int           $seconds  How long a killed process blocks the others.
 * @param callable(): T $callback The work.
 * @return T|null Null if it did not run.
 * @throws Database_Error If the lock cannot be written, as in a read-only database.
 */
function run_locked( string $name, int $seconds, callable $callback ): mixed {
	if ( ! take_lock( "$name.lock", $seconds ) ) {
		return null;
	}

	// A fatal error or wp_die() skips `finally`. The next try then finds an expired lock, and need not wait.
	$expire = static function () use ( $name ): void {
		update_option( "$name.lock", 1, false );
	};
	add_action( 'shutdown', $expire );

	try {
		return $callback();
	} finally {
		remove_action( 'shutdown', $expire );
		delete_option( "$name.lock" );
	}
}

/**
 * Takes a lock that is free or has expired. WP_Upgrader::create_lock() reports a failed write as a held lock.
 *
 * @param string $option Holds the time at which it was taken.
 */
function take_lock( string $option, int $seconds ): bool {
	global $wpdb;

	if ( run_sql( "INSERT IGNORE INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, %s, 'off' )", array( $option, time() ) ) ) {
		return true;
	}
	if ( ! run_sql( "UPDATE $wpdb->options SET option_value = %s WHERE option_name = %s AND option_value + 0 <= %d", array( time(), $option, time() - $seconds ) ) ) {
		return false;
	}

	/**
	 * Fires when a process is found to have been killed at its work. Internal to the theme.
	 */
	do_action( 'flyleaf_work_interrupted' );

	return true;
}

<?php
/**
 * Lets one process at a time do some work, across servers.
 *
 * A lock is a row in the options table. WP_Upgrader::create_lock() has no owner, and takes a failure for a held lock.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * Runs a callback unless another process holds the lock.
 *
 * @template T
 * @param int                           $seconds  How long a killed process blocks the others.
 * @param callable(callable(): void): T $callback Gets a function that extends the lock, and throws if it was lost.
 * @return T|null Null if it did not run.
 * @throws Database_Error If the lock cannot be written, as in a read-only database.
 */
function run_locked( string $name, int $seconds, callable $callback ): mixed {
	global $wpdb;

	$take      = "INSERT IGNORE INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, %s, 'off' )";
	$take_over = "UPDATE $wpdb->options SET option_value = %s WHERE option_name = %s AND option_value + 0 <= %d";
	$release   = "DELETE FROM $wpdb->options WHERE option_name = %s AND option_value = %s";

	$option   = "$name.lock";
	$stamp    = new_lock_stamp();
	$was_free = run_sql( $take, array( $option, $stamp ) );
	if ( ! $was_free && ! run_sql( $take_over, array( $stamp, $option, time() - $seconds ) ) ) {
		return null;
	}

	$renew = static function () use ( $option, &$stamp ): void {
		$renewed = new_lock_stamp();
		if ( ! swap_option( $option, $stamp, $renewed ) ) {
			// phpcs:ignore WordPress.Security.EscapeOutput -- Escaped where it is shown.
			throw new Database_Error( __( 'Another process took over the work.', 'flyleaf' ) );
		}
		$stamp = $renewed;
	};

	// A fatal error or wp_die() skips `finally`. The next try then finds an expired lock, and need not wait.
	$expire = static function () use ( $option, &$stamp ): void {
		Database_Error::suppress( fn() => swap_option( $option, $stamp, '1' ) );
	};
	add_action( 'shutdown', $expire );

	try {
		if ( ! $was_free ) {
			/**
			 * Fires when a process is found to have been killed at its work. Internal to the theme.
			 */
			do_action( 'flyleaf_work_interrupted' );
		}

		return $callback( $renew );
	} finally {
		remove_action( 'shutdown', $expire );
		// A lock that cannot be released expires by itself.
		Database_Error::suppress( fn() => run_sql( $release, array( $option, $stamp ) ) );
	}
}

/**
 * A lock's value: the time, with a random fraction that tells holders apart.
 */
function new_lock_stamp(): string {
	return time() . '.' . random_int( 0, PHP_INT_MAX );
}

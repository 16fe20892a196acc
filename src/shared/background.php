<?php
/**
 * Whether background work should run, and the lock that it runs under.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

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
 * @param int                           $seconds  How long a killed process blocks the others.
 * @param callable(callable(): void): T $callback Gets a function that extends the lock, and throws if it was lost.
 * @return T|null Null if it did not run.
 * @throws Database_Error If the lock cannot be written, as in a read-only database.
 */
function run_locked( string $name, int $seconds, callable $callback ): mixed {
	$lock = new Lock( "$name.lock" );

	$was_free = $lock->take();
	if ( ! $was_free && ! $lock->take_over( $seconds ) ) {
		return null;
	}

	// A fatal error or wp_die() skips `finally`. The next try then finds an expired lock, and need not wait.
	$expire = $lock->expire( ... );
	add_action( 'shutdown', $expire );

	try {
		if ( ! $was_free ) {
			/**
			 * Fires when a process is found to have been killed at its work. Internal to the theme.
			 */
			do_action( 'flyleaf_work_interrupted' );
		}

		return $callback( $lock->renew( ... ) );
	} finally {
		remove_action( 'shutdown', $expire );
		$lock->release();
	}
}

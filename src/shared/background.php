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
 */
function run_locked( string $name, int $seconds, callable $callback ): mixed {
	require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
	if ( ! WP_Upgrader::create_lock( $name, $seconds ) ) {
		return null;
	}

	// A fatal error or wp_die() skips `finally`, and the next try would have to wait.
	$unlock = static function () use ( $name ): void {
		WP_Upgrader::release_lock( $name );
	};
	add_action( 'shutdown', $unlock );

	try {
		return $callback();
	} finally {
		remove_action( 'shutdown', $unlock );
		$unlock();
	}
}

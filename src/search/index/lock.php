<?php
/**
 * Lets one process at a time write to the index, across servers.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Shared\Database_Error;

/**
 * How long a killed process blocks the others. A batch takes well under a second.
 */
const LOCK_SECONDS = 15;

/**
 * Runs a callback under the lock, unless another process holds it.
 *
 * @param callable(callable(): void): void $callback Gets a function that extends the lock, and throws if it was lost.
 * @return bool Whether the callback ran.
 */
function with_lock( callable $callback ): bool {
	$holder = new_lock_value();
	if ( ! take_lock( $holder ) ) {
		return false;
	}

	$renew_lock = static function () use ( &$holder ): void {
		$renewed = new_lock_value();
		if ( ! execute( "UPDATE {table} SET value = %s WHERE kind = 'lock' AND value = %s", array( $renewed, $holder ) ) ) {
			throw new Database_Error( __( 'Another process took over the search index.', 'flyleaf' ) ); // phpcs:ignore WordPress.Security.EscapeOutput -- Escaped where it is shown.
		}
		$holder = $renewed;
	};

	try {
		$callback( $renew_lock );
	} finally {
		execute( "DELETE FROM {table} WHERE kind = 'lock' AND value = %s", array( $holder ) );
	}

	return true;
}

/**
 * Takes the lock if it is free or has expired.
 *
 * @param string $holder From new_lock_value().
 */
function take_lock( string $holder ): bool {
	return execute( "INSERT IGNORE INTO {table} ( kind, term, part, value ) VALUES ( 'lock', '', 0, %s )", array( $holder ) )
		|| execute( "UPDATE {table} SET value = %s WHERE kind = 'lock' AND value < %s", array( $holder, time() . ' ' ) );
}

/**
 * Returns a new lock's value: its expiry time and a token.
 */
function new_lock_value(): string {
	return ( time() + LOCK_SECONDS ) . ' ' . new_token();
}

/**
 * Returns a random token.
 */
function new_token(): string {
	return bin2hex( random_bytes( 8 ) );
}

<?php
/**
 * Lets one process at a time write to the index, across servers.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

/**
 * How long a killed process blocks the others. A batch takes well under a second.
 */
const LOCK_SECONDS = 15;

/**
 * Does some work unless another process is at it.
 *
 * @param callable(callable(): void): void $work Gets a function that extends the lock, and throws if it was lost.
 * @return bool Whether the work was done.
 */
function with_lock( callable $work ): bool {
	$holder = new_lock_value();
	if ( ! take_lock( $holder ) ) {
		return false;
	}

	$keep_lock = static function () use ( &$holder ): void {
		$renewed = new_lock_value();
		if ( ! execute( "UPDATE {table} SET value = %s WHERE kind = 'lock' AND value = %s", array( $renewed, $holder ) ) ) {
			throw new Unavailable( esc_html__( 'Another process took over the search index.', 'flyleaf' ) );
		}
		$holder = $renewed;
	};

	try {
		$work( $keep_lock );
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
 * The time at which a lock taken now expires, and a token for its holder.
 */
function new_lock_value(): string {
	return ( time() + LOCK_SECONDS ) . ' ' . new_token();
}

/**
 * Text that no other process has.
 */
function new_token(): string {
	return bin2hex( random_bytes( 8 ) );
}

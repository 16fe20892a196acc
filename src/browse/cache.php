<?php
/**
 * Caches the index and the statistics in transients, with or without an object cache.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use Flyleaf\Book\Change;

use function Flyleaf\Shared\use_primary_database;

/**
 * The option that holds the cache's version. Any change to a review deletes it.
 */
const VERSION_OPTION = 'flyleaf_browse_version';

/**
 * Caches a callback's result until a review changes.
 *
 * @template T
 * @param string        $name     Names the transient. Each language has its own.
 * @param callable(): T $callback Computes the result.
 * @param array<mixed>  $depends  What else the result depends on.
 * @return T
 */
function cached_value( string $name, callable $callback, array $depends = array() ): mixed {
	$version = get_option( VERSION_OPTION );
	if ( ! $version ) {
		$version = wp_generate_uuid4();
		update_option( VERSION_OPTION, $version, false );
	}

	// Read before the callback runs, so that a change made meanwhile invalidates the result.
	$stamp     = array( $version, md5( reviews_sql() ), $depends );
	$transient = "flyleaf_browse_{$name}_" . get_locale();
	$cached    = get_transient( $transient );
	if ( is_array( $cached ) && ( $cached['stamp'] ?? null ) === $stamp ) {
		return $cached['value'];
	}

	use_primary_database();
	$value = $callback();
	set_transient( $transient, compact( 'stamp', 'value' ), DAY_IN_SECONDS );

	return $value;
}

/**
 * Invalidates every cached value.
 */
function clear_cache(): void {
	delete_option( VERSION_OPTION );
}

/**
 * Clears the cache after a change to a post. However many changes a request makes, this costs a few queries in all.
 */
function on_change( Change $change ): void {
	if ( 'post' !== ( $change->post_type ?? 'post' ) ) {
		return;
	}

	if ( get_option( VERSION_OPTION ) ) {
		clear_cache();
	}

	// Again at the end, as another request may cache a result before this one has made its last change.
	add_action( 'shutdown', __NAMESPACE__ . '\clear_cache', PHP_INT_MAX );
}

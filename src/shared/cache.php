<?php
/**
 * Caches results between requests, with or without an object cache.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * A non-persistent cache group.
 */
const REQUEST_CACHE = 'flyleaf-request';

/**
 * A longer result is compressed. Memcached takes at most 1 MB, and wpdb cannot check a longer query that is not ASCII.
 */
const MAX_PLAIN_BYTES = 500 * KB_IN_BYTES;

wp_cache_add_non_persistent_groups( REQUEST_CACHE );

/**
 * Caches a callback's result until the request ends, or until it changes a post or a term. A result that a failed query went into is not cached.
 *
 * @template T
 * @param array<mixed>  $key      Everything else that the result depends on.
 * @param callable(): T $callback Computes the result.
 * @return T
 */
function memoize( array $key, callable $callback ): mixed {
	$value = wp_cache_get( request_cache_key( $key ), REQUEST_CACHE, false, $is_found );
	if ( ! $is_found ) {
		$failures = query_failures();
		$value    = $callback();
		if ( query_failures() === $failures ) {
			// The callback may have changed something itself.
			wp_cache_set( request_cache_key( $key ), $value, REQUEST_CACHE );
		}
	}

	return $value;
}

/**
 * Names a result in REQUEST_CACHE.
 *
 * @param array<mixed> $key As for memoize().
 */
function request_cache_key( array $key ): string {
	$versions = array_map( 'wp_cache_get_last_changed', array( 'posts', 'terms', REQUEST_CACHE ) );

	return md5( (string) wp_json_encode( array( $key, $versions ) ) );
}

/**
 * Discards every memoized result.
 */
function forget_memoized(): void {
	wp_cache_set_last_changed( REQUEST_CACHE );
}

/**
 * Caches a callback's result in a transient, until its group is invalidated. Null is not cached, nor a result that a failed query went into.
 *
 * @template T
 * @param string        $name     Names the transient, so it must be one of a limited set.
 * @param callable(): T $callback Computes the result.
 * @param array<mixed>  $depends  What else the result depends on.
 * @return T
 */
function remember( string $group, string $name, callable $callback, array $depends, int $seconds ): mixed {
	// Read before the callback runs, so that a change made meanwhile invalidates the result.
	$stamp  = array( cache_version( $group ), $depends );
	$cached = get_transient( "flyleaf_{$group}_$name" );
	if ( is_array( $cached ) && ( $cached['stamp'] ?? null ) === $stamp ) {
		return isset( $cached['packed'] ) ? unpack_value( $cached['packed'] ) : $cached['value'];
	}

	use_primary_database();
	$failures = query_failures();
	$value    = $callback();
	if ( null !== $value && query_failures() === $failures ) {
		set_transient( "flyleaf_{$group}_$name", compact( 'stamp' ) + pack_value( $value ), $seconds );
	}

	return $value;
}

/**
 * Prepares a result for a transient.
 *
 * @return array{value: mixed}|array{packed: string}
 */
function pack_value( mixed $value ): array {
	$text = (string) maybe_serialize( $value );
	if ( strlen( $text ) <= MAX_PLAIN_BYTES || ! function_exists( 'gzdeflate' ) ) {
		return compact( 'value' );
	}

	// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- The options table holds only text.
	return array( 'packed' => base64_encode( (string) gzdeflate( $text ) ) );
}

/**
 * Reads a result that pack_value() compressed.
 */
function unpack_value( string $packed ): mixed {
	// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- As above.
	return maybe_unserialize( (string) gzinflate( base64_decode( $packed ) ) );
}

/**
 * Returns a token that changes when a group is invalidated.
 */
function cache_version( string $group ): string {
	$version = get_option( "flyleaf_{$group}_version" );
	if ( ! $version ) {
		$version = wp_generate_uuid4();
		update_option( "flyleaf_{$group}_version", $version, false );
	}

	return (string) $version;
}

/**
 * Invalidates a group. However often a request calls it, that costs a few queries in all.
 */
function invalidate( string $group ): void {
	static $finishers = array();

	forget_memoized();
	if ( get_option( "flyleaf_{$group}_version" ) ) {
		delete_option( "flyleaf_{$group}_version" );
	}

	// Again at the end, as another request may cache a result before this one has made its last change.
	$finishers[ $group ] ??= static function () use ( $group ): void {
		delete_option( "flyleaf_{$group}_version" );
	};
	add_action( 'shutdown', $finishers[ $group ], PHP_INT_MAX );
}

/**
 * Empties the request's own copy of the object cache, so that a long task's memory does not grow.
 */
function free_runtime_cache(): void {
	if ( wp_cache_supports( 'flush_runtime' ) ) {
		wp_cache_flush_runtime();
	}
}

<?php
/**
 * Caches the steps of a search.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use function Flyleaf\Shared\invalidate;
use function Flyleaf\Shared\remember;

const CACHE_GROUP = 'flyleaf-search';

/**
 * A non-persistent cache group.
 */
const REQUEST_CACHE = 'flyleaf-request';

/**
 * Caches a callback's result until a post, a term or the index changes.
 *
 * @template T
 * @param array<mixed>  $key      Everything else that the result depends on.
 * @param callable(): T $callback Computes the result.
 * @param bool          $persist  Whether later requests may reuse it. Never for a key that a visitor chose: those are unbounded.
 * @return T
 */
function cached_result( array $key, callable $callback, bool $persist = false ): mixed {
	$name  = md5( wp_json_encode( $key ) . content_version() );
	$group = $persist ? CACHE_GROUP : REQUEST_CACHE;
	$value = wp_cache_get( $name, $group, false, $is_found );
	if ( ! $is_found ) {
		$value = $callback();
		wp_cache_set( $name, $value, $group, HOUR_IN_SECONDS );
	}

	return $value;
}

/**
 * Caches the filter counts of a large list, even on a site that has no object cache.
 *
 * @template K of array-key
 * @param array<mixed>              $key      Everything else that the counts depend on.
 * @param callable(): array<K, int> $callback Counts.
 * @return array<K, int>
 */
function cached_counts( array $key, callable $callback ): array {
	$hash = md5( (string) wp_json_encode( $key ) );

	// Lists share 256 transients, since visitors can ask for any number of them.
	return remember( 'counts', substr( $hash, 0, 2 ), $callback, array( $hash ), HOUR_IN_SECONDS );
}

/**
 * Caches the ids of a loop's posts, likewise. A broad search needs all of them.
 *
 * @param array<mixed>       $key      Everything else that the list depends on.
 * @param callable(): string $callback Lists the ids, with commas.
 */
function cached_list( array $key, callable $callback ): string {
	$hash = md5( (string) wp_json_encode( $key ) );

	// These are long, so they share only 16 transients.
	return remember( 'counts', "list_$hash[0]", $callback, array( $hash ), HOUR_IN_SECONDS );
}

/**
 * Changes whenever a post, a term or the index does.
 */
function content_version(): string {
	return implode( ' ', array_map( 'wp_cache_get_last_changed', array( 'posts', 'terms', CACHE_GROUP ) ) );
}

/**
 * Invalidates every cached result.
 */
function clear_results_cache(): void {
	wp_cache_set_last_changed( CACHE_GROUP );
	invalidate( 'counts' );
}

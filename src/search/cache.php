<?php
/**
 * Keeps the steps of a search in the object cache.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

const CACHE_GROUP = 'flyleaf-search';

/**
 * Holds what is true of this request only.
 */
const REQUEST_CACHE = 'flyleaf-request';

/**
 * Does some work once, until a post, a term or the index changes.
 *
 * @template T
 * @param array<mixed>  $key     All that the result depends on besides.
 * @param callable(): T $work    Does the work.
 * @param bool          $persist Whether later requests may reuse it. Not if a visitor chose the key: there is no end to those.
 * @return T
 */
function remember( array $key, callable $work, bool $persist = false ): mixed {
	$name  = md5( wp_json_encode( $key ) . content_version() );
	$group = $persist ? CACHE_GROUP : REQUEST_CACHE;
	$value = wp_cache_get( $name, $group, false, $is_found );
	if ( ! $is_found ) {
		$value = $work();
		wp_cache_set( $name, $value, $group, HOUR_IN_SECONDS );
	}

	return $value;
}

/**
 * Changes whenever a post, a term or the index does.
 */
function content_version(): string {
	return implode( ' ', array_map( 'wp_cache_get_last_changed', array( 'posts', 'terms', CACHE_GROUP ) ) );
}

/**
 * Outdates all that was remembered.
 */
function forget_results(): void {
	wp_cache_set_last_changed( CACHE_GROUP );
}

<?php
/**
 * Caches the index and the statistics.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use Flyleaf\Book\Change;

use function Flyleaf\Query\reviews_sql;
use function Flyleaf\Shared\invalidate;
use function Flyleaf\Shared\remember;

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
	return remember( 'browse', $name . '_' . get_locale(), $callback, array( md5( reviews_sql() ), $depends ), DAY_IN_SECONDS );
}

/**
 * Invalidates every cached value.
 */
function clear_cache(): void {
	invalidate( 'browse' );
}

/**
 * Clears the cache after a change to a post.
 */
function on_change( Change $change ): void {
	if ( 'post' === ( $change->post_type ?? 'post' ) ) {
		clear_cache();
	}
}

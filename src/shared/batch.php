<?php
/**
 * Does one request's share of work that takes many. batch.ts asks for the rest.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use Generator;
use WP_Post;

/**
 * How long a request works on a batch.
 */
const TIME_BUDGET_SECONDS = 4;

/**
 * Works on items in order until the time is up. The first is always done, so that every request gets further.
 *
 * A failed query ends the batch early, and what was done is still reported. The next request starts with the item
 * that failed, and reports the error if it happens again.
 *
 * @template K of array-key
 * @template Item
 * @template Result
 * @param iterable<K, Item>         $items    The items.
 * @param callable(Item, K): Result $work     Does one. A problem with that item alone belongs in its result.
 * @param float|null                $deadline When to stop, as from microtime(). By default, after the time budget.
 * @return array<K, Result> For the items that were done.
 * @throws Database_Error If a query fails before any item is done.
 */
function process_batch( iterable $items, callable $work, ?float $deadline = null ): array {
	$deadline ??= microtime( true ) + TIME_BUDGET_SECONDS;
	$results    = array();

	try {
		foreach ( $items as $key => $item ) {
			$results[ $key ] = $work( $item, $key );
			if ( microtime( true ) > $deadline ) {
				break;
			}
		}
	} catch ( Database_Error $error ) {
		if ( ! $results ) {
			throw $error;
		}
	}

	return $results;
}

/**
 * Where a batch that goes through posts by ID has got to.
 *
 * @param int[] $ids   The posts that were left before it.
 * @param int[] $done  Those that it did. None if another request held the lock.
 * @param int   $after The ID that it started after.
 * @param int   $more  How many were left beyond `$ids`.
 * @return array{next: int|null, remaining: int} `next` is the `after` for the rest.
 */
function batch_cursor( array $ids, array $done, int $after = 0, int $more = 0 ): array {
	$last      = max( array( $after, ...$done ) );
	$remaining = $more + count( array_filter( $ids, fn( int $id ) => $id > $last ) );

	return array(
		'next'      => $remaining ? $last : null,
		'remaining' => $remaining,
	);
}

/**
 * Loads posts with their meta a few at a time, and forgets them again, so that memory does not grow.
 *
 * @param int[]       $ids        The posts. One that has been deleted is left out.
 * @param int<1, max> $chunk_size How many are in memory at once.
 * @return Generator<int, WP_Post> By ID.
 */
function each_post( array $ids, int $chunk_size = 200, bool $with_terms = false ): Generator {
	foreach ( array_chunk( $ids, $chunk_size ) as $index => $chunk ) {
		if ( $index ) {
			free_runtime_cache();
		}
		prime_posts( $chunk, $with_terms );

		yield from array_column( array_filter( array_map( 'get_post', $chunk ) ), null, 'ID' );
	}
}

/**
 * Runs some work, and counts the posts of the terms that it changed once, at the end.
 *
 * @template T
 * @param callable(): T $work The work.
 * @return T What it returns.
 */
function with_deferred_term_counts( callable $work ): mixed {
	wp_defer_term_counting( true );
	try {
		return $work();
	} finally {
		check_queries( fn() => wp_defer_term_counting( false ) );
	}
}

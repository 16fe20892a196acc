<?php
/**
 * Keeps a built index current: a change is queued, and written before the next search or when its request ends.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Book\Change;
use Flyleaf\Search\Criteria;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Shared\forget_memoized;
use function Flyleaf\Shared\is_active_theme;
use function Flyleaf\Shared\is_job_done;
use function Flyleaf\Shared\is_listed_type;
use function Flyleaf\Shared\reopen_job;
use function Flyleaf\Shared\request_cache_key;
use function Flyleaf\Shared\with_job_lock;
use function Flyleaf\Shared\work_on_job;

use const Flyleaf\Shared\REQUEST_CACHE;

/**
 * Queues the posts whose entries a change affects.
 */
function queue_change( Change $change ): void {
	if ( ! is_listed_type( (string) $change->post_type ) ) {
		return;
	}

	if ( $change->post_ids && ( Change::POST_TERMS !== $change->kind || in_array( $change->taxonomy, Criteria::TAXONOMIES, true ) ) ) {
		Queue::add( ...$change->post_ids );
	}
	forget_memoized();
}

/**
 * Whether searches can use the index. A short queue is processed first.
 */
function is_ready(): bool {
	$cached = wp_cache_get( 'index', REQUEST_CACHE );
	if ( is_array( $cached ) && request_cache_key( array() ) === $cached['version'] ) {
		return $cached['is_ready'];
	}

	Queue::requeue_changed();
	$state = State::read();
	if ( $state->is_usable() && ! $state->is_complete() ) {
		$state = process_queue();
	}

	$is_ready = $state->is_usable() && is_active_theme();
	$is_due   = ! $state->is_complete();
	$version  = request_cache_key( array() );
	wp_cache_set( 'index', compact( 'version', 'is_ready', 'is_due' ), REQUEST_CACHE );

	return $is_ready;
}

/**
 * Writes one batch after a request that changed a post or found the index incomplete.
 */
function catch_up(): void {
	$cached = wp_cache_get( 'index', REQUEST_CACHE );
	if ( ! Queue::requeue_changed() && empty( $cached['is_due'] ) ) {
		return;
	}

	wp_cache_delete( 'index', REQUEST_CACHE );
	process_queue();

	// The runner may have spent this request's time on earlier jobs.
	if ( ! is_job_done( JOB ) ) {
		work_on_job( JOB, 0 );
	}
}

/**
 * Writes one batch to an index that has been built, and leaves the rest to its job. A visitor never sees a failure.
 */
function process_queue(): State {
	try {
		if ( is_job_done( JOB ) && is_active_theme() ) {
			with_job_lock( JOB, index_next_batch( ... ) );
		}
	} catch ( Database_Error ) {
		// The posts stay in the queue.
		return check_state();
	}

	return check_state();
}

/**
 * Reads the state, and gives the job whatever is left to do.
 */
function check_state(): State {
	$state = State::read();
	if ( ! $state->is_complete() ) {
		reopen_job( JOB, 0 );
	}

	return $state;
}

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
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\reopen_job;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\with_job_lock;
use function Flyleaf\Shared\work_on_job;

/**
 * Queues the posts whose entries a change affects.
 */
function queue_change( Change $change ): void {
	if ( ! is_listed_type( (string) $change->post_type ) ) {
		return;
	}

	if ( $change->post_ids && ( Change::POST_TERMS !== $change->kind || in_array( $change->taxonomy, Criteria::TAXONOMIES, true ) ) ) {
		Queue::add( ...$change->post_ids );
		add_action( 'shutdown', __NAMESPACE__ . '\catch_up' );
	}
	forget_memoized();
}

/**
 * Whether searches can use the index.
 */
function is_ready(): bool {
	return memoize( array( 'is_index_ready' ), prepare_for_search( ... ) );
}

/**
 * Writes a short queue now, and anything else once the visitor has their page.
 *
 * @return bool Whether the index can be used.
 */
function prepare_for_search(): bool {
	Queue::requeue_changed();
	$queued = check_queue();
	if ( $queued && is_usable( $queued ) ) {
		catch_up();
		$queued = check_queue();
	}
	if ( 0 !== $queued ) {
		add_action( 'shutdown', __NAMESPACE__ . '\catch_up' );
	}

	return is_usable( $queued );
}

/**
 * Whether the index is current enough. It may be one batch behind, while another process writes that.
 *
 * @param int|null $queued From check_queue().
 */
function is_usable( ?int $queued ): bool {
	return null !== $queued && $queued <= BATCH_SIZE;
}

/**
 * Writes one batch, and leaves the rest to the job. A visitor never sees a failure: the posts stay in the queue.
 */
function catch_up(): void {
	Queue::requeue_changed();
	if ( check_queue() ) {
		Database_Error::suppress( fn() => with_job_lock( JOB, index_next_batch( ... ) ) );
	}

	$left = check_queue();
	if ( $left ) {
		reopen_job( JOB, $left );
	} elseif ( ! is_job_done( JOB ) ) {
		// The runner may have spent this request's time on earlier jobs.
		work_on_job( JOB, 0 );
	}
}

/**
 * How many posts a built index is behind, or null if there is none to use. One that has been lost is built again.
 */
function check_queue(): ?int {
	if ( ! is_job_done( JOB ) || ! is_active_theme() ) {
		return null;
	}

	try {
		$queued = Queue::length();
	} catch ( Database_Error ) {
		return null;
	}

	if ( null === $queued ) {
		restart_job( JOB );
	}

	return $queued;
}

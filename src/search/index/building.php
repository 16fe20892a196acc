<?php
/**
 * The job that builds the index: it queues every post, and then writes the queue a batch at a time.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Shared\Database_Error;
use Flyleaf\Shared\Job;

use function Flyleaf\Shared\forget_memoized;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\table_exists;

const JOB = 'flyleaf_build_search_index';

const BATCH_SIZE = 200;

/**
 * Long posts end a batch early, which bounds its time.
 */
const BATCH_BYTES = 1000000;

/**
 * How much of a batch's text is indexed at once, which bounds its memory.
 */
const CHUNK_BYTES = 250000;

/**
 * Describes the job. Its cursor only counts the batches, since the queue holds what is left.
 */
function job(): Job {
	return new Job(
		JOB,
		build_step( ... ),
		version: State::signature( ... ),
		progress: fraction_indexed( ... ),
		lock_seconds: 15
	);
}

/**
 * The job's step.
 *
 * @param callable(): void $renew_lock From the runner.
 */
function build_step( ?int $batches, callable $renew_lock ): ?int {
	if ( null === $batches ) {
		reset_table();
	}
	Queue::requeue_changed();

	return index_next_batch( $renew_lock ) ? null : (int) $batches + 1;
}

/**
 * Creates or empties the table, and queues every post.
 */
function reset_table(): void {
	if ( ! table_exists( table() ) ) {
		create_table();
	}

	// Types are never dropped, since some are registered only in certain requests.
	$state      = State::read_or_throw();
	$post_types = array_merge( $state->post_types, $state->new_post_types() );

	execute( 'DELETE FROM {table}' );
	Queue::add_all( $post_types );
	State::save( $post_types );
}

/**
 * Writes the next posts in the queue. The caller holds the job's lock.
 *
 * @param callable(): void $renew_lock From the runner.
 * @return bool Whether they were the last.
 */
function index_next_batch( callable $renew_lock ): bool {
	$state = State::read_or_throw();
	if ( ! $state->is_current ) {
		// Someone has emptied or dropped the table.
		discard();
		return false;
	}

	if ( $state->new_post_types() ) {
		Queue::add_all( $state->new_post_types() );
		State::save( array_merge( $state->post_types, $state->new_post_types() ) );
		$state = State::read_or_throw();
	}

	$left = $state->queued;
	try {
		foreach ( Queue::next() as $tokens ) {
			write_posts( array_keys( $tokens ), $state->post_types, $renew_lock );
			Queue::finish( $tokens );
			$left -= count( $tokens );
		}
	} finally {
		forget_memoized();
	}

	return $left <= 0;
}

/**
 * How much of the site is in the index, from 0 to 1.
 */
function fraction_indexed(): float {
	$state = State::read();

	return $state->is_current ? max( 0, 1 - $state->queued / max( 1, count_searchable_posts() ) ) : 0;
}

/**
 * How many posts a complete index has.
 */
function count_searchable_posts(): int {
	$public = get_post_stati( array( 'public' => true ) );
	$total  = 0;
	foreach ( searchable_post_types() as $type ) {
		$total += (int) array_sum( array_intersect_key( (array) wp_count_posts( $type ), $public ) );
	}

	return $total;
}

/**
 * Stops searches from using the index until it has been built again.
 */
function discard(): void {
	try {
		execute( "DELETE FROM {table} WHERE kind = 'state'" );
	} catch ( Database_Error ) {
		// The restart is enough.
		return;
	} finally {
		restart_job( JOB );
		forget_memoized();
	}
}

/**
 * Drops the index's table.
 */
function uninstall(): void {
	discard();
	try {
		execute( 'DROP TABLE IF EXISTS {table}' );
	} catch ( Database_Error ) {
		// The next build empties it.
		return;
	}
}

/**
 * Adds the table to those that core drops when a site is deleted from a network.
 *
 * @param string[] $tables The site's tables.
 * @return string[]
 */
function add_table_to_drop( array $tables ): array {
	return array_merge( $tables, array( table() ) );
}

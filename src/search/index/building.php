<?php
/**
 * Builds the index and keeps it current, a batch at a time. Both are a matter of emptying the queue.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Search\forget_results;
use function Flyleaf\Shared\use_primary_database;

const BATCH_SIZE = 200;

/**
 * Long posts end a batch early, which bounds its memory.
 */
const BATCH_BYTES = 1000000;

/**
 * Does one batch, and first starts over if the index is missing or out of date.
 *
 * @param bool $start_over Whether to do that in any case.
 * @return bool False if another process is at work.
 * @throws Unavailable If the database refuses.
 */
function run_batch( bool $start_over = false ): bool {
	Queue::confirm();

	$work = static function ( callable $keep_lock ) use ( $start_over ): void {
		use_primary_database();

		$state = State::read();
		// Types are never dropped, since some are registered only in certain requests.
		$post_types = array_merge( $state->post_types, $state->new_post_types() );
		if ( $start_over || ! $state->is_current ) {
			reset_table( $post_types );
			$state = State::read();
		} elseif ( $post_types !== $state->post_types ) {
			Queue::add_all( $state->new_post_types() );
			State::save( $post_types, $state->is_built );
			$state = State::read();
		}

		$tokens = $state->is_current ? Queue::next() : array();
		if ( $tokens ) {
			write_posts( array_keys( $tokens ), $state->post_types, $keep_lock );
			Queue::finish( $tokens );
		}
		if ( $state->is_current && ! $state->is_built && count( $tokens ) >= $state->queued ) {
			$keep_lock();
			State::save( $state->post_types, true );
		}
	};

	try {
		return with_lock( $work );
	} catch ( Unavailable ) {
		create_table();
		return with_lock( $work );
	} finally {
		forget_results();
	}
}

/**
 * Empties the index and queues every post. The state goes first and comes last, so a half-done reset is done again.
 *
 * @param string[] $post_types The types to cover.
 */
function reset_table( array $post_types ): void {
	execute( "DELETE FROM {table} WHERE kind = 'state'" );
	execute( "DELETE FROM {table} WHERE kind <> 'lock'" );
	Queue::add_all( $post_types );
	State::save( $post_types, false );
}

/**
 * Runs batches until the index is complete or the time is up. There is at least one.
 *
 * @param float $seconds    How long to go on.
 * @param bool  $start_over Whether to begin from nothing.
 * @throws Unavailable If the database refuses.
 */
function build( float $seconds, bool $start_over = false ): State {
	$end = microtime( true ) + $seconds;

	do {
		if ( run_batch( $start_over ) ) {
			$start_over = false;
		} elseif ( $seconds > 0 ) {
			usleep( 100000 );
		}
		$state = State::read();
	} while ( ( $start_over || ! $state->is_complete() ) && microtime( true ) < $end );

	return $state;
}

/**
 * Marks the index as out of date, so that the next batch starts over.
 */
function discard(): void {
	try {
		execute( "DELETE FROM {table} WHERE kind = 'state'" );
	} catch ( Unavailable ) {
		return;
	} finally {
		forget_results();
	}
}

/**
 * Removes every trace of the index.
 */
function uninstall(): void {
	wp_clear_scheduled_hook( BUILD_EVENT );
	discard();
	try {
		execute( 'DROP TABLE IF EXISTS {table}' );
	} catch ( Unavailable ) {
		// Without its state, a table that cannot be dropped is not trusted again.
		return;
	}
}

<?php
/**
 * Builds the index and keeps it current, a batch at a time. Both work by processing the queue.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Shared\Database_Error;

use function Flyleaf\Search\clear_results_cache;
use function Flyleaf\Shared\use_primary_database;

const BATCH_SIZE = 200;

/**
 * Long posts end a batch early, which bounds its memory.
 */
const BATCH_BYTES = 1000000;

/**
 * Processes one batch. A missing or outdated index is reset first.
 *
 * @param bool $start_over Whether to reset it in any case.
 * @return bool False if another process holds the lock.
 * @throws Database_Error If the database refuses.
 */
function run_batch( bool $start_over = false ): bool {
	Queue::requeue_changed();

	$callback = static function ( callable $renew_lock ) use ( $start_over ): void {
		use_primary_database();

		$state = State::read_or_throw();
		// Types are never dropped, since some are registered only in certain requests.
		$post_types = array_merge( $state->post_types, $state->new_post_types() );
		if ( $start_over || ! $state->is_current ) {
			reset_table( $post_types );
			$state = State::read_or_throw();
		} elseif ( $post_types !== $state->post_types ) {
			Queue::add_all( $state->new_post_types() );
			State::save( $post_types, $state->is_built );
			$state = State::read_or_throw();
		}

		$tokens = $state->is_current ? Queue::next() : array();
		if ( $tokens ) {
			write_posts( array_keys( $tokens ), $state->post_types, $renew_lock );
			Queue::finish( $tokens );
		}
		if ( $state->is_current && ! $state->is_built && count( $tokens ) >= $state->queued ) {
			$renew_lock();
			State::save( $state->post_types, true );
		}
	};

	try {
		return with_lock( $callback );
	} catch ( Database_Error ) {
		create_table();
		return with_lock( $callback );
	} finally {
		clear_results_cache();
	}
}

/**
 * Empties the index and queues every post. The state row is deleted first and saved last, so an interrupted reset is repeated.
 *
 * @param string[] $post_types The types to cover.
 */
function reset_table( array $post_types ): void {
	execute( "DELETE FROM {table} WHERE kind = 'state'" );
	execute( "DELETE FROM {table} WHERE kind <> 'lock'" );
	wp_clear_scheduled_hook( RESTART_EVENT );
	Queue::add_all( $post_types );
	State::save( $post_types, false );
}

/**
 * Runs batches until the index is complete or the time is up. There is at least one.
 *
 * @param bool $start_over Whether to reset the index first.
 * @throws Database_Error If the database refuses.
 */
function build( float $seconds, bool $start_over = false ): State {
	$end = microtime( true ) + $seconds;

	do {
		if ( run_batch( $start_over ) ) {
			$start_over = false;
		} elseif ( $seconds > 0 ) {
			usleep( 100000 );
		}
		$state = State::read_or_throw();
	} while ( ( $start_over || ! $state->is_complete() ) && microtime( true ) < $end );

	return $state;
}

/**
 * Marks the index as out of date, so that the next batch starts over.
 */
function discard(): void {
	try {
		execute( "DELETE FROM {table} WHERE kind = 'state'" );
	} catch ( Database_Error ) {
		return;
	} finally {
		clear_results_cache();
	}
}

/**
 * Drops the index's table and its scheduled events.
 */
function uninstall(): void {
	wp_clear_scheduled_hook( BUILD_EVENT );
	wp_clear_scheduled_hook( RESTART_EVENT );
	discard();
	try {
		execute( 'DROP TABLE IF EXISTS {table}' );
	} catch ( Database_Error ) {
		// Without its state, a table that cannot be dropped is not trusted again.
		return;
	}
}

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

use function Flyleaf\Book\Blocks\can_hide_blocks;
use function Flyleaf\Book\searchable_meta_keys;
use function Flyleaf\Shared\forget_memoized;
use function Flyleaf\Shared\listed_types_sql;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\table_exists;

const JOB = 'flyleaf_build_search_index';

const BATCH_SIZE = 200;

/**
 * Long posts end a batch early, which bounds its time.
 */
const BATCH_BYTES = 1000000;

/**
 * How much of a batch's text is indexed at once. This much takes up to about 20 MB, or 45 MB if it is Chinese.
 */
const CHUNK_BYTES = 500000;

/**
 * Raise it when the entries of a post change shape. Every site then rebuilds.
 */
const FORMAT = '9';

/**
 * Describes the job.
 */
function job(): Job {
	return new Job(
		JOB,
		build_step( ... ),
		version: index_version( ... ),
		progress: fn( int $left ) => max( 0, 1 - $left / max( 1, count_searchable_posts() ) ),
		table: table( ... ),
		is_daily: true,
		lock_seconds: 15
	);
}

/**
 * Hashes everything that decides a post's entries. It must be the same in every request, so it leaves out the language.
 */
function index_version(): string {
	$searchable = searchable_meta_keys();
	sort( $searchable );

	return md5( (string) wp_json_encode( array( FORMAT, $searchable, can_hide_blocks() ) ) );
}

/**
 * The job's step.
 *
 * @param int|null         $left       How many posts the last step left. Null starts again, and 0 is the daily check.
 * @param callable(): void $renew_lock From the runner.
 */
function build_step( ?int $left, callable $renew_lock ): ?int {
	if ( null === $left || ! table_exists( table() ) ) {
		reset_table();
	} elseif ( 0 === $left ) {
		Queue::add_missing();
	}
	Queue::requeue_changed();
	index_next_batch( $renew_lock );
	$left = Queue::length();

	return $left ? $left : null;
}

/**
 * Creates or empties the table, and queues every post.
 */
function reset_table(): void {
	if ( ! table_exists( table() ) ) {
		create_table();
	}

	execute( 'DELETE FROM {table}' );
	Queue::add_missing();
	upsert( array( array( 'state', '', 0, FORMAT ) ) );
}

/**
 * Writes the next posts in the queue. The caller holds the job's lock.
 *
 * @param callable(): void $renew_lock From the runner.
 */
function index_next_batch( callable $renew_lock ): void {
	foreach ( Queue::next() as $tokens ) {
		write_posts( array_keys( $tokens ), $renew_lock );
		Queue::finish( $tokens );
		forget_memoized();
	}
}

/**
 * How many posts a complete index has.
 */
function count_searchable_posts(): int {
	global $wpdb;

	$sql = "SELECT COUNT(*) FROM $wpdb->posts WHERE " . published_sql() . ' AND ' . listed_types_sql();

	return (int) Database_Error::suppress( fn() => select_value( $sql ) );
}

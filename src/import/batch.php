<?php
/**
 * Imports one batch of rows.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use Flyleaf\Import\Matching\Matcher;
use Flyleaf\Import\Save\References;
use Flyleaf\Shared\Database_Error;
use WP_Error;

use function Flyleaf\Import\Save\check_plain_text;
use function Flyleaf\Import\Save\create_post;
use function Flyleaf\Import\Save\finish_post;
use function Flyleaf\Import\Save\link_arrivals;
use function Flyleaf\Import\Save\post_meta;
use function Flyleaf\Import\Save\update_existing;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\mark_as_import;
use function Flyleaf\Shared\process_batch;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\with_deferred_term_counts;

use const Flyleaf\Shared\TIME_BUDGET_SECONDS;

const LOCK        = 'flyleaf_import';
const CHECK_EVENT = 'flyleaf_check_import';

/**
 * How long a killed request blocks other imports.
 */
const LOCK_TIMEOUT_SECONDS = 30;

/**
 * Does a request's share of an import or an undo, unless another request holds the lock.
 *
 * @template T
 * @param callable(): T $work The work.
 * @return T|null Null if it did not run.
 */
function take_turn( callable $work ): mixed {
	$turn = function () use ( $work ): mixed {
		schedule_check();

		return with_deferred_term_counts( $work );
	};

	return run_locked( LOCK, LOCK_TIMEOUT_SECONDS, $turn );
}

/**
 * Has WP-Cron look at the lock soon, in case this request is killed and nobody resumes the import.
 */
function schedule_check(): void {
	if ( ! wp_next_scheduled( CHECK_EVENT ) ) {
		wp_schedule_single_event( time() + 2 * LOCK_TIMEOUT_SECONDS, CHECK_EVENT );
	}
}

/**
 * Takes over the lock of a killed request, which has its terms counted. While the lock is held, it looks again later.
 */
function check_lock(): void {
	try {
		$was_free = run_locked( LOCK, LOCK_TIMEOUT_SECONDS, fn() => true );
	} catch ( Database_Error ) {
		$was_free = false;
	}

	if ( ! $was_free ) {
		schedule_check();
	}
}

/**
 * Imports as many rows as the time budget allows. Call it through take_turn().
 *
 * @param string       $source   Where the file came from.
 * @param string       $status   `draft` or `publish`.
 * @param array<mixed> $raw_rows The rows as sent.
 * @return list<array<string, mixed>> Each is a RowOutcome of types.ts.
 */
function import_rows( string $import_id, string $source, string $status, array $raw_rows ): array {
	$deadline = microtime( true ) + TIME_BUDGET_SECONDS;

	mark_as_import();
	$rows    = array_map( fn( mixed $row ) => Row::from_request( $source, $row ), $raw_rows );
	$matcher = new Matcher( array_filter( $rows, fn( $row ) => $row instanceof Row ), $import_id );
	record_import( $import_id, $source );

	$import = fn( Row|WP_Error $row ): array => $row instanceof Row
		? import_row( $row, $matcher, $status, $import_id )
		: outcome( 'failed', $row );

	$outcomes = array();
	$arrivals = array();
	foreach ( process_batch( $rows, $import, $deadline ) as $index => $outcome ) {
		$row        = $rows[ $index ];
		$outcomes[] = array( 'line' => (int) ( $raw_rows[ $index ]['line'] ?? 0 ) ) + $outcome;
		if ( $row instanceof Row && $row->post && $outcome['postId'] && ! isset( $outcome['textDiffers'] ) ) {
			$arrivals[ $row->key() ] = $outcome['postId'];
		}
	}

	if ( $arrivals ) {
		link_arrivals( $arrivals );
	}

	return $outcomes;
}

/**
 * Imports a row unless its book is on the site.
 *
 * @param string $status `draft` or `publish`.
 * @return array{result: string, postId: int|null, message: string|null, textDiffers?: true, readingMessage?: string, updated?: true}
 */
function import_row( Row $row, Matcher $matcher, string $status, string $import_id ): array {
	$unfinished = check_queries( fn() => $matcher->find_unfinished( $row ) );
	$existing   = $unfinished ? null : check_queries( fn() => $matcher->find_existing( $row ) );
	if ( $existing ) {
		// First, since it may give the post the row's text.
		$reading = update_existing( $existing, $row, $status );
		if ( is_wp_error( $reading ) ) {
			return outcome( 'failed', $reading );
		}
		$notes = $existing->contains_text( $row->content )
			? array()
			: array( __( 'The review on your site does not have this row’s text. It was left as it is.', 'flyleaf' ) );
		// This tells the client that the post may belong to another row.
		$differs = $existing->has_same_text( $row->content ) ? array() : array( 'textDiffers' => true );

		return outcome( 'existing', $existing->id, $notes ) + $reading + $differs;
	}

	$references = new References( $row );
	$meta       = check_queries( fn() => post_meta( $row ) );
	$id         = check_plain_text( $row, $meta );
	$id       ??= $unfinished
		? finish_post( $unfinished, $row, $meta, $import_id )
		: create_post( $row, $meta, $references, $status, $import_id );
	if ( is_wp_error( $id ) ) {
		return outcome( 'failed', $id );
	}

	$matcher->add( $id, $row );

	$problems = $row->problems;
	if ( $references->is_incomplete() ) {
		$problems[] = __( 'A block in it refers to something that is not on this site, such as a pattern or a genre.', 'flyleaf' );
	}

	return outcome( 'created', $id, $problems );
}

/**
 * Builds a row's result for the response.
 *
 * @param string       $result   `created`, `existing` or `failed`.
 * @param int|WP_Error $post     Its post, or why it has none.
 * @param string[]     $problems What was left out, and why.
 * @return array{result: string, postId: int|null, message: string|null}
 */
function outcome( string $result, int|WP_Error $post, array $problems = array() ): array {
	$messages = is_wp_error( $post ) ? $post->get_error_messages() : $problems;

	return array(
		'result'  => $result,
		'postId'  => is_wp_error( $post ) ? null : $post,
		'message' => $messages ? implode( ' ', $messages ) : null,
	);
}

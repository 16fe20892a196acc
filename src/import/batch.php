<?php
/**
 * Imports one batch of rows.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use Flyleaf\Import\Matching\Matcher;
use WP_Error;

use function Flyleaf\Import\Save\create_post;
use function Flyleaf\Import\Save\finish_post;
use function Flyleaf\Import\Save\update_reading;
use function Flyleaf\Shared\mark_as_import;
use function Flyleaf\Shared\run_locked;

/**
 * A request's time budget. The client sends the remaining work again.
 */
const TIME_BUDGET_SECONDS = 4;

const LOCK = 'flyleaf_import';

/**
 * How long a killed request blocks other imports.
 */
const LOCK_TIMEOUT_SECONDS = 30;

/**
 * Imports as many rows as the time budget allows, or none while another request holds the lock.
 *
 * @param string       $source   Where the file came from.
 * @param string       $status   `draft` or `publish`.
 * @param array<mixed> $raw_rows The rows as sent.
 * @return array<array{line: int, result: string, postId: int|null, message: string|null, textDiffers?: true, readingMessage?: string, updated?: true}>
 */
function import_batch( string $import_id, string $source, string $status, array $raw_rows ): array {
	return run_locked( LOCK, LOCK_TIMEOUT_SECONDS, fn() => import_rows( $import_id, $source, $status, $raw_rows ) ) ?? array();
}

/**
 * Does the work of import_batch().
 *
 * @param array<mixed> $raw_rows The rows as sent.
 * @return array<array{line: int, result: string, postId: int|null, message: string|null, textDiffers?: true, readingMessage?: string, updated?: true}>
 */
function import_rows( string $import_id, string $source, string $status, array $raw_rows ): array {
	mark_as_import();
	wp_defer_term_counting( true );

	try {
		$deadline = microtime( true ) + TIME_BUDGET_SECONDS;
		$rows     = array_map( fn( mixed $row ) => Row::from_request( $source, $row ), $raw_rows );
		$matcher  = new Matcher( array_filter( $rows, fn( $row ) => $row instanceof Row ), $import_id );
		$outcomes = array();
		record_import( $import_id, $source );

		foreach ( $rows as $index => $row ) {
			$outcomes[] = array( 'line' => (int) ( $raw_rows[ $index ]['line'] ?? 0 ) )
				+ ( $row instanceof Row ? import_row( $row, $matcher, $status, $import_id ) : outcome( 'failed', $row ) );

			if ( microtime( true ) > $deadline ) {
				break;
			}
		}

		return $outcomes;
	} finally {
		wp_defer_term_counting( false );
	}
}

/**
 * Imports a row unless its book is on the site.
 *
 * @param string $status `draft` or `publish`.
 * @return array{result: string, postId: int|null, message: string|null, textDiffers?: true, readingMessage?: string, updated?: true}
 */
function import_row( Row $row, Matcher $matcher, string $status, string $import_id ): array {
	$unfinished = $matcher->find_unfinished( $row );
	$existing   = $unfinished ? null : $matcher->find_existing( $row );
	if ( $existing ) {
		// First, since it may give the post the row's text.
		$reading = update_reading( $existing, $row, $status );
		$notes   = $existing->contains_text( $row->content ) ? array() : array( __( 'The review on your site does not have this row’s text. It was left as it is.', 'flyleaf' ) );

		// `textDiffers` tells the client that the post may belong to another row.
		return outcome( 'existing', $existing->id, $notes ) + $reading + ( $existing->has_same_text( $row->content ) ? array() : array( 'textDiffers' => true ) );
	}

	$id = $unfinished ? finish_post( $unfinished, $row, $import_id ) : create_post( $row, $status, $import_id );
	if ( is_wp_error( $id ) ) {
		return outcome( 'failed', $id );
	}

	$matcher->add( $id, $row );

	return outcome( 'created', $id, $row->problems );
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

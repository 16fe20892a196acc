<?php
/**
 * Scans the site, for the dialog and for other clients.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Scan;

use const Flyleaf\Import\TIME_BUDGET_SECONDS;

/**
 * Holds the posts that a user's first page found, for the later pages.
 */
const PAGES_TRANSIENT = 'flyleaf_adoption_pages';

/**
 * Scans for as long as one request may.
 *
 * @param int $after Only posts with a higher ID.
 * @return array{rows: list<array<string, mixed>>, scanned: int, remaining: int, next: int|null} `next` is the `after` for the rest.
 */
function scan_after( Reader $reader, int $after ): array {
	$deadline = microtime( true ) + TIME_BUDGET_SECONDS / 2;
	$ids      = post_ids( $after );
	$rows     = array();
	$scanned  = 0;

	foreach ( load_posts( $ids ) as $post ) {
		$rows[] = $post ? $reader->read( $post ) : null;
		++$scanned;
		if ( microtime( true ) > $deadline ) {
			break;
		}
	}

	return array(
		'rows'      => array_values( array_filter( $rows ) ),
		'scanned'   => $scanned,
		'remaining' => count( $ids ) - $scanned,
		'next'      => $scanned < count( $ids ) ? $ids[ $scanned - 1 ] : null,
	);
}

/**
 * One page of all that there is to adopt. Counting takes a whole scan, so the later pages reuse the first one's.
 *
 * @return array{list<array<string, mixed>>, int} The rows, and how many there are in all.
 */
function scan_page( Reader $reader, int $page, int $per_page ): array {
	$stamp  = array( get_current_user_id(), $reader->mapping, $reader->order );
	$cached = $page > 1 ? get_transient( PAGES_TRANSIENT ) : null;
	$ids    = ( $cached['stamp'] ?? null ) === $stamp ? $cached['ids'] : null;

	if ( null === $ids ) {
		$ids = array();
		foreach ( load_posts( post_ids() ) as $id => $post ) {
			if ( $post && $reader->read( $post ) ) {
				$ids[] = $id;
			}
		}
		if ( count( $ids ) > $per_page ) {
			set_transient( PAGES_TRANSIENT, compact( 'stamp', 'ids' ), 5 * MINUTE_IN_SECONDS );
		} else {
			delete_transient( PAGES_TRANSIENT );
		}
	}

	$rows = array();
	foreach ( load_posts( array_chunk( $ids, max( 1, $per_page ) )[ $page - 1 ] ?? array() ) as $post ) {
		$rows[] = $post ? $reader->read( $post ) : null;
	}

	return array( array_values( array_filter( $rows ) ), count( $ids ) );
}

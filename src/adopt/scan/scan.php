<?php
/**
 * Scans the site, for the dialog and for other clients.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Scan;

use Flyleaf\Adopt\Source;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Import\each_post_where;
use function Flyleaf\Import\next_post_ids;
use function Flyleaf\Shared\batch_cursor;
use function Flyleaf\Shared\each_post;
use function Flyleaf\Shared\process_batch;
use function Flyleaf\Shared\select_value;

use const Flyleaf\Shared\TIME_BUDGET_SECONDS;

/**
 * How many posts are in memory at once. A page builder can keep a megabyte of meta for each.
 */
const CHUNK_SIZE = 40;

/**
 * Holds the posts that a user's first page found, for the later pages.
 */
const PAGES_TRANSIENT = 'flyleaf_adoption_pages';

/**
 * An SQL condition on the posts table: it is a post, or a plugin's review, and is not in the trash.
 */
function scanned_sql(): string {
	$types = implode( "','", array_map( 'sanitize_key', array( 'post', ...array_keys( Source::of_other_types() ) ) ) );

	return "post_type IN ( '$types' ) AND post_status NOT IN ( 'trash', 'auto-draft' )";
}

/**
 * Whether the site has anything to scan, other than the post that WordPress installs.
 */
function has_posts_to_scan(): bool {
	global $wpdb;

	$where = scanned_sql() . ' AND ( ID > 1 OR post_modified <> post_date )';
	try {
		return (bool) select_value( "SELECT ID FROM $wpdb->posts WHERE $where LIMIT 1" );
	} catch ( Database_Error ) {
		// The scan is offered, and reports its own errors.
		return true;
	}
}

/**
 * Scans for as long as one request may.
 *
 * @param int $after Only posts with a higher ID.
 * @return array{rows: list<array<string, mixed>>, scanned: int, remaining: int, next: int|null}
 */
function scan_after( Reader $reader, int $after ): array {
	$deadline           = microtime( true ) + TIME_BUDGET_SECONDS / 2;
	list( $ids, $more ) = next_post_ids( scanned_sql(), $after );
	$rows               = process_batch( each_post( $ids, CHUNK_SIZE ), $reader->read( ... ), $deadline );

	return array(
		'rows'    => array_values( array_filter( $rows ) ),
		'scanned' => count( $rows ),
	) + batch_cursor( $ids, array_keys( $rows ), $after, $more );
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
		foreach ( each_post_where( scanned_sql(), CHUNK_SIZE ) as $id => $post ) {
			if ( $reader->read( $post ) ) {
				$ids[] = $id;
			}
		}
		if ( count( $ids ) > $per_page ) {
			set_transient( PAGES_TRANSIENT, compact( 'stamp', 'ids' ), 5 * MINUTE_IN_SECONDS );
		} else {
			delete_transient( PAGES_TRANSIENT );
		}
	}

	$page_ids = array_slice( $ids, min( $page - 1, count( $ids ) ) * $per_page, $per_page );
	$rows     = array();
	foreach ( each_post( $page_ids, CHUNK_SIZE ) as $post ) {
		$rows[] = $reader->read( $post );
	}

	return array( array_values( array_filter( $rows ) ), count( $ids ) );
}

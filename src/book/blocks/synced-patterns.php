<?php
/**
 * Reports the posts whose public text changes with a synced pattern.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Change;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Book\report_change;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_rows;

const PATTERN_RETRY_EVENT = 'flyleaf_follow_synced_pattern';

/**
 * Follows a synced pattern that was saved, trashed or deleted.
 */
function on_pattern_change( Change $change ): void {
	if ( Change::POST === $change->kind && 'wp_block' === $change->post_type ) {
		report_pattern_users( $change->post_ids[0] );
	}
}

/**
 * Reports the posts that show a pattern. If they cannot be read now, WP-Cron tries again.
 */
function report_pattern_users( int $pattern_id ): void {
	try {
		$post_ids = pattern_users( $pattern_id );
	} catch ( Database_Error ) {
		wp_schedule_single_event( time() + MINUTE_IN_SECONDS, PATTERN_RETRY_EVENT, array( $pattern_id ) );
		return;
	}

	if ( $post_ids ) {
		report_change( new Change( Change::TEXT, $post_ids ) );
	}
}

/**
 * The published posts that show a pattern, directly or through other patterns.
 *
 * @return list<int>
 */
function pattern_users( int $pattern_id ): array {
	global $wpdb;

	$sql      = "SELECT ID, post_type FROM $wpdb->posts WHERE " . published_sql()
		. ' AND post_content LIKE %s AND post_content REGEXP %s';
	$patterns = array( $pattern_id );
	$posts    = array();

	// The list grows as the patterns around this one are found.
	for ( $index = 0; isset( $patterns[ $index ] ); $index++ ) {
		foreach ( select_rows( $sql, array( '%"ref"%', '"ref": ?"?' . $patterns[ $index ] . '[^0-9]' ) ) as $row ) {
			$id = (int) $row->ID;
			if ( 'wp_block' !== $row->post_type ) {
				$posts[ $id ] = $id;
			} elseif ( ! in_array( $id, $patterns, true ) ) {
				$patterns[] = $id;
			}
		}
	}

	return array_values( $posts );
}

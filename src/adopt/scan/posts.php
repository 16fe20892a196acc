<?php
/**
 * Lists the posts that could be reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Scan;

use Flyleaf\Adopt\Source;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_value;

/**
 * An SQL condition on the posts table: it is a post, or a plugin's review, and is not in the trash.
 */
function scanned_sql(): string {
	$types = implode( "','", array_map( 'sanitize_key', array( 'post', ...array_keys( Source::of_other_types() ) ) ) );

	return "post_type IN ( '$types' ) AND post_status NOT IN ( 'trash', 'auto-draft' )";
}

/**
 * The IDs of the posts to scan, lowest first.
 *
 * @param int $after Only higher IDs.
 * @return list<int>
 */
function ids_to_scan( int $after = 0 ): array {
	global $wpdb;

	return select_ids( "SELECT ID FROM $wpdb->posts WHERE " . scanned_sql() . ' AND ID > %d ORDER BY ID', array( $after ) );
}

/**
 * Whether the site has anything to scan, other than the post that WordPress installs.
 */
function has_posts_to_scan(): bool {
	global $wpdb;

	try {
		return (bool) select_value( "SELECT ID FROM $wpdb->posts WHERE " . scanned_sql() . ' AND ( ID > 1 OR post_modified <> post_date ) LIMIT 1' );
	} catch ( Database_Error ) {
		// The scan is offered, and reports its own errors.
		return true;
	}
}

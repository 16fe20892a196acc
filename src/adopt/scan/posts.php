<?php
/**
 * Goes through the posts that could be reviews, a few at a time.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Scan;

use Flyleaf\Adopt\Source;
use Flyleaf\Shared\Database_Error;
use Generator;
use WP_Post;

use function Flyleaf\Adopt\can_adopt_post;
use function Flyleaf\Shared\free_runtime_cache;
use function Flyleaf\Shared\prime_posts;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_value;

/**
 * How many posts are in memory at once. A page builder can keep a megabyte of meta for each.
 */
const CHUNK_SIZE = 40;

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
function post_ids( int $after = 0 ): array {
	global $wpdb;

	return select_ids( "SELECT ID FROM $wpdb->posts WHERE " . scanned_sql() . ' AND ID > %d ORDER BY ID', array( $after ) );
}

/**
 * Whether the site has anything to scan, other than the post that WordPress installs.
 */
function has_posts(): bool {
	global $wpdb;

	try {
		return (bool) select_value( "SELECT ID FROM $wpdb->posts WHERE " . scanned_sql() . ' AND ( ID > 1 OR post_modified <> post_date ) LIMIT 1' );
	} catch ( Database_Error ) {
		// The scan is offered, and reports its own errors.
		return true;
	}
}

/**
 * Loads posts with their meta, and forgets them again.
 *
 * @param int[] $ids The posts.
 * @return Generator<int, WP_Post|null> By ID. Null for one that the user may not adopt.
 */
function load_posts( array $ids ): Generator {
	foreach ( array_chunk( $ids, CHUNK_SIZE ) as $index => $chunk ) {
		if ( $index ) {
			free_runtime_cache();
		}
		prime_posts( $chunk );

		foreach ( $chunk as $id ) {
			$post = get_post( $id );
			yield $id => $post && can_adopt_post( $post ) ? $post : null;
		}
	}
}

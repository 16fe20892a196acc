<?php
/**
 * Stands in for what an imported text refers to and this site lacks, until it arrives.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Save;

use function Flyleaf\Import\each_post_where;
use function Flyleaf\Library\fire_save_hooks;
use function Flyleaf\Shared\literal_sql;
use function Flyleaf\Shared\run_sql;

/**
 * No site's IDs get this high, and JavaScript still counts exactly.
 */
const FIRST_STAND_IN = 9_000_000_000_000_000;

/**
 * An ID that names nothing, so that its block acts as if the thing were deleted. Without an ID, a loop would list every
 * post, and an image's block would be invalid.
 *
 * @param string $key The key of the row that may yet take its place, or ''.
 */
function stand_in_id( string $key ): int {
	return FIRST_STAND_IN + (int) hexdec( substr( md5( $key ), 0, 9 ) );
}

/**
 * Gives the posts that were waiting for some reviews their IDs. It is no edit, so it changes no date.
 *
 * @param array<string, int> $arrivals The reviews' IDs, by their rows' keys.
 */
function link_arrivals( array $arrivals ): void {
	global $wpdb;

	$ids     = array_combine( array_map( stand_in_id( ... ), array_keys( $arrivals ) ), $arrivals );
	$pattern = literal_sql( '%' . substr( (string) FIRST_STAND_IN, 0, 5 ) . '%' );

	foreach ( each_post_where( "post_type IN ( 'post', 'wp_block' ) AND post_content LIKE $pattern" ) as $post ) {
		preg_match_all( '/\d{16}/', $post->post_content, $numbers );
		$found = array_intersect_key( $ids, array_flip( $numbers[0] ) );
		if ( ! $found || ! current_user_can( 'edit_post', $post->ID ) ) {
			continue;
		}

		foreach ( $found as $stand_in => $id ) {
			run_sql(
				"UPDATE $wpdb->posts SET post_content = REPLACE( post_content, %s, %s ) WHERE ID = %d",
				array( $stand_in, $id, $post->ID )
			);
		}
		fire_save_hooks( $post->ID );
	}
}

<?php
/**
 * An imported post's GUID, which tells it from its clones.
 *
 * Cloning plugins copy meta, and moving a site changes ids. A GUID survives a move, and few plugins copy it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use WP_Post;

// phpcs:disable WordPress.DB.DirectDatabaseQuery -- Core has no function that finds or changes a GUID.

/**
 * Starts the GUID of an imported post. Unlike meta it is stored with the post itself, so it marks one that a crash cut short.
 */
const GUID_PREFIX = 'urn:flyleaf:';

/**
 * A GUID for a row's post: the prefix, hashes of the row's key and text, and a UUID.
 *
 * @param Row $row The row.
 */
function new_guid( Row $row ): string {
	return GUID_PREFIX . implode( ':', array( short_hash( $row->key() ), short_hash( $row->content ), wp_generate_uuid4() ) );
}

/**
 * The hashes in a GUID, or '' for one that it lacks. Version 1.0 did not hash the text.
 *
 * @param string $guid Any GUID.
 * @return array{key: string, text: string}
 */
function parse_guid( string $guid ): array {
	preg_match( '/^' . GUID_PREFIX . '(\w{12}):(?:(\w{12}):)?/', $guid, $found );

	return array(
		'key'  => $found[1] ?? '',
		'text' => $found[2] ?? '',
	);
}

/**
 * A hash of the length that a GUID holds.
 *
 * @param string $text Any text.
 */
function short_hash( string $text ): string {
	return substr( md5( $text ), 0, 12 );
}

/**
 * SQL for the posts that an import created. Where a clone has the GUID too, that is the oldest.
 *
 * @param string[] $guids If any are given, only posts with one of them. Grouping a whole library's is slow.
 */
function imported_sql( array $guids = array() ): string {
	global $wpdb;

	$where = $wpdb->prepare( 'guid LIKE %s', $wpdb->esc_like( GUID_PREFIX ) . '%' ) . ( $guids ? ' AND guid IN ' . sql_list( $guids ) : '' );

	return "ID IN ( SELECT MIN( ID ) FROM $wpdb->posts WHERE $where GROUP BY guid )";
}

/**
 * Gives the clones of a deleted post their own GUIDs, so that none becomes the oldest in its place.
 *
 * @param int     $post_id The deleted post.
 * @param WP_Post $post    What it was.
 */
function reset_clone_guids( int $post_id, WP_Post $post ): void {
	global $wpdb;

	if ( ! str_starts_with( $post->guid, GUID_PREFIX ) ) {
		return;
	}

	foreach ( $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE ID > %d AND guid = %s", $post_id, $post->guid ) ) as $id ) {
		$wpdb->update( $wpdb->posts, array( 'guid' => home_url( "/?p=$id" ) ), array( 'ID' => $id ) );
		clean_post_cache( (int) $id );
	}
}

<?php
/**
 * Says which images are as private as their review. A cover shows the book's title, as do its file name and alt text.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use Flyleaf\Shared\Database_Error;

use function Flyleaf\Shared\prime_posts;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_rows;

/**
 * A non-persistent cache group.
 */
const IMAGE_USERS_CACHE = 'flyleaf-image-users';

/**
 * Whether a post is a review whose book the current user may neither see nor edit.
 */
function is_locked_review( int $post_id ): bool {
	return 'post' === get_post_type( $post_id )
		&& ! can_see_fields( $post_id )
		&& ! current_user_can( 'edit_post', $post_id )
		&& is_review( $post_id );
}

/**
 * Whether a post is an attachment that the current user may not see. One that cannot be checked is taken to be.
 */
function is_locked_image( int $id ): bool {
	try {
		return $id > 0 && 'attachment' === get_post_type( $id ) && locked_images( array( $id ) );
	} catch ( Database_Error ) {
		return true;
	}
}

/**
 * The attachments that a locked review has, and that no post which the user may see has too.
 *
 * @param int[]|null $among The attachments to consider, or null for all.
 * @return list<int>
 */
function locked_images( ?array $among = null ): array {
	global $wpdb;

	if ( current_user_can( 'edit_others_posts' ) && current_user_can( 'edit_private_posts' ) ) {
		return array();
	}

	// One query a request rules out nearly every image.
	$is_closed = "( $wpdb->posts.post_password <> '' OR NOT ( " . published_sql() . ' ) )';
	$suspects  = image_users( "$is_closed AND " . has_book_meta_sql( fields( needs_labels: false ) ) );
	$suspects  = null === $among ? $suspects : array_intersect_key( $suspects, array_flip( $among ) );
	$users     = $suspects ? image_users( '1=1', array_keys( $suspects ) ) : array();
	prime_posts( array_merge( array_keys( $users ), ...$users ) );

	// Not current_user_can(), which may ask for the image's status, and so come back here.
	$user_id = get_current_user_id();
	$is_own  = fn( int $id ): bool => $user_id && (int) get_post( $id )?->post_author === $user_id;
	$locked  = array_keys( array_filter( $users, are_users_locked( ... ) ) );

	return array_values( array_filter( $locked, fn( int $id ) => ! $is_own( $id ) ) );
}

/**
 * Whether one of an image's posts is a locked review, and the user may see none of the others.
 *
 * @param int[] $post_ids The posts that have the image.
 */
function are_users_locked( array $post_ids ): bool {
	$others  = array_filter( $post_ids, fn( int $id ) => ! is_locked_review( $id ) );
	$is_open = fn( int $id ): bool => is_post_publicly_viewable( $id ) || current_user_can( 'read_post', $id );

	return count( $others ) < count( $post_ids ) && ! array_filter( $others, $is_open );
}

/**
 * Finds the posts that have an image: as their featured image, as their cover, or because it was uploaded to them.
 *
 * @param string     $condition SQL on the posts table.
 * @param int[]|null $images    At least one attachment, or null for all.
 * @return array<int, list<int>> Post ids, by attachment.
 */
function image_users( string $condition, ?array $images = null ): array {
	global $wpdb;

	// Quoted, so that the database does not cast every meta value to a number.
	$is_wanted = null === $images ? '> 0' : "IN ( '" . implode( "','", array_map( 'intval', $images ) ) . "' )";
	$is_user   = "$wpdb->posts.post_type NOT IN ( 'revision', 'attachment' ) AND $condition";
	$keys      = "'_thumbnail_id', '" . Field::META_PREFIX . "cover_id'";

	$sql = "SELECT link.meta_value AS image_id, $wpdb->posts.ID AS post_id FROM $wpdb->postmeta link
		JOIN $wpdb->posts ON $wpdb->posts.ID = link.post_id
		WHERE link.meta_key IN ( $keys ) AND link.meta_value $is_wanted AND $is_user
		UNION ALL SELECT image.ID, $wpdb->posts.ID FROM $wpdb->posts image
		JOIN $wpdb->posts ON $wpdb->posts.ID = image.post_parent
		WHERE image.post_type = 'attachment' AND image.ID $is_wanted AND $is_user";

	// Core asks for an attachment's status many times over. Changing a post or its meta renews the stamp.
	$key  = md5( $sql . wp_cache_get_last_changed( 'posts' ) );
	$rows = wp_cache_get( $key, IMAGE_USERS_CACHE );
	if ( ! is_array( $rows ) ) {
		$rows = select_rows( $sql );
		wp_cache_set( $key, $rows, IMAGE_USERS_CACHE );
	}

	$users = array();
	foreach ( $rows as $row ) {
		$users[ (int) $row->image_id ][] = (int) $row->post_id;
	}

	return $users;
}

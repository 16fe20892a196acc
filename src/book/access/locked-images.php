<?php
/**
 * Says which images are as private as their review. A cover shows the book's title, as do its file name and alt text.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Access;

use Flyleaf\Book\Field;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\is_review;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\map_posts;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_rows;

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
	$is_open  = published_sql() . " AND $wpdb->posts.post_password = ''" . without_hidden_sql( "$wpdb->posts.ID" );
	$suspects = image_users( "$wpdb->posts.post_type = 'post' AND NOT ( $is_open )" );
	$suspects = null === $among ? $suspects : array_intersect_key( $suspects, array_flip( $among ) );
	$users    = $suspects ? image_users( '1=1', array_keys( $suspects ) ) : array();
	$access   = map_posts( array_unique( array_merge( ...$users ) ), image_access( ... ) );

	$is_locked = static function ( array $post_ids ) use ( $access ): bool {
		$verdicts = wp_array_slice_assoc( $access, $post_ids );
		return in_array( false, $verdicts, true ) && ! in_array( true, $verdicts, true );
	};
	$locked    = array_keys( array_filter( $users, $is_locked ) );

	// Not current_user_can(), which may ask for the image's status, and so come back here.
	$user_id = get_current_user_id();
	$own     = $user_id && $locked ? select_ids( "SELECT ID FROM $wpdb->posts WHERE post_author = $user_id AND " . in_sql( 'ID', $locked ) ) : array();

	return array_values( array_diff( $locked, $own ) );
}

/**
 * What a post means for its images: false if it is a locked review, true if the user may see it, and otherwise null.
 */
function image_access( int $post_id ): ?bool {
	return match ( true ) {
		is_locked_review( $post_id )                                                      => false,
		is_post_publicly_viewable( $post_id ), current_user_can( 'read_post', $post_id ) => true,
		default                                                                           => null,
	};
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

	// Core asks for an attachment's status many times over.
	$rows = memoize( array( $sql ), fn() => select_rows( $sql ) );

	$users = array();
	foreach ( $rows as $row ) {
		$users[ (int) $row->image_id ][] = (int) $row->post_id;
	}

	return $users;
}

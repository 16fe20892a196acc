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
use stdClass;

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
	if ( current_user_can( 'edit_others_posts' ) && current_user_can( 'edit_private_posts' ) ) {
		return array();
	}

	// Core asks for an attachment's status many times over.
	$suspects = memoize( array( 'suspect_images', hidden_version() ), suspect_images( ... ) );
	$suspects = null === $among ? $suspects : array_intersect( $among, $suspects );
	$viewer   = array( audience(), $_COOKIE );
	$check    = fn( array $ids ): array => memoize( array( 'locked_images', $ids, $viewer ), fn() => locked_among( $ids ) );

	return array_merge( ...array_map( $check, array_chunk( $suspects, 1000 ) ) );
}

/**
 * The images that only unpublished, protected or hidden posts have. That rules out nearly all, without loading a post.
 *
 * @return int[]
 */
function suspect_images(): array {
	global $wpdb;

	$is_open = published_sql() . " AND $wpdb->posts.post_password = ''" . without_hidden_sql( "$wpdb->posts.ID" );
	$images  = fn( string $links ): array => select_ids( "SELECT DISTINCT image_id FROM ( $links ) links" );
	$closed  = $images( image_links_sql( "$wpdb->posts.post_type = 'post' AND NOT ( $is_open )" ) );

	return $closed ? array_diff( $closed, $images( image_links_sql( $is_open, $closed ) ) ) : array();
}

/**
 * The work of locked_images(), for some of those.
 *
 * @param int[] $images At least one attachment.
 * @return list<int>
 */
function locked_among( array $images ): array {
	global $wpdb;

	$links  = select_rows( image_links_sql( '1=1', $images ) );
	$access = map_posts( wp_parse_id_list( array_column( $links, 'post_id' ) ), image_access( ... ) );

	$with = fn( bool $is_open ): array => wp_parse_id_list(
		array_column( array_filter( $links, fn( stdClass $link ) => $access[ $link->post_id ] === $is_open ), 'image_id' )
	);

	// Not current_user_can(), which may ask for the image's status, and so come back here.
	$user = get_current_user_id();
	$sql  = "SELECT ID FROM $wpdb->posts WHERE post_author = $user AND " . in_sql( 'ID', $images );
	$own  = $user ? select_ids( $sql ) : array();

	return array_values( array_diff( $with( false ), $with( true ), $own ) );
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
 * Selects each `image_id` with the `post_id` that has it: as its featured image, as its cover, or as an upload.
 *
 * @param string     $condition SQL on the posts table.
 * @param int[]|null $images    At least one attachment, or null for all.
 */
function image_links_sql( string $condition, ?array $images = null ): string {
	global $wpdb;

	// Quoted, so that the database does not cast every meta value to a number.
	$is_wanted = null === $images ? '> 0' : "IN ( '" . implode( "','", array_map( 'intval', $images ) ) . "' )";
	$is_user   = "$wpdb->posts.post_type NOT IN ( 'revision', 'attachment' ) AND $condition";
	$keys      = "'_thumbnail_id', '" . Field::META_PREFIX . "cover_id'";

	return "SELECT link.meta_value AS image_id, $wpdb->posts.ID AS post_id FROM $wpdb->postmeta link
		JOIN $wpdb->posts ON $wpdb->posts.ID = link.post_id
		WHERE link.meta_key IN ( $keys ) AND link.meta_value $is_wanted AND $is_user
		UNION ALL SELECT image.ID, $wpdb->posts.ID FROM $wpdb->posts image
		JOIN $wpdb->posts ON $wpdb->posts.ID = image.post_parent
		WHERE image.post_type = 'attachment' AND image.ID $is_wanted AND $is_user";
}

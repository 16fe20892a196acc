<?php
/**
 * Hides the images of a review whose book the user may not see, wherever core would show them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use Flyleaf\Shared\Database_Error;
use WP_Error;
use WP_Post;
use WP_Query;
use WP_REST_Attachments_Controller;
use WP_REST_Request;
use WP_REST_Response;

use function Flyleaf\Book\Access\is_locked_image;
use function Flyleaf\Book\Access\is_locked_review;
use function Flyleaf\Book\Access\locked_images;
use function Flyleaf\Book\is_restricted_to_visitors;
use function Flyleaf\Book\is_review;
use function Flyleaf\Shared\is_maintenance;

/**
 * Takes the featured image off a locked review. Core lists no draft or private post, and the Reading List needs theirs.
 */
function hide_locked_thumbnail( mixed $image_id, WP_Post $post ): mixed {
	return $image_id && is_locked_review( $post->ID ) && is_post_publicly_viewable( $post ) ? 0 : $image_id;
}

/**
 * Makes a locked image count as private. Core then refuses its page, its embed and its oEmbed.
 */
function make_locked_private( mixed $status, WP_Post $post ): mixed {
	$is_public_file = 'attachment' === $post->post_type && 'publish' === $status;

	return $is_public_file && is_locked_image( $post->ID ) ? 'private' : $status;
}

/**
 * Stops a redirect to a locked image's file. Core goes by the status of its parent, and a protected post's is public.
 */
function stop_locked_redirect( mixed $url ): mixed {
	return is_locked_image( (int) get_query_var( 'attachment_id' ) ) ? false : $url;
}

/**
 * Drops a thumbnail that a plugin has stored for a locked review.
 */
function hide_locked_oembed_thumbnail( mixed $data, WP_Post $post ): mixed {
	if ( is_array( $data ) && is_locked_review( $post->ID ) ) {
		unset( $data['thumbnail_url'], $data['thumbnail_width'], $data['thumbnail_height'] );
	}

	return $data;
}

/**
 * Leaves locked images out of lists and searches. Jobs such as making thumbnails have no user, and need them all.
 */
function exclude_locked_images( string $where, WP_Query $query ): string {
	global $wpdb;

	$lists_attachments = array_intersect( array( 'attachment', 'any' ), (array) $query->get( 'post_type' ) )
		&& array_intersect( array( 'inherit', 'any' ), wp_parse_list( $query->get( 'post_status' ) ) );
	if ( ! $lists_attachments || is_maintenance() ) {
		return $where;
	}

	try {
		$locked = locked_images();
	} catch ( Database_Error ) {
		return "$where AND $wpdb->posts.post_type <> 'attachment'";
	}

	// An image that a public post also has is listed, but not as a locked review's.
	$parents = array( $query->get( 'post_parent' ), ...(array) $query->get( 'post_parent__in' ) );
	$parents = array_filter( array_filter( wp_parse_id_list( $parents ) ), is_locked_review( ... ) );

	return $where
		. ( $locked ? " AND $wpdb->posts.ID NOT IN ( " . implode( ',', $locked ) . ' )' : '' )
		. ( $parents ? " AND $wpdb->posts.post_parent NOT IN ( " . implode( ',', $parents ) . ' )' : '' );
}

/**
 * Refuses a REST request for a locked image, and any for media while the database cannot say which those are.
 *
 * @param mixed                                 $response An earlier error, or null.
 * @param array<string, mixed>                  $handler  The route's handler.
 * @param WP_REST_Request<array<string, mixed>> $request  The request.
 */
function refuse_locked_media( mixed $response, array $handler, WP_REST_Request $request ): mixed {
	$controller = is_array( $handler['callback'] ?? null ) ? $handler['callback'][0] : null;
	if ( null !== $response || ! $controller instanceof WP_REST_Attachments_Controller ) {
		return $response;
	}

	// Core lets a query parameter replace the id in the path, so this reads the id as core will.
	$id = (int) $request['id'];
	try {
		$is_locked = in_array( $id, locked_images( $id ? array( $id ) : null ), true );
	} catch ( Database_Error $error ) {
		return $error->to_wp_error();
	}

	$message = __( 'You are not allowed to see this file.', 'flyleaf' );
	$status  = rest_authorization_required_code();

	return $is_locked ? new WP_Error( 'rest_forbidden', $message, compact( 'status' ) ) : null;
}

/**
 * Keeps an image that is public through another post from naming the locked review that it was uploaded to.
 */
function hide_locked_parent( WP_REST_Response $response, WP_Post $image ): WP_REST_Response {
	if ( $image->post_parent && is_locked_review( $image->post_parent ) ) {
		$data = $response->get_data();
		$response->set_data( isset( $data['post'] ) ? array( 'post' => null ) + $data : $data );
		$response->remove_link( 'https://api.w.org/attached-to' );
	}

	return $response;
}

/**
 * Does the same for its address, which begins with its parent's.
 */
function hide_locked_parent_link( mixed $url, mixed $image_id ): mixed {
	$parent = (int) wp_get_post_parent_id( (int) $image_id );

	return $parent && is_locked_review( $parent ) ? home_url( '/?attachment_id=' . (int) $image_id ) : $url;
}

/**
 * Drops a locked image or a members-only review from an SEO plugin's sitemap, which is read straight from the posts table.
 *
 * @param mixed $type   `post`, `term` or `user`.
 * @param mixed $source What the entry is for.
 */
function hide_locked_sitemap_entry( mixed $entry, mixed $type, mixed $source ): mixed {
	$id = 'post' === $type ? (int) ( $source->ID ?? 0 ) : 0;

	return is_locked_image( $id ) || ( $id && is_restricted_to_visitors( $id ) && is_review( $id ) ) ? false : $entry;
}

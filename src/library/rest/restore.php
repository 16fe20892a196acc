<?php
/**
 * Restores a trashed post. Core has no route for this, and changing the status would not restore its comments.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Rest;

use WP_Error;
use WP_REST_Request;

use function Flyleaf\Shared\register_endpoint;

/**
 * Registers `POST flyleaf/v1/reviews/<id>/restore`.
 */
function register_restore_route(): void {
	register_endpoint( 'POST', '/reviews/(?P<id>\d+)/restore', can_restore( ... ), restore( ... ), allow_batch: true );
}

/**
 * Whoever may trash a post may restore it, as on the Posts screen.
 *
 * @return true|WP_Error
 */
function can_restore( WP_REST_Request $request ): bool|WP_Error {
	$post_id = (int) $request['id'];

	if ( 'post' !== get_post_type( $post_id ) ) {
		return new WP_Error( 'rest_post_invalid_id', __( 'This review no longer exists.', 'flyleaf' ), array( 'status' => 404 ) );
	}
	if ( ! current_user_can( 'delete_post', $post_id ) ) {
		return new WP_Error( 'rest_cannot_restore', __( 'You are not allowed to restore this review.', 'flyleaf' ), array( 'status' => rest_authorization_required_code() ) );
	}

	return true;
}

/**
 * Restores the post's previous status, or makes it a draft if the user cannot publish.
 *
 * @return array{id: int, status: string}|WP_Error
 */
function restore( WP_REST_Request $request ): array|WP_Error {
	$post_id = (int) $request['id'];

	if ( 'trash' !== get_post_status( $post_id ) ) {
		return new WP_Error( 'flyleaf_not_trashed', __( 'This review is not in the trash.', 'flyleaf' ), array( 'status' => 409 ) );
	}

	$may_have      = fn( $status, $id ) => 'pending' === $status || current_user_can( 'publish_post', $id );
	$choose_status = fn( $draft, $id, $previous ) => $previous && $may_have( $previous, $id ) ? $previous : $draft;
	add_filter( 'wp_untrash_post_status', $choose_status, 10, 3 );
	$restored      = wp_untrash_post( $post_id );
	remove_filter( 'wp_untrash_post_status', $choose_status );

	if ( ! $restored ) {
		return new WP_Error( 'flyleaf_not_restored', __( 'This review could not be restored.', 'flyleaf' ), array( 'status' => 500 ) );
	}

	return array(
		'id'     => $post_id,
		'status' => (string) get_post_status( $post_id ),
	);
}

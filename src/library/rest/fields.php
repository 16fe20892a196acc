<?php
/**
 * The REST fields that the Library adds to posts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Rest;

use function Flyleaf\Book\cover_image_id;

/**
 * Adds three fields to posts in the `edit` context.
 */
function register_fields(): void {
	$schema = array(
		'context'  => array( 'edit' ),
		'readonly' => true,
	);

	register_rest_field(
		'post',
		'flyleaf_can',
		array(
			'get_callback' => fn( array $post ): array => permissions( (int) ( $post['id'] ?? 0 ) ),
			'schema'       => $schema + array(
				'description' => __( 'What the current user may do to the post.', 'flyleaf' ),
				'type'        => 'object',
				'properties'  => array_fill_keys( array( 'edit', 'publish', 'trash' ), array( 'type' => 'boolean' ) ),
			),
		)
	);

	register_rest_field(
		'post',
		'flyleaf_thumbnail',
		array(
			'get_callback' => fn( array $post ): string => (string) get_the_post_thumbnail_url( (int) ( $post['id'] ?? 0 ), 'medium' ),
			'schema'       => $schema + array(
				'description' => __( 'The address of the featured image, at medium size.', 'flyleaf' ),
				'type'        => 'string',
			),
		)
	);

	register_rest_field(
		'post',
		'flyleaf_cover',
		array(
			'get_callback' => fn( array $post ): string => uploaded_cover_url( (int) ( $post['id'] ?? 0 ) ),
			'schema'       => $schema + array(
				'description' => __( 'The address of the book’s cover in the media library, at medium size.', 'flyleaf' ),
				'type'        => 'string',
			),
		)
	);
}

/**
 * The URL of a post's cover in the media library, or ''.
 */
function uploaded_cover_url( int $post_id ): string {
	$id = cover_image_id( $post_id );

	return $id ? (string) wp_get_attachment_image_url( $id, 'medium' ) : '';
}

/**
 * What the current user may do to a post.
 *
 * @return array{edit: bool, publish: bool, trash: bool}
 */
function permissions( int $post_id ): array {
	$can_edit = current_user_can( 'edit_post', $post_id );

	return array(
		'edit'    => $can_edit,
		'publish' => $can_edit && current_user_can( 'publish_post', $post_id ),
		'trash'   => current_user_can( 'delete_post', $post_id ),
	);
}

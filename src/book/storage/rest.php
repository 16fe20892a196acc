<?php
/**
 * Book fields in the posts REST API.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use Flyleaf\Book\Field;
use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\parse_value;

use const Flyleaf\Book\STATUSES;

/**
 * A field's schema. It allows the empty value, since the editor saves every field each time.
 *
 * @return array<string, int|float|string|string[]>
 */
function rest_schema( Field $field ): array {
	return match ( $field->type ) {
		'rating'           => array(
			'minimum'    => 0,
			'maximum'    => 5,
			'multipleOf' => 0.25,
		),
		'integer', 'pages', 'duration', 'image' => array( 'minimum' => 0 ),
		'status' => array( 'enum' => array( '', ...STATUSES ) ),
		'isbn'             => array( 'pattern' => '^(97[89][0-9]{10})?$' ),
		'date'             => array( 'pattern' => '^([0-9]{4}-[0-9]{2}-[0-9]{2})?$' ),
		default            => array(),
	};
}

/**
 * Rejects a request with an invalid field before anything is saved. Valid fields are normalised.
 *
 * Core checks meta only after it has written the post.
 *
 * @param mixed $post The post about to be saved, or an error.
 */
function validate_rest_fields( mixed $post, WP_REST_Request $request ): mixed {
	$meta = $request['meta'];
	if ( is_wp_error( $post ) || ! is_array( $meta ) ) {
		return $post;
	}

	$errors = array();
	foreach ( $meta as $key => $value ) {
		$field = field_for_meta_key( $key );
		if ( ! $field ) {
			continue;
		}

		$parsed = parse_value( $field->name, $value );
		if ( is_wp_error( $parsed ) ) {
			$errors[ "meta.$key" ] = $parsed->get_error_message();
		} else {
			$meta[ $key ] = $parsed ?? $field->empty_value();
		}
	}

	if ( $errors ) {
		return new WP_Error(
			'rest_invalid_param',
			implode( ' ', $errors ),
			array(
				'status' => 400,
				'params' => $errors,
			)
		);
	}

	$request->set_param( 'meta', $meta );

	return $post;
}

/**
 * Blanks the fields that the user may not see, as core does with protected content. Users who can edit the post always get them.
 */
function hide_protected_rest_fields( WP_REST_Response $response, WP_Post $post, WP_REST_Request $request ): WP_REST_Response {
	$data         = $response->get_data();
	$has_password = is_string( $request['password'] ) && hash_equals( $post->post_password, $request['password'] );
	if ( ! isset( $data['meta'] ) || can_see_fields( $post->ID, $has_password ) || current_user_can( 'edit_post', $post->ID ) ) {
		return $response;
	}

	foreach ( fields() as $field ) {
		if ( isset( $data['meta'][ $field->meta_key() ] ) ) {
			$data['meta'][ $field->meta_key() ] = $field->empty_value();
		}
	}
	$response->set_data( $data );

	return $response;
}

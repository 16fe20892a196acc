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
use WP_REST_Autosaves_Controller;
use WP_REST_Request;
use WP_REST_Response;

use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\enqueue_script;

/**
 * A parameter of a save: true leaves the dates alone when the status changes.
 */
const KEEP_DATES = 'flyleaf_keep_dates';

/**
 * A property of an autosave's response: why some fields were left out, or ''.
 */
const REFUSED = 'flyleaf_refused';

/**
 * Rejects a request with an invalid field before anything is saved. Core checks meta after writing the post.
 *
 * An autosave goes on without that field, so that the text is safe.
 *
 * @param mixed $post The post about to be saved, or an error.
 */
function validate_rest_fields( mixed $post, WP_REST_Request $request ): mixed {
	if ( is_wp_error( $post ) || ! is_array( $request['meta'] ) ) {
		return $post;
	}

	$stored                = empty( $post->ID ) ? null : get_post( $post->ID );
	list( $meta, $errors ) = check_queries( fn() => changed_meta( $request['meta'], $stored ) );
	$callback              = $request->get_attributes()['callback'] ?? null;
	$is_autosave           = is_array( $callback ) && $callback[0] instanceof WP_REST_Autosaves_Controller;

	if ( $errors && ! $is_autosave ) {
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
	$request->set_param( REFUSED, implode( ' ', $errors ) );

	$status = $meta[ Field::META_PREFIX . 'status' ] ?? null;
	if ( $stored && ! $is_autosave && null !== $status ) {
		begin_status_change( $stored, $status );
	}

	return $post;
}

/**
 * Normalises a request's book fields, and drops those that are invalid or unchanged.
 *
 * Written back, an unchanged field would undo what the save itself does to it, as book-title.php does.
 *
 * @param array<mixed> $meta   The request's meta.
 * @param WP_Post|null $stored The post, unless it is new.
 * @return array{array<mixed>, array<string, string>} The meta to write, and the errors by parameter.
 */
function changed_meta( array $meta, ?WP_Post $stored ): array {
	$errors = array();
	foreach ( $meta as $key => $value ) {
		$field = field_for_meta_key( $key );
		if ( ! $field ) {
			continue;
		}

		unset( $meta[ $key ] );
		$parsed   = parse_value( $field->name, $value );
		$storable = check_storable( $parsed );
		if ( is_wp_error( $parsed ) ) {
			$errors[ "meta.$key" ] = $parsed->get_error_message();
		} elseif ( is_wp_error( $storable ) ) {
			/* translators: 1: A field's label. 2: The reason. */
			$errors[ "meta.$key" ] = sprintf( __( '%1$s cannot be saved. %2$s', 'flyleaf' ), $field->label, $storable->get_error_message() );
		} elseif ( ! $stored || stored_text( $stored->ID, $field->name ) !== (string) $parsed ) {
			$meta[ $key ] = $parsed ?? $field->empty_value();
		}
	}

	return array( $meta, $errors );
}

/**
 * Finishes a change of status once core has written the fields, and before it makes the revision and the response.
 */
function finish_rest_save( WP_Post $post, WP_REST_Request $request ): void {
	if ( wp_validate_boolean( $request[ KEEP_DATES ] ) ) {
		Status_Change::forget( $post->ID );
	} else {
		finish_status_change( $post->ID );
	}
}

/**
 * Saves the fields of a writer's own draft. Core autosaves that in place, and ignores its meta.
 *
 * @param WP_Post $post The draft, or the autosave of any other post.
 */
function autosave_rest_fields( WP_REST_Response $response, WP_Post $post, WP_REST_Request $request ): WP_REST_Response {
	if ( ! isset( $request[ REFUSED ], $request['meta'] ) || ! $request->is_method( 'POST' ) ) {
		return $response;
	}

	$data            = $response->get_data();
	$data[ REFUSED ] = $request[ REFUSED ];

	if ( 'post' === $post->post_type ) {
		$values = array();
		foreach ( fields() as $name => $field ) {
			$key = $field->meta_key();
			if ( isset( $request['meta'][ $key ] ) && current_user_can( 'edit_post_meta', $post->ID, $key ) ) {
				$values[ $name ] = $request['meta'][ $key ];
			}
		}
		write_fields( $post, $values );
		stay_a_review( $post->ID );

		foreach ( isset( $data['meta'] ) ? fields() : array() as $name => $field ) {
			$data['meta'][ $field->meta_key() ] = get_field( $post->ID, $name ) ?? $field->empty_value();
		}
	}
	$response->set_data( $data );

	return $response;
}

/**
 * Loads the script that has the block editor send its changes, and show what was stored.
 */
function enqueue_saving_script(): void {
	if ( 'post' === get_current_screen()?->post_type ) {
		enqueue_script( 'book/storage/editor' );
	}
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

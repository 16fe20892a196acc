<?php
/**
 * Book fields in core's Custom Fields box.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Book\Storage\check_storable;
use function Flyleaf\Book\Storage\field_for_loose_key;

/**
 * Hides book fields from the box, which would overwrite edits in the Book panel or Book box with stale values.
 */
function hide_from_custom_fields_box(): void {
	add_filter( 'is_protected_meta', fn( $is_protected, $key ): bool => $is_protected || field_for_meta_key( $key ), 10, 2 );
}

/**
 * Makes the box show why a meta guard rejected a value. Core would only ask for a value, or report an unknown error.
 */
function add_ajax_error_messages(): void {
	add_filter( 'add_post_metadata', fn( $result, $post_id, $key, $value ) => die_if_rejected( $result, $key, $value ), 11, 4 );
	add_filter( 'update_post_metadata_by_mid', fn( $result, $meta_id, $value, $key ) => die_if_rejected( $result, $key, $value ), 11, 4 );
}

/**
 * Ends the request with an error message if the guard rejected the value.
 *
 * @param mixed $result What the guard returned.
 */
function die_if_rejected( mixed $result, mixed $meta_key, mixed $value ): mixed {
	$field  = false === $result ? field_for_loose_key( $meta_key ) : null;
	$parsed = $field ? check_storable( parse_value( $field->name, $value ) ) : null;
	if ( ! $field || null === $parsed ) {
		return $result;
	}

	wp_die(
		esc_html(
			is_wp_error( $parsed )
				? $parsed->get_error_message()
				/* translators: %s: A field's label. */
				: sprintf( __( '“%s” is a book field. Change it under Book.', 'flyleaf' ), $field->label )
		)
	);
}

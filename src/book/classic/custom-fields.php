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
use function Flyleaf\Book\Storage\field_for_row;

/**
 * Keeps the fields out of the box's list, which would save stale values over the Book panel's or the Book box's.
 */
function hide_from_custom_fields_box(): void {
	add_filter( 'is_protected_meta', fn( $is_protected, $key ): bool => $is_protected || field_for_meta_key( $key ), 10, 2 );
}

/**
 * Makes the box say why a guard refused a value. Core would ask for a value, or report an unknown error.
 */
function explain_ajax_refusals(): void {
	add_filter( 'add_post_metadata', fn( $result, $post_id, $key, $value ) => die_if_refused( $result, $key, $value ), 11, 4 );
	add_filter( 'update_post_metadata_by_mid', fn( $result, $meta_id, $value, $key ) => die_if_refused( $result, $key, $value ), 11, 4 );
}

/**
 * Ends the request with the reason for a refusal.
 *
 * @param mixed $result   What the guard returned.
 * @param mixed $meta_key The key.
 * @param mixed $value    The value.
 */
function die_if_refused( mixed $result, mixed $meta_key, mixed $value ): mixed {
	$field  = false === $result ? field_for_row( $meta_key ) : null;
	$parsed = $field ? parse_value( $field->name, $value ) : null;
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

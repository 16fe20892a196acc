<?php
/**
 * Stores book fields as post meta.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\parse_value;

/**
 * Registers a meta key for each field.
 */
function register_meta(): void {
	foreach ( fields() as $field ) {
		register_post_meta(
			'post',
			$field->meta_key(),
			array(
				'type'              => $field->json_type(),
				'label'             => $field->label,
				'description'       => $field->help,
				'single'            => true,
				'revisions_enabled' => post_type_supports( 'post', 'revisions' ),
				'show_in_rest'      => array( 'schema' => rest_schema( $field ) ),
				'sanitize_callback' => __NAMESPACE__ . '\sanitize_field',
				'auth_callback'     => fn( bool $allowed, string $key, int $post_id, int $user_id ): bool => user_can( $user_id, 'edit_post', $post_id ),
			)
		);
	}
}

/**
 * Normalises a valid value. An invalid one is returned unchanged, and meta-guards.php rejects it.
 */
function sanitize_field( mixed $value, string $meta_key ): mixed {
	$field  = field_for_meta_key( $meta_key );
	$parsed = $field ? parse_value( $field->name, $value ) : $value;

	return is_wp_error( $parsed ) ? $value : $parsed ?? '';
}

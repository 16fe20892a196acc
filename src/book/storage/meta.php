<?php
/**
 * Stores book fields as post meta, and rejects empty, invalid, unstorable and duplicate rows.
 * Every core function that writes meta runs the guards.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use Flyleaf\Book\Field;
use Flyleaf\Shared\Database_Error;
use stdClass;

use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Shared\select_rows;

use const Flyleaf\Book\STATUSES;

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
 * Normalises a valid value. An invalid one is returned unchanged, and the guards reject it.
 */
function sanitize_field( mixed $value, string $meta_key ): mixed {
	$field  = field_for_meta_key( $meta_key );
	$parsed = $field ? parse_value( $field->name, $value ) : $value;

	return is_wp_error( $parsed ) ? $value : $parsed ?? '';
}

/**
 * Guards add_post_meta(). A field has one row, so an add never changes a field that has a value.
 *
 * @param mixed $result    Non-null to skip the write.
 * @param int   $post_id   The post or revision.
 * @param mixed $is_unique Whether core checks for a duplicate row itself.
 */
function guard_meta_add( mixed $result, int $post_id, mixed $meta_key, mixed $value, mixed $is_unique = false ): mixed {
	$field = null === $result ? field_for_loose_key( $meta_key ) : null;
	if ( ! $field ) {
		return $result;
	}

	$parsed = parse_meta_value( $field, $meta_key, $value );
	if ( null === $parsed || false === $parsed ) {
		return false;
	}

	$row = $is_unique ? null : get_meta_row( $post_id, $field );
	if ( ! $row ) {
		return $row;
	}

	// Importers, and core's Custom Fields box on a new post, add the same value twice.
	return parse_value( $field->name, $row->meta_value ) === $parsed ? (int) $row->meta_id : false;
}

/**
 * Guards update_post_meta(). An empty value deletes the row.
 *
 * @param mixed $result   Non-null to skip the write.
 * @param int   $post_id  The post or revision.
 * @param mixed $previous The value to replace, if the caller named one.
 */
function guard_meta_update( mixed $result, int $post_id, mixed $meta_key, mixed $value, mixed $previous = '' ): mixed {
	$field = null === $result ? field_for_loose_key( $meta_key ) : null;
	if ( ! $field ) {
		return $result;
	}

	$parsed = parse_meta_value( $field, $meta_key, $value );
	if ( null !== $parsed ) {
		return false === $parsed ? false : null;
	}

	// Given an autosave, delete_post_meta() would delete the published post's value instead.
	return ! metadata_exists( 'post', $post_id, $field->meta_key() )
		|| delete_metadata( 'post', $post_id, $field->meta_key(), empty( $previous ) ? '' : wp_slash( $previous ) );
}

/**
 * Guards update_metadata_by_mid(), which the Custom Fields box and XML-RPC use. It can also rename a row.
 *
 * @param mixed $result   Non-null to skip the write.
 * @param mixed $meta_key The new key, or false to keep the row's.
 */
function guard_meta_update_by_mid( mixed $result, int $meta_id, mixed $value, mixed $meta_key ): mixed {
	$row = null === $result ? (array) get_metadata_by_mid( 'post', $meta_id ) : array();
	if ( ! isset( $row['meta_key'] ) ) {
		return $result;
	}

	$meta_key  = false === $meta_key ? $row['meta_key'] : $meta_key;
	$is_rename = $meta_key !== $row['meta_key'];
	$field     = field_for_loose_key( $meta_key );

	if ( $field ) {
		$parsed = parse_meta_value( $field, $meta_key, $value );
		if ( false === $parsed || ( $is_rename && null !== get_meta_row( (int) $row['post_id'], $field, $meta_id ) ) ) {
			return false;
		}
		if ( null === $parsed ) {
			return delete_metadata_by_mid( 'post', $meta_id );
		}
	}

	if ( $is_rename && field_for_meta_key( $row['meta_key'] ) ) {
		fire_deleted_meta_after_rename( $meta_id, $row['meta_key'], $row['meta_value'] );
	}

	return null;
}

/**
 * Fires `deleted_post_meta` for a renamed row's old key. Core reports only the new key, so the index and caches would go stale.
 */
function fire_deleted_meta_after_rename( int $meta_id, string $meta_key, mixed $value ): void {
	$fire = function ( mixed $updated_id, mixed $post_id, mixed $new_key ) use ( &$fire, $meta_id, $meta_key, $value ): void {
		if ( (int) $updated_id === $meta_id && $new_key !== $meta_key ) {
			remove_action( 'updated_post_meta', $fire );
			do_action( 'deleted_post_meta', array( $meta_id ), (int) $post_id, $meta_key, $value ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's hook.
		}
	};

	add_action( 'updated_post_meta', $fire, 10, 3 );
}

/**
 * Finds a key's field the way MySQL compares keys: ignoring case and trailing spaces.
 */
function field_for_loose_key( mixed $meta_key ): ?Field {
	return is_string( $meta_key ) ? field_for_meta_key( strtolower( rtrim( $meta_key ) ) ) : null;
}

/**
 * Validates a key and value that are about to be written.
 *
 * @param string $meta_key The key as given.
 * @return string|int|float|false|null Null if it is empty, false if it cannot be stored or the key's spelling is wrong.
 */
function parse_meta_value( Field $field, string $meta_key, mixed $value ): string|int|float|false|null {
	try {
		$parsed = $meta_key === $field->meta_key() ? check_storable( parse_value( $field->name, $value ) ) : false;
	} catch ( Database_Error ) {
		return false;
	}

	return is_wp_error( $parsed ) ? false : $parsed;
}

/**
 * Reads a field's row from the database, because the meta cache has no row ids.
 *
 * @param int $post_id   The post or revision.
 * @param int $except_id A row to ignore.
 * @return stdClass|false|null Null if there is none, false if the query failed.
 */
function get_meta_row( int $post_id, Field $field, int $except_id = 0 ): stdClass|false|null {
	global $wpdb;

	$sql = "SELECT meta_id, meta_value FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s AND meta_id <> %d
		ORDER BY meta_id LIMIT 1";
	try {
		return select_rows( $sql, array( $post_id, $field->meta_key(), $except_id ) )[0] ?? null;
	} catch ( Database_Error ) {
		return false;
	}
}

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

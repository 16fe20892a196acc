<?php
/**
 * Keeps empty, invalid and second rows out of the book fields. Every core function that writes meta passes through here.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use Flyleaf\Book\Field;

use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Book\parse_value;

/**
 * Guards add_post_meta(). A field has one row, so an add never changes a field that has a value.
 *
 * @param mixed $result    Non-null to skip the write.
 * @param int   $post_id   The post or revision.
 * @param mixed $meta_key  The key.
 * @param mixed $value     The sanitised value.
 * @param mixed $is_unique Whether core will refuse a second row itself.
 */
function guard_meta_add( mixed $result, int $post_id, mixed $meta_key, mixed $value, mixed $is_unique = false ): mixed {
	$field = null === $result ? field_for_row( $meta_key ) : null;
	if ( ! $field ) {
		return $result;
	}

	$parsed = parse_row( $field, $meta_key, $value );
	if ( null === $parsed || false === $parsed ) {
		return false;
	}

	$row = $is_unique ? null : first_row( $post_id, $field );
	if ( ! $row ) {
		return null;
	}

	// Importers, and core's Custom Fields box on a new post, add the same value twice.
	return parse_value( $field->name, $row['meta_value'] ) === $parsed ? (int) $row['meta_id'] : false;
}

/**
 * Guards update_post_meta(). An empty value deletes the row.
 *
 * @param mixed $result   Non-null to skip the write.
 * @param int   $post_id  The post or revision.
 * @param mixed $meta_key The key.
 * @param mixed $value    The sanitised value.
 * @param mixed $previous The value to replace, if the caller named one.
 */
function guard_meta_update( mixed $result, int $post_id, mixed $meta_key, mixed $value, mixed $previous = '' ): mixed {
	$field = null === $result ? field_for_row( $meta_key ) : null;
	if ( ! $field ) {
		return $result;
	}

	$parsed = parse_row( $field, $meta_key, $value );
	if ( null !== $parsed ) {
		return false === $parsed ? false : null;
	}

	if ( metadata_exists( 'post', $post_id, $field->meta_key() ) ) {
		// Not delete_post_meta(), which would take an autosave's empty value to the published post.
		delete_metadata( 'post', $post_id, $field->meta_key(), empty( $previous ) ? '' : wp_slash( $previous ) );
	}

	return true;
}

/**
 * Guards update_metadata_by_mid(), which the Custom Fields box and XML-RPC use. It can also rename a row.
 *
 * @param mixed $result   Non-null to skip the write.
 * @param int   $meta_id  The row.
 * @param mixed $value    The value as given.
 * @param mixed $meta_key The new key, or false to keep the row's.
 */
function guard_meta_update_by_mid( mixed $result, int $meta_id, mixed $value, mixed $meta_key ): mixed {
	$row = null === $result ? (array) get_metadata_by_mid( 'post', $meta_id ) : array();
	if ( ! isset( $row['meta_key'] ) ) {
		return $result;
	}

	$meta_key  = false === $meta_key ? $row['meta_key'] : $meta_key;
	$is_rename = $meta_key !== $row['meta_key'];
	$field     = field_for_row( $meta_key );

	if ( $field ) {
		$parsed = parse_row( $field, $meta_key, $value );
		if ( false === $parsed || ( $is_rename && first_row( (int) $row['post_id'], $field, $meta_id ) ) ) {
			return false;
		}
		if ( null === $parsed ) {
			return delete_metadata_by_mid( 'post', $meta_id );
		}
	}

	if ( $is_rename && field_for_meta_key( $row['meta_key'] ) ) {
		report_deletion_after_rename( $meta_id, $row['meta_key'], $row['meta_value'] );
	}

	return null;
}

/**
 * Core reports a rename under the new key alone, so the search index and caches would keep the old field.
 *
 * @param int    $meta_id  The row.
 * @param string $meta_key Its old key.
 * @param mixed  $value    Its old value.
 */
function report_deletion_after_rename( int $meta_id, string $meta_key, mixed $value ): void {
	$report = function ( mixed $updated_id, mixed $post_id, mixed $new_key ) use ( &$report, $meta_id, $meta_key, $value ): void {
		if ( (int) $updated_id === $meta_id && $new_key !== $meta_key ) {
			remove_action( 'updated_post_meta', $report );
			do_action( 'deleted_post_meta', array( $meta_id ), (int) $post_id, $meta_key, $value ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's hook.
		}
	};

	add_action( 'updated_post_meta', $report, 10, 3 );
}

/**
 * The field that the database would take a key for. MySQL ignores case and trailing spaces.
 *
 * @param mixed $meta_key Any meta key.
 */
function field_for_row( mixed $meta_key ): ?Field {
	return is_string( $meta_key ) ? field_for_meta_key( strtolower( rtrim( $meta_key ) ) ) : null;
}

/**
 * Reads the value of a row that is about to be written.
 *
 * @param Field  $field    The field.
 * @param string $meta_key The key as given.
 * @param mixed  $value    The value.
 * @return string|int|float|false|null Null if it is empty, false if the value or the key's spelling is wrong.
 */
function parse_row( Field $field, string $meta_key, mixed $value ): string|int|float|false|null {
	$parsed = $meta_key === $field->meta_key() ? parse_value( $field->name, $value ) : false;

	return is_wp_error( $parsed ) ? false : $parsed;
}

/**
 * The row that holds a post's field. The meta cache has no ids.
 *
 * @param int   $post_id   The post or revision.
 * @param Field $field     The field.
 * @param int   $except_id A row to ignore.
 * @return array<string, string|null>|null
 */
function first_row( int $post_id, Field $field, int $except_id = 0 ): ?array {
	global $wpdb;

	// phpcs:ignore WordPress.DB.DirectDatabaseQuery
	return $wpdb->get_row(
		$wpdb->prepare(
			"SELECT meta_id, meta_value FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s AND meta_id <> %d ORDER BY meta_id LIMIT 1",
			$post_id,
			$field->meta_key(),
			$except_id
		),
		ARRAY_A
	);
}

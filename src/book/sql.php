<?php
/**
 * SQL that reads book fields from post meta, for what the books table has no column for.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

/**
 * An SQL condition on a row of post meta: it holds one of some fields.
 *
 * @param Field[] $fields     The fields. Their names hold only letters, digits and underscores.
 * @param string  ...$or_keys Other meta keys of that kind.
 */
function is_field_sql( array $fields, string ...$or_keys ): string {
	$keys = array_merge( array_map( fn( Field $field ) => $field->meta_key(), $fields ), $or_keys );

	return "meta_key IN ( '" . implode( "','", $keys ) . "' )";
}

/**
 * An SQL condition on the posts table: the post has any of the given fields.
 *
 * @param Field[] $fields     The fields.
 * @param string  $condition  A further, prepared condition on `book.meta_value`.
 * @param string  ...$or_keys As for is_field_sql().
 */
function has_book_meta_sql( array $fields, string $condition = '1=1', string ...$or_keys ): string {
	global $wpdb;

	$is_field = is_field_sql( $fields, ...$or_keys );

	// Grouping has the database read those fields once, and not all of each post's meta.
	return "$wpdb->posts.ID IN ( SELECT post_id FROM $wpdb->postmeta book WHERE $is_field AND $condition GROUP BY post_id HAVING COUNT(*) > 0 )";
}

/**
 * An SQL expression on the posts table: a post's value of a field, or NULL.
 *
 * @param string $meta_key The field's key, which holds only letters, digits and underscores.
 */
function field_value_sql( string $meta_key ): string {
	global $wpdb;

	return "( SELECT meta_value FROM $wpdb->postmeta WHERE post_id = $wpdb->posts.ID AND meta_key = '$meta_key' LIMIT 1 )";
}

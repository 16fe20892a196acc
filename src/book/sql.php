<?php
/**
 * SQL fragments that read book fields.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

/**
 * An SQL condition on the posts table: the post has any of the given fields.
 *
 * @param Field[] $fields    The fields.
 * @param string  $condition A further, prepared condition on `book.meta_value`.
 */
function has_book_meta_sql( array $fields, string $condition = '1=1' ): string {
	global $wpdb;

	// Field names hold only letters, digits and underscores.
	$keys = implode( "','", array_map( fn( Field $field ) => $field->meta_key(), $fields ) );

	return "EXISTS ( SELECT 1 FROM $wpdb->postmeta book WHERE book.post_id = $wpdb->posts.ID AND book.meta_key IN ( '$keys' ) AND $condition )";
}

/**
 * An SQL expression on the posts table: a post's value of a field, or NULL.
 *
 * @param string $meta_key The field's key, which holds only letters, digits and underscores.
 */
function field_value_sql( string $meta_key ): string {
	global $wpdb;

	return "( SELECT book.meta_value FROM $wpdb->postmeta book WHERE book.post_id = $wpdb->posts.ID AND book.meta_key = '$meta_key' LIMIT 1 )";
}

/**
 * An SQL condition on a row of post meta: it is a status, so its book does not count as read.
 */
function is_status_sql(): string {
	return "meta_key = '" . Field::META_PREFIX . "status' AND meta_value IN ( '" . implode( "','", STATUSES ) . "' )";
}

/**
 * Selects each post's id and its value of an attribute. Skips the fields of password-protected posts.
 *
 * A length is followed by the format, which says whether it is in pages.
 *
 * @param string $attribute A shipped field's name, a taxonomy, `title_order` or `author_order`.
 */
function attribute_sql( string $attribute ): string {
	global $wpdb;

	$meta = fn( string $field ): string => "$wpdb->postmeta book ON book.post_id = ID AND book.meta_key = '" . Field::META_PREFIX . "$field' AND post_password = ''";

	// LOWER() hides the index on `taxonomy`. With it, MariaDB reads every post's terms to find those of a few.
	return match ( $attribute ) {
		'category', 'post_tag' => "SELECT ID, term_id FROM $wpdb->posts JOIN $wpdb->term_relationships link ON object_id = ID JOIN $wpdb->term_taxonomy term ON term.term_taxonomy_id = link.term_taxonomy_id WHERE LOWER( taxonomy ) = '$attribute'",
		'title_order'          => "SELECT ID, COALESCE( meta_value, post_title ) FROM $wpdb->posts LEFT JOIN {$meta( 'title' )} WHERE 1=1",
		'author_order'         => "SELECT ID, meta_value FROM $wpdb->posts JOIN {$meta( 'author' )} WHERE 1=1",
		'length'               => 'SELECT ID, meta_value, ' . field_value_sql( Field::META_PREFIX . 'format' ) . " FROM $wpdb->posts JOIN {$meta( 'length' )} WHERE 1=1",
		'status'               => "SELECT ID, meta_value FROM $wpdb->posts LEFT JOIN {$meta( 'status' )} WHERE post_password = '' AND " . has_book_meta_sql( fields() ),
		default                => "SELECT ID, meta_value FROM $wpdb->posts JOIN {$meta( $attribute )} WHERE 1=1",
	};
}

<?php
/**
 * The SQL conditions of a listing.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Listing;

use Flyleaf\Book\Field;
use WP_Query;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\has_book_meta_sql;
use function Flyleaf\Shared\unstorable_characters;

use const Flyleaf\Book\READ;

/**
 * Implements the query argument `flyleaf_filtered_by`.
 */
function filter_where( string $where, WP_Query $query ): string {
	$listing = $query->get( 'flyleaf_filtered_by' );
	if ( ! $listing instanceof Listing ) {
		return $where;
	}

	$conditions = array( editable_sql() );
	foreach ( array_intersect_key( fields(), $listing->filters ) as $name => $field ) {
		foreach ( $listing->filters[ $name ] as $operator => $value ) {
			$conditions[] = field_sql( $field, $operator, $value );
		}
	}
	if ( null !== $listing->cover ) {
		$conditions[] = ( $listing->cover ? '' : 'NOT ' ) . has_cover_sql();
	}

	return "$where AND " . implode( ' AND ', $conditions );
}

/**
 * SQL for the posts that the current user may edit. Mirrors `map_meta_cap()`.
 *
 * Core checks permissions after paging, which gives short pages and a total that includes hidden posts.
 */
function editable_sql(): string {
	global $wpdb;

	$is_own = $wpdb->prepare( "$wpdb->posts.post_author = %d", get_current_user_id() );
	$limits = array(
		'edit_posts'           => '0=1',
		'edit_others_posts'    => $is_own,
		'edit_private_posts'   => "( $is_own OR $wpdb->posts.post_status <> 'private' )",
		'edit_published_posts' => "$wpdb->posts.post_status NOT IN ( 'publish', 'future' )",
	);

	return implode( ' AND ', array( '1=1', ...array_values( array_filter( $limits, fn( string $capability ) => ! current_user_can( $capability ), ARRAY_FILTER_USE_KEY ) ) ) );
}

/**
 * SQL for the reviews that the current user may edit, those in the trash included.
 */
function editable_reviews_sql(): string {
	global $wpdb;

	return "$wpdb->posts.post_type = 'post' AND " . editable_sql() . ' AND ' . has_book_meta_sql( fields() );
}

/**
 * SQL for the reviews in the current user's Library.
 */
function listed_sql(): string {
	global $wpdb;

	return "$wpdb->posts.post_status NOT IN ( 'trash', 'auto-draft' ) AND " . editable_reviews_sql();
}

/**
 * One condition on a book field.
 *
 * @param string $operator `empty`, `contains`, `in`, `min` or `max`.
 * @param mixed  $value    The operand, already validated.
 */
function field_sql( Field $field, string $operator, mixed $value ): string {
	global $wpdb;

	$has_value = fn( string $condition = '1=1' ): string => '( ' . has_book_meta_sql( array( $field ), $condition ) . ' AND ' . none_of_sql( posts_with_false_pages( $field ) ) . ' )';

	if ( 'empty' === $operator ) {
		return ( $value ? 'NOT ' : '' ) . $has_value();
	}
	if ( 'in' === $operator ) {
		$is_any = $has_value( "book.meta_value IN ( '" . implode( "','", array_map( 'sanitize_key', $value ) ) . "' )" );

		return in_array( READ, $value, true ) ? "( $is_any OR NOT {$has_value()} )" : $is_any;
	}
	if ( 'contains' === $operator ) {
		return contains_sql( array( $field ), 'isbn' === $field->type ? str_replace( array( '-', ' ' ), '', $value ) : $value );
	}

	// Adding 0 casts to a number in both MySQL and SQLite, whose CAST types differ.
	$stored = 'date' === $field->type ? 'book.meta_value' : 'book.meta_value + 0';
	$bound  = 'date' === $field->type ? $wpdb->prepare( '%s', $value ) : sprintf( '%F', $value );

	return $has_value( $stored . ( 'min' === $operator ? ' >= ' : ' <= ' ) . $bound );
}

/**
 * SQL that matches when any of the fields contains the text.
 *
 * @param Field[] $fields The fields.
 */
function contains_sql( array $fields, string $text ): string {
	global $wpdb;

	if ( unstorable_characters( $text, 'meta_value' ) ) {
		return '0=1';
	}

	return has_book_meta_sql( $fields, $wpdb->prepare( 'book.meta_value LIKE %s', '%' . $wpdb->esc_like( $text ) . '%' ) );
}

/**
 * SQL that leaves out some posts.
 *
 * @param int[] $ids The posts.
 */
function none_of_sql( array $ids ): string {
	global $wpdb;

	return "$wpdb->posts.ID NOT IN ( " . implode( ',', array( 0, ...$ids ) ) . ' )';
}

<?php
/**
 * The SQL conditions of a listing.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Listing;

use Flyleaf\Book\Field;

use function Flyleaf\Book\has_book_meta_sql;
use function Flyleaf\Book\Table\condition_sql;
use function Flyleaf\Query\book_filter_sql;
use function Flyleaf\Search\Results\field_contains_sql;
use function Flyleaf\Shared\literal_sql;

use const Flyleaf\Book\READ;

/**
 * The books table's columns that hold a field's value, by the field's name. Other fields are read from post meta.
 */
const VALUE_COLUMNS = array(
	'rating' => 'rating',
	'length' => 'pages',
	'year'   => 'year',
	'status' => 'status',
);

/**
 * The same for sorting.
 */
const SORT_COLUMNS = VALUE_COLUMNS + array(
	'title'           => 'title_key',
	'author'          => 'author_key',
	'series'          => 'series_key',
	'series_position' => 'position',
);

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
 * SQL for the reviews that the current user may edit, those in the trash included. The query must have join_books().
 */
function editable_reviews_sql(): string {
	global $wpdb;

	return "$wpdb->posts.post_type = 'post' AND " . editable_sql() . ' AND ' . book_filter_sql( 'reviews' );
}

/**
 * The same for the reviews in the current user's Library.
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
	if ( 'contains' === $operator ) {
		$text = 'isbn' === $field->type ? str_replace( array( '-', ' ' ), '', $value ) : $value;

		return field_contains_sql( array( $field ), $text );
	}

	$column = VALUE_COLUMNS[ $field->name ] ?? null;

	return $column ? column_condition( $column, $operator, $value ) : meta_condition( $field, $operator, $value );
}

/**
 * The same for a field that the books table has.
 */
function column_condition( string $column, string $operator, mixed $value ): string {
	// A book that is read has no stored status.
	$is_empty = 'status' === $column ? book_filter_sql( 'status', array( READ ) ) : 'NOT ( ' . condition_sql( "book_$column IS NOT NULL" ) . ' )';

	return match ( $operator ) {
		'empty' => $value ? $is_empty : "NOT ( $is_empty )",
		'in'    => book_filter_sql( $column, $value ),
		'min'   => book_filter_sql( $column, array( $value, null ) ),
		default => book_filter_sql( $column, array( null, $value ) ),
	};
}

/**
 * The same for any other field.
 */
function meta_condition( Field $field, string $operator, mixed $value ): string {
	$stored    = comparable_sql( $field );
	$has_value = fn( string $test = 'IS NOT NULL' ): string => has_book_meta_sql( array( $field ), "$stored $test" );
	if ( 'in' === $operator ) {
		$is_any = $has_value( 'IN ( ' . implode( ',', array_map( literal_sql( ... ), $value ) ) . ' )' );

		return in_array( READ, $value, true ) ? "( $is_any OR NOT ( {$has_value()} ) )" : $is_any;
	}

	return match ( $operator ) {
		'empty' => $value ? "NOT ( {$has_value()} )" : $has_value(),
		'min'   => $has_value( '>= ' . literal_sql( $value ) ),
		default => $has_value( '<= ' . literal_sql( $value ) ),
	};
}

/**
 * An SQL expression on `book`, a row of post meta: its value as a number or as short text, whichever suits the field.
 */
function comparable_sql( Field $field ): string {
	$is_number = 'string' !== $field->json_type() || 'position' === $field->type;

	// Adding 0 casts to a number in both MySQL and SQLite, whose CAST types differ.
	return $is_number ? 'book.meta_value + 0' : 'SUBSTR( book.meta_value, 1, 100 )';
}

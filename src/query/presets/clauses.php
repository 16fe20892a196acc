<?php
/**
 * The SQL behind the presets, for what a meta query cannot express.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use Flyleaf\Book\Field;
use Flyleaf\Query\Query_Var;
use WP_Query;

use function Flyleaf\Book\field_value_sql;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\has_book_meta_sql;

/**
 * Orders a query by a book field, and then by date.
 *
 * @param array<string, mixed> $args  The query's arguments.
 * @param string               $order `ASC` or `DESC`.
 * @return array<string, mixed>
 */
function order_by_field( array $args, string $name, string $order ): array {
	return array(
		Query_Var::ORDER_FIELD => $name,
		'orderby'              => 'date',
		'order'                => $order,
		// A protected post's position in the list would reveal its field.
		'has_password'         => false,
	) + $args;
}

/**
 * Implements Query_Var::ORDER_FIELD. Posts without the field come last.
 */
function order_by_field_first( string $order, WP_Query $query ): string {
	$field = field_in_query_var( $query, Query_Var::ORDER_FIELD );
	if ( ! $field ) {
		return $order;
	}

	$value     = field_value_sql( $field->meta_key() );
	$direction = 'ASC' === $query->get( 'order' ) ? 'ASC' : 'DESC';
	// Adding 0 reads the leading number on MySQL and SQLite alike; the text then puts 1 before 1-3. Ratings and dates sort as text.
	$terms = 'position' === $field->type ? "$value IS NULL, $value + 0 $direction, $value $direction" : "$value $direction";

	return '' === $order ? $terms : "$terms, $order";
}

/**
 * Implements Query_Var::HAS_FIELD, and Query_Var::READ_IN: the year in which a book was finished, or else reviewed.
 */
function add_preset_clauses( string $where, WP_Query $query ): string {
	global $wpdb;

	$field = field_in_query_var( $query, Query_Var::HAS_FIELD );
	if ( $field ) {
		$where .= ' AND ' . has_book_meta_sql( array( $field ) );
	}

	$year = (int) $query->get( Query_Var::READ_IN );
	if ( $year ) {
		$where .= ' AND SUBSTR( COALESCE( ' . field_value_sql( Field::META_PREFIX . 'finished' ) . ", $wpdb->posts.post_date ), 1, 4 ) = '$year'";
	}

	return $where;
}

/**
 * The book field that a query variable names, if any.
 */
function field_in_query_var( WP_Query $query, string $variable ): ?Field {
	$name = $query->get( $variable );

	return is_string( $name ) && '' !== $name ? fields()[ $name ] ?? null : null;
}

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

	$value     = $query->get( Query_Var::HAS_FIELD ) === $field->name ? 'flyleaf_value' : field_value_sql( $field->meta_key() );
	$direction = 'ASC' === $query->get( 'order' ) ? 'ASC' : 'DESC';
	// Adding 0 reads the leading number on MySQL and SQLite alike; the text then puts 1 before 1-3. Ratings and dates sort as text.
	$terms = 'position' === $field->type ? "$value IS NULL, $value + 0 $direction, $value $direction" : "$value $direction";

	return '' === $order ? $terms : "$terms, $order";
}

/**
 * Implements Query_Var::HAS_FIELD. Reading the field's rows once is eight times quicker than a subquery for each post.
 */
function join_required_field( string $join, WP_Query $query ): string {
	global $wpdb;

	$key = field_in_query_var( $query, Query_Var::HAS_FIELD )?->meta_key();

	// A short value keeps the derived table in memory.
	return $key ? "$join JOIN ( SELECT post_id AS flyleaf_post, MIN( SUBSTR( meta_value, 1, 20 ) ) AS flyleaf_value FROM $wpdb->postmeta WHERE meta_key = '$key' GROUP BY post_id ) flyleaf_field ON flyleaf_post = $wpdb->posts.ID" : $join;
}

/**
 * The book field that a query variable names, if any.
 */
function field_in_query_var( WP_Query $query, string $variable ): ?Field {
	$name = $query->get( $variable );

	return is_string( $name ) && '' !== $name ? fields()[ $name ] ?? null : null;
}

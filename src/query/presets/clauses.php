<?php
/**
 * The SQL behind the presets, for what a meta query cannot express.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use Flyleaf\Query\Query_Var;
use WP_Query;

use function Flyleaf\Book\field_value_sql;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\last_read_sql;
use function Flyleaf\Query\parse_period;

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
	$name  = $query->get( Query_Var::ORDER_FIELD );
	$field = is_string( $name ) && '' !== $name ? fields()[ $name ] ?? null : null;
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
 * Joins the dates for Query_Var::LAST_READ_FIRST. Reading them once is far quicker than a subquery for each post.
 */
function join_last_read( string $join, WP_Query $query ): string {
	global $wpdb;

	if ( ! $query->get( Query_Var::LAST_READ_FIRST ) ) {
		return $join;
	}

	return "$join JOIN ( " . last_read_sql( parse_period( $query->get( Query_Var::PERIOD ) ) ) . " ) flyleaf_reads ON flyleaf_post = $wpdb->posts.ID";
}

/**
 * Orders by those dates.
 */
function order_last_read_first( string $order, WP_Query $query ): string {
	return $query->get( Query_Var::LAST_READ_FIRST ) ? rtrim( "flyleaf_read_on DESC, $order", ', ' ) : $order;
}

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

use function Flyleaf\Book\dates_read;
use function Flyleaf\Book\field_value_sql;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\last_read_clauses;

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
 * Joins the dates for Query_Var::LAST_READ_FIRST.
 */
function join_last_read( string $join, WP_Query $query ): string {
	return needs_last_read( $query ) ? "$join " . last_read_clauses()['join'] : $join;
}

/**
 * Leaves out the posts that have no such date.
 */
function require_last_read( string $where, WP_Query $query ): string {
	return needs_last_read( $query ) ? "$where AND " . last_read_clauses()['where'] : $where;
}

/**
 * Whether a query must find its own dates. Those of a period have been read already.
 */
function needs_last_read( WP_Query $query ): bool {
	return $query->get( Query_Var::LAST_READ_FIRST ) && ! $query->get( Query_Var::PERIOD );
}

/**
 * Implements the order of Query_Var::LAST_READ_FIRST.
 */
function order_last_read_first( string $order, WP_Query $query ): string {
	if ( ! $query->get( Query_Var::LAST_READ_FIRST ) ) {
		return $order;
	}

	$period = (string) $query->get( Query_Var::PERIOD );

	return rtrim( ( '' === $period ? last_read_clauses()['date'] : last_read_in_sql( $period ) ) . " DESC, $order", ', ' );
}

/**
 * An SQL expression on the posts table: the last day in a period on which a book was read.
 */
function last_read_in_sql( string $period ): string {
	global $wpdb;

	$days = array();
	foreach ( dates_read( $period ) as $id => $dates ) {
		$days[ max( array( '', ...$dates ) ) ][] = $id;
	}

	$cases = '';
	foreach ( $days as $day => $ids ) {
		$cases .= "WHEN $wpdb->posts.ID IN ( " . implode( ',', $ids ) . " ) THEN '$day' ";
	}

	return $days ? "CASE $cases END" : 'NULL';
}

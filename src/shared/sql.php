<?php
/**
 * Writes PHP's values as SQL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * Writes a value as SQL.
 */
function literal_sql( int|float|string|null $value ): string {
	global $wpdb;

	return is_string( $value ) ? (string) $wpdb->prepare( '%s', $value ) : (string) ( $value ?? 'NULL' );
}

/**
 * The condition that a column holds one of some IDs.
 *
 * @param int[] $ids Any number of them. With none, nothing matches.
 */
function in_sql( string $column, array $ids ): string {
	return "$column IN ( " . ( $ids ? implode( ',', array_map( 'intval', $ids ) ) : '-1' ) . ' )';
}

/**
 * Hands values that PHP has worked out to the database: an expression that is each post's value, or NULL.
 *
 * @param array<int, int|float|string> $values By post ID.
 */
function post_values_sql( array $values ): string {
	global $wpdb;

	// A database tries each WHEN in turn, so they are nested by ranges of IDs.
	ksort( $values );
	$ranges = '';
	foreach ( array_chunk( $values, (int) sqrt( count( $values ) ) + 1, true ) as $range ) {
		$cases = '';
		foreach ( $range as $id => $value ) {
			$cases .= " WHEN $id THEN " . literal_sql( $value );
		}
		$ranges .= " WHEN $wpdb->posts.ID <= " . array_key_last( $range ) . " THEN CASE $wpdb->posts.ID$cases END";
	}

	return $values ? "CASE$ranges END" : 'NULL';
}

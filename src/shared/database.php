<?php
/**
 * Runs the theme's own SQL. A failure throws, and is never taken for an empty answer.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use Generator;
use stdClass;

/**
 * WordPress makes an object of each row. This many take about 10 MB.
 */
const ROWS_AT_ONCE = 15000;

/**
 * Runs a statement.
 *
 * @param string            $sql    With the placeholders of wpdb::prepare() if there are values.
 * @param array<int|string> $values For the placeholders.
 * @return int How many rows it changed or selected.
 * @throws Database_Error If it fails.
 */
function run_sql( string $sql, array $values = array() ): int {
	global $wpdb;

	// With WP_DEBUG, WordPress would print the error into the response. It still logs it.
	$was_showing = $wpdb->hide_errors();
	// phpcs:ignore WordPress.DB -- The one place that runs SQL. Callers prepare and cache it.
	$result = $wpdb->query( $values ? $wpdb->prepare( $sql, $values ) : $sql );
	$wpdb->show_errors( $was_showing );

	if ( false === $result ) {
		throw new Database_Error( $wpdb->last_error ); // phpcs:ignore WordPress.Security.EscapeOutput -- Escaped where it is shown.
	}

	return (int) $result;
}

/**
 * Runs a SELECT.
 *
 * @param string            $sql    As for run_sql().
 * @param array<int|string> $values For the placeholders.
 * @return stdClass[]
 */
function select_rows( string $sql, array $values = array() ): array {
	global $wpdb;

	run_sql( $sql, $values );

	return (array) $wpdb->last_result;
}

/**
 * Runs a SELECT that may have more rows than fit in memory.
 *
 * @param string $sql  Prepared, and ending in a WHERE clause that has no bare OR.
 * @param string $key  The column that it selects first: an integer, by which the rows are ordered.
 * @param int    $size The rows in a chunk. The caller still holds one while the next is read.
 * @return Generator<stdClass[]> The rows, a chunk at a time.
 */
function select_in_chunks( string $sql, string $key, int $size = ROWS_AT_ONCE / 2 ): Generator {
	$after = 0;
	do {
		$rows = select_rows( "$sql AND $key > $after ORDER BY $key LIMIT $size" );
		if ( $rows ) {
			$after = (int) current( (array) end( $rows ) );
			yield $rows;
		}
		$is_full = count( $rows ) === $size;
	} while ( $is_full );
}

/**
 * The first column of a SELECT.
 *
 * @param string            $sql    As for run_sql().
 * @param array<int|string> $values For the placeholders.
 * @return list<string>
 */
function select_column( string $sql, array $values = array() ): array {
	return array_values( array_map( fn( stdClass $row ) => (string) current( (array) $row ), select_rows( $sql, $values ) ) );
}

/**
 * The first column of a SELECT, as integers.
 *
 * @param string            $sql    As for run_sql().
 * @param array<int|string> $values For the placeholders.
 * @return list<int>
 */
function select_ids( string $sql, array $values = array() ): array {
	return array_map( 'intval', select_column( $sql, $values ) );
}

/**
 * The first value of a SELECT, or '' if it has no rows.
 *
 * @param string            $sql    As for run_sql().
 * @param array<int|string> $values For the placeholders.
 */
function select_value( string $sql, array $values = array() ): string {
	return select_column( $sql, $values )[0] ?? '';
}

/**
 * Runs some work that goes through WordPress's own functions, many of which ignore a failed query.
 *
 * @template T
 * @param callable(): T $work The work.
 * @return T What it returns.
 * @throws Database_Error Afterwards, if any of its queries failed.
 */
function check_queries( callable $work ): mixed {
	global $wpdb;

	$before      = query_failures();
	$was_showing = $wpdb->hide_errors();
	try {
		$result = $work();
	} finally {
		$wpdb->show_errors( $was_showing );
	}

	$failures = array_diff_key( query_failures(), $before );
	if ( $failures ) {
		throw new Database_Error( reset( $failures ) ); // phpcs:ignore WordPress.Security.EscapeOutput -- Escaped where it is shown.
	}

	return $result;
}

/**
 * Runs some work on a table that may be missing. A failure still throws, but is not logged or counted.
 *
 * @template T
 * @param callable(): T $work The work.
 * @return T What it returns.
 */
function without_logging( callable $work ): mixed {
	global $wpdb;

	$failures   = $GLOBALS['EZSQL_ERROR'] ?? array();
	$suppressed = $wpdb->suppress_errors();
	try {
		return $work();
	} finally {
		$wpdb->suppress_errors( $suppressed );
		$GLOBALS['EZSQL_ERROR'] = $failures; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- Core's list of failures.
	}
}

/**
 * What the database said to each of the request's failed queries. Those on a plugin's table are its owner's business.
 *
 * @return array<int, string>
 */
function query_failures(): array {
	global $wpdb;

	$prefix   = preg_quote( $wpdb->base_prefix, '/' );
	$tables   = "/\\b(?:FROM|JOIN|INTO|UPDATE|EXISTS)\\s+`?($prefix(?!(?:\\d+_)?flyleaf_)\\w+)/i";
	$failures = array();
	foreach ( $GLOBALS['EZSQL_ERROR'] ?? array() as $number => $failure ) {
		preg_match_all( $tables, (string) $failure['query'], $named );
		if ( ! array_diff( $named[1], $wpdb->tables() ) ) {
			$failures[ $number ] = (string) $failure['error_str'];
		}
	}

	return $failures;
}

/**
 * Asks that reads go to the primary database from here on, because what is read will be stored.
 */
function use_primary_database(): void {
	/**
	 * Fires before the theme reads posts to build its index or its figures. A replica that lags would make those stale.
	 */
	do_action( 'flyleaf_use_primary_database' );
}

/**
 * An option as it is stored now, still serialised. Another process may have changed it since this request cached it.
 */
function uncached_option( string $name ): string {
	global $wpdb;

	return select_value( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", array( $name ) );
}

/**
 * Changes an option's row only if it still has some value, in one statement. The caller clears any cache.
 *
 * @return bool Whether it changed.
 */
function swap_option( string $name, string $expected, string $value ): bool {
	global $wpdb;

	return (bool) run_sql(
		"UPDATE $wpdb->options SET option_value = %s WHERE option_name = %s AND option_value = %s",
		array( $value, $name, $expected )
	);
}

/**
 * Whether a table exists. Ask before CREATE TABLE IF NOT EXISTS, which on MySQL commits any open transaction.
 */
function table_exists( string $table ): bool {
	global $wpdb;

	return (bool) select_rows( 'SHOW TABLES LIKE %s', array( $wpdb->esc_like( $table ) ) );
}

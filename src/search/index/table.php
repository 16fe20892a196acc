<?php
/**
 * The index's one table. Dropping or emptying it is always safe: it is built again.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\without_logging;

/*
 * kind              term      part         value
 * ----------------  --------  -----------  ----------------------------------------
 * a key of WEIGHTS  a word    range of ids  the posts that contain it: " 12, 15,"
 * exact             a title   range of ids  the posts that have it
 * numbered          a book    range of ids  the posts with that series and number; see numbered_terms()
 * post                        a post's id   the entries that list the post, as JSON
 * queue                       a post's id   a token, new at each change
 * state                       0             FORMAT, from when every post was queued
 *
 * Terms are percent-encoded, so that no character set or collation can make two of them equal.
 */

const MAX_TERM_LENGTH = 150;

/**
 * The table's name on the current site.
 */
function table(): string {
	global $wpdb;

	return "{$wpdb->prefix}flyleaf_search";
}

/**
 * Creates the table if it is missing.
 */
function create_table(): void {
	execute(
		'CREATE TABLE IF NOT EXISTS {table} (
			kind varchar(20) NOT NULL,
			term varchar(191) NOT NULL,
			part bigint(20) unsigned NOT NULL,
			value longtext NOT NULL,
			PRIMARY KEY (kind, term, part)
		) DEFAULT CHARACTER SET ascii COLLATE ascii_bin'
	);
}

/**
 * Runs a statement.
 *
 * @param string            $sql    With `{table}` and the placeholders of wpdb::prepare().
 * @param array<int|string> $values For the placeholders.
 * @return int How many rows it changed.
 */
function execute( string $sql, array $values = array() ): int {
	return without_logging( fn() => run_sql( str_replace( '{table}', table(), $sql ), $values ) );
}

/**
 * Runs a SELECT.
 *
 * @param string            $sql    As for execute().
 * @param array<int|string> $values For the placeholders.
 * @return \stdClass[] The rows.
 */
function select( string $sql, array $values = array() ): array {
	return without_logging( fn() => select_rows( str_replace( '{table}', table(), $sql ), $values ) );
}

/**
 * Inserts rows, or changes the value of those that exist.
 *
 * @param array<list<int|string>> $rows   Kind, term, part and value. At least one, and few enough for one statement.
 * @param bool                    $append Whether to add to an existing value instead of replacing it.
 */
function upsert( array $rows, bool $append = false ): void {
	$value = $append ? 'CONCAT( value, VALUES( value ) )' : 'VALUES( value )';
	$sql   = 'INSERT INTO {table} ( kind, term, part, value ) VALUES ' . placeholders( $rows, '(%s,%s,%d,%s)' );

	execute( "$sql ON DUPLICATE KEY UPDATE value = $value", array_merge( ...$rows ) );
}

/**
 * A placeholder for each of some values.
 *
 * @param array<mixed> $values At least one.
 */
function placeholders( array $values, string $placeholder = '%s' ): string {
	return implode( ',', array_fill( 0, count( $values ), $placeholder ) );
}

/**
 * Makes text fit the `term` column once encoded. Longer text keeps its beginning, for order, and stays distinct.
 */
function shorten( string $text ): string {
	return strlen( rawurlencode( $text ) ) <= MAX_TERM_LENGTH ? $text : substr( $text, 0, intdiv( MAX_TERM_LENGTH - 8, 3 ) ) . hash( 'crc32b', $text );
}

<?php
/**
 * Creates the table and writes its rows.
 *
 * Besides its columns, a row has a `stamp`, which is new at each change to the post, and `is_stale`, which is set until
 * the row has followed that change. So a change is not lost when its request is killed, and writers need no lock.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Table;

use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\literal_sql;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\select_column;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\table_exists;
use function Flyleaf\Shared\use_primary_database;

/**
 * How many posts' fields are held in memory at once.
 */
const POSTS_AT_ONCE = 500;

/**
 * The table's name on the current site.
 */
function table_name(): string {
	global $wpdb;

	return "{$wpdb->prefix}flyleaf_books";
}

/**
 * Leaves an empty table with today's columns. It creates one only if it must, as on MySQL that commits any transaction.
 */
function reset_books(): void {
	$table   = table_name();
	$types   = array(
		'id'       => 'bigint(20) unsigned NOT NULL',
		'stamp'    => 'int NOT NULL',
		'is_stale' => 'tinyint NOT NULL',
	) + column_types();
	$columns = array_map( fn( string $name ) => "book_$name", array_keys( $types ) );

	if ( table_exists( $table ) && select_column( "SHOW COLUMNS FROM $table" ) === $columns ) {
		run_sql( "DELETE FROM $table" );
		return;
	}

	$definitions = implode( ', ', array_map( fn( string $column, string $type ) => "$column $type", $columns, $types ) );
	run_sql( "DROP TABLE IF EXISTS $table" );
	run_sql(
		"CREATE TABLE $table (
			$definitions,
			PRIMARY KEY (book_id),
			KEY book_is_stale (book_is_stale),
			KEY book_status (book_status, book_is_public),
			KEY book_rating (book_rating, book_is_public),
			KEY book_dates_read (book_dates_read(8))
		) DEFAULT CHARACTER SET ascii COLLATE ascii_bin"
	);
}

/**
 * Gives some posts' rows a new stamp, and marks them as stale.
 *
 * @param int[] $ids The posts.
 */
function mark_stale( array $ids ): void {
	$stamp = new_stamp();
	foreach ( array_chunk( $ids, POSTS_AT_ONCE ) as $chunk ) {
		$rows = implode( ',', array_map( fn( int $id ) => "($id,$stamp,1)", $chunk ) );
		run_sql(
			'INSERT INTO ' . table_name() . " ( book_id, book_stamp, book_is_stale ) VALUES $rows
			ON DUPLICATE KEY UPDATE book_stamp = $stamp, book_is_stale = 1"
		);
	}
}

/**
 * Brings some posts' rows up to date. One whose post changes meanwhile stays stale.
 *
 * @param int[] $ids Up to POSTS_AT_ONCE.
 */
function write_rows( array $ids ): void {
	$table   = table_name();
	$columns = array_keys( column_types() );

	use_primary_database();
	$stamps = select_rows( "SELECT book_id, book_stamp FROM $table WHERE " . in_sql( 'book_id', $ids ) );
	$stamps = array_column( $stamps, 'book_stamp', 'book_id' );
	$rows   = compute_rows( $ids, $columns );
	$first  = new_stamp();

	$values = array();
	foreach ( $rows as $id => $row ) {
		$stamp    = $stamps[ $id ] ?? $first;
		$values[] = "($id,$stamp,0," . implode( ',', array_map( literal_sql( ... ), $row ) ) . ')';
	}

	$names   = implode( ', ', array_map( fn( string $name ) => "book_$name", $columns ) );
	$updates = implode( ', ', array_map( fn( string $name ) => "book_$name = VALUES( book_$name )", $columns ) );
	foreach ( array_chunk( $values, 100 ) as $chunk ) {
		run_sql(
			"INSERT INTO $table ( book_id, book_stamp, book_is_stale, $names ) VALUES " . implode( ',', $chunk )
			. " ON DUPLICATE KEY UPDATE book_is_stale = ( book_stamp <> VALUES( book_stamp ) ), $updates"
		);
	}

	$gone = array_keys( array_diff_key( $stamps, $rows ) );
	if ( $gone ) {
		run_sql( "DELETE FROM $table WHERE " . in_sql( 'book_id', $gone ) );
	}
}

/**
 * Returns a stamp: a positive number that is unlikely to be a row's last.
 */
function new_stamp(): int {
	return random_int( 1, 9999999 );
}

<?php
/**
 * How queries read the table. This is also the whole of the fallback.
 *
 * While the table is being built, or cannot be created, each function here works out the same values from post meta.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Table;

use Generator;
use stdClass;

use function Flyleaf\Shared\cache_version;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\listed_types_sql;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\post_values_sql;
use function Flyleaf\Shared\remember;
use function Flyleaf\Shared\select_in_chunks;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\leading_articles;

use const Flyleaf\Shared\ROWS_AT_ONCE;

/**
 * Adds the table to a query's joins, unless it is there. The SQL from this file needs that.
 */
function join_books( string $join = '' ): string {
	global $wpdb;

	$books = ' LEFT JOIN ' . table_name() . " flyleaf_books ON book_id = $wpdb->posts.ID";

	return is_table_ready() && ! str_contains( $join, $books ) ? $join . $books : $join;
}

/**
 * A condition on one of the columns in columns.php.
 *
 * @param string $condition SQL that a post with no value fails, such as `book_rating > 3`.
 */
function condition_sql( string $condition ): string {
	global $wpdb;

	$find = fn(): string => in_sql( "$wpdb->posts.ID", array_keys( array_filter( evaluate( $condition ) ) ) );

	return is_table_ready() ? $condition : memoize( array( __FUNCTION__, $condition ), $find );
}

/**
 * Something to order by, worked out from one of the columns.
 *
 * @param string $expression SQL whose values sort as text, such as `SUBSTR( book_dates_read, 2 )`.
 */
function sortable_sql( string $expression ): string {
	return is_table_ready() ? $expression : post_values_sql( rank_keys( evaluate( $expression ) ) );
}

/**
 * An ORDER BY term for a column. Posts with no value come last, in either direction.
 *
 * @param string $direction `ASC` or `DESC`.
 * @param string $condition SQL. A post that fails it counts as having no value.
 */
function order_sql( string $column, string $direction, string $condition = '1=1' ): string {
	if ( is_table_ready() ) {
		$value = in_array( $column, TITLE_KEYS, true ) ? drop_articles_sql( "book_$column" ) : "book_$column";
		$last  = KEY_TYPE === column_types()[ $column ] ? "'~~'" : PHP_INT_MAX;
	} else {
		$value = post_values_sql( column_values( $column ) );
		$last  = PHP_INT_MAX;
	}

	// NULL is lowest.
	$value = "CASE WHEN $condition THEN $value END";

	return 'ASC' === $direction ? "COALESCE( $value, $last ) ASC" : "$value DESC";
}

/**
 * Reads some columns of the posts that a query finds, however many those are.
 *
 * @param string   $join    The query's joins on the posts table.
 * @param string   $where   Its conditions.
 * @param string[] $columns Those in columns.php, or `stamp`, which is new at each change to a post.
 * @param string   $extra   SQL for one more value, which the rows hold as `extra`.
 * @return Generator<array<int, stdClass>> Rows by post ID, in no set order and a chunk at a time.
 */
function book_rows( string $join, string $where, array $columns, string $extra = '' ): Generator {
	global $wpdb;

	$is_ready = is_table_ready();
	$aliases  = array_map( fn( string $column ) => ", book_$column AS `$column`", $columns );
	$selected = ( $is_ready ? implode( $aliases ) : '' ) . ( '' === $extra ? '' : ", $extra AS extra" );
	$sql      = "SELECT $wpdb->posts.ID$selected FROM $wpdb->posts " . join_books( $join ) . " WHERE ( $where )";

	// Chunks need ORDER BY, which can double the time. Most lists fit in one.
	$chunks = array( select_rows( "$sql LIMIT " . ROWS_AT_ONCE ) );
	if ( count( $chunks[0] ) === ROWS_AT_ONCE ) {
		$chunks = select_in_chunks( $sql, "$wpdb->posts.ID" );
	}

	foreach ( $chunks as $rows ) {
		// A join may repeat a post.
		$rows = array_column( $rows, null, 'ID' );
		yield $is_ready ? $rows : fill_rows( $rows, $columns );
	}
}

/**
 * Works out the columns of rows that have only an ID.
 *
 * @param array<int, stdClass> $rows    By post ID.
 * @param string[]             $columns As for book_rows().
 * @return array<int, stdClass>
 */
function fill_rows( array $rows, array $columns ): array {
	// Nothing says which post has changed, so all of them count as changed.
	$stamp = array( 'stamp' => crc32( cache_version( BOOKS_CACHE ) ) % 9999999 + 1 );

	foreach ( array_chunk( array_keys( $rows ), POSTS_AT_ONCE ) as $ids ) {
		$computed = compute_rows( $ids, array_diff( $columns, array( 'stamp' ) ) );
		foreach ( $ids as $id ) {
			foreach ( $columns as $column ) {
				$rows[ $id ]->$column = $computed[ $id ][ $column ] ?? $stamp[ $column ] ?? null;
			}
		}
	}

	return $rows;
}

/**
 * Works out every post's value of a column. Sort keys become ranks, which are shorter and need no collation.
 *
 * @return array<int, int|float|string> By post ID.
 */
function column_values( string $column ): array {
	$compute = static function () use ( $column ): array {
		$values = array();
		foreach ( book_rows( '', listed_types_sql(), array( $column ) ) as $rows ) {
			$values += present_values( $rows, $column );
		}
		if ( in_array( $column, TITLE_KEYS, true ) ) {
			$values = drop_articles( $values );
		}

		return KEY_TYPE === column_types()[ $column ] ? rank_keys( $values ) : $values;
	};

	return remember( BOOKS_CACHE, $column, $compute, array( table_version(), leading_articles() ), HOUR_IN_SECONDS );
}

/**
 * Has the database evaluate an expression for each post that has a value in the column that it names.
 *
 * @return array<int, string> By post ID.
 */
function evaluate( string $expression ): array {
	global $wpdb;

	preg_match( '/\bbook_(\w+)/', $expression, $named );
	$column  = $named[1] ?? '';
	$results = array();
	foreach ( array_chunk( column_values( $column ), POSTS_AT_ONCE, true ) as $values ) {
		$posts    = in_sql( 'ID', array_keys( $values ) );
		$books    = 'SELECT ID, ' . post_values_sql( $values ) . " AS book_$column FROM $wpdb->posts WHERE $posts";
		$results += present_values( select_rows( "SELECT ID, $expression AS result FROM ( $books ) books" ), 'result' );
	}

	return $results;
}

/**
 * One column of some rows, without its nulls.
 *
 * @param stdClass[] $rows Each with an `ID`.
 * @return array<int, mixed> By post ID.
 */
function present_values( array $rows, string $column ): array {
	return array_filter( array_column( $rows, $column, 'ID' ), fn( mixed $value ): bool => null !== $value );
}

/**
 * Replaces sort keys with their places in order. Equal keys share a place.
 *
 * @param array<int, string> $keys By post ID.
 * @return array<int, int>
 */
function rank_keys( array $keys ): array {
	asort( $keys, SORT_STRING );

	$rank     = 0;
	$previous = null;
	foreach ( $keys as &$key ) {
		$rank    += (int) ( $key !== $previous );
		$previous = $key;
		$key      = $rank;
	}

	return array_map( 'intval', $keys );
}

/**
 * What a line in an index or a suggestion shows of some books. Reading their meta would mean reading every plugin's too.
 *
 * @param int[] $ids Reviews that the visitor may see.
 * @return array<int, array<string, mixed>> In that order: the `title`, NAME_FIELDS and `rating` of each.
 */
function book_summaries( array $ids ): array {
	global $wpdb;

	$books = array();
	foreach ( book_rows( '', in_sql( "$wpdb->posts.ID", $ids ), array( 'names', 'rating' ) ) as $rows ) {
		foreach ( array_filter( array_column( $rows, 'names', 'ID' ) ) as $id => $json ) {
			$books[ $id ]           = array_combine( array( 'title', ...NAME_FIELDS ), json_decode( $json ) );
			$books[ $id ]['rating'] = (float) $rows[ $id ]->rating;
		}
	}

	return wp_array_slice_assoc( $books, $ids );
}

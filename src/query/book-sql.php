<?php
/**
 * Every filter and order by a book, as SQL on the books table. Loops, a visitor's choices and the Library all use these.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use Flyleaf\Shared\Database_Error;
use WP_Query;

use function Flyleaf\Book\Table\condition_sql;
use function Flyleaf\Book\Table\join_books;
use function Flyleaf\Book\Table\order_sql;
use function Flyleaf\Book\Table\sortable_sql;
use function Flyleaf\Shared\literal_sql;

/**
 * The condition for one filter. The query must have join_books().
 *
 * | Filter                     | Value                                                     |
 * | -------------------------- | --------------------------------------------------------- |
 * | `reviews`                  | None. Protected reviews pass too                          |
 * | `status`                   | A list of statuses, which may include READ                |
 * | `finished`                 | A period from periods.php                                 |
 * | `dated`                    | None. Books that were read on a known date                |
 * | `rating`, `pages`, `year`  | The lowest and the highest value. Either may be null      |
 */
function book_filter_sql( string $filter, mixed $value = null ): string {
	$condition = match ( $filter ) {
		'reviews'  => 'book_status IS NOT NULL',
		'status'   => 'book_status IN ( ' . implode( ',', array_map( literal_sql( ... ), $value ) ) . ' )',
		'finished' => read_in_sql( $value ),
		'dated'    => "book_dates_read <> ''",
		default    => sprintf( 'book_%s BETWEEN %F AND %F', $filter, $value[0] ?? -1e10, $value[1] ?? 1e10 ),
	};

	return condition_sql( $condition );
}

/**
 * The conditions for a list that visitors see, each beginning with AND.
 *
 * A protected review passes none, as listing it would reveal its fields.
 *
 * @param array<array{string, mixed}> $filters Names and values.
 */
function public_filters_sql( array $filters ): string {
	$sql = $filters ? ' AND ' . is_public_sql() : '';
	foreach ( $filters as list( $filter, $value ) ) {
		$sql .= 'reviews' === $filter ? '' : ' AND ' . book_filter_sql( $filter, $value );
	}

	return $sql;
}

/**
 * The condition that a post is a review with no password.
 */
function is_public_sql(): string {
	// MySQL takes `= 1` for a rare value, and would read the whole table before the first post.
	return condition_sql( 'book_is_public IS NOT NULL' );
}

/**
 * An ORDER BY term for a list that visitors see. A protected review counts as having no fields.
 *
 * @param string $order  `title`, `author`, `rating`, `length`, `series`, or `finished` for the latest read first.
 * @param string $period For `finished`: a year or a month in which the books were all read, or ''.
 */
function book_order_sql( string $order, string $period = '' ): string {
	if ( 'finished' === $order ) {
		return sortable_sql( 'SUBSTR( book_dates_read, INSTR( book_dates_read, ' . literal_sql( ",$period" ) . ' ), 11 )' ) . ' DESC';
	}

	return match ( $order ) {
		'title'  => order_sql( 'title_key', 'ASC' ),
		'author' => order_sql( 'author_key', 'ASC', is_public_sql() ),
		'rating' => order_sql( 'rating', 'DESC', is_public_sql() ),
		'length' => order_sql( 'pages', 'ASC', is_public_sql() ),
		default  => order_sql( 'position', 'ASC', is_public_sql() ),
	};
}

/**
 * The condition that a book was read in a period. All time includes the books that have no date.
 */
function read_in_sql( string $period ): string {
	$start = ',' . str_replace( ANY_YEAR, '____', $period ) . '%';

	return ANY_YEAR === $period
		? 'book_dates_read IS NOT NULL'
		: '( book_dates_read LIKE ' . literal_sql( $start ) . ' OR book_dates_read LIKE ' . literal_sql( "+%$start" ) . ' )';
}

/**
 * Joins the table to a query that has Query_Var::BOOK_FILTERS or Query_Var::BOOK_ORDER.
 */
function add_books_join( string $join, WP_Query $query ): string {
	return $query->get( Query_Var::BOOK_FILTERS ) || $query->get( Query_Var::BOOK_ORDER ) ? join_books( $join ) : $join;
}

/**
 * Implements Query_Var::BOOK_FILTERS.
 */
function add_book_filters( string $where, WP_Query $query ): string {
	return $where . public_filters_sql( $query->get( Query_Var::BOOK_FILTERS, array() ) );
}

/**
 * Implements Query_Var::BOOK_ORDER.
 */
function add_book_order( string $order, WP_Query $query ): string {
	$name = $query->get( Query_Var::BOOK_ORDER );

	return $name ? rtrim( book_order_sql( $name, $query->get( Query_Var::PERIOD ) ) . ", $order", ', ' ) : $order;
}

/**
 * Keeps a failed query for books from passing as an empty list.
 *
 * @param mixed $posts Passed on.
 * @throws Database_Error If it failed.
 */
function check_book_query( mixed $posts, WP_Query $query ): mixed {
	global $wpdb;

	$was_last = fn(): bool => str_contains( $wpdb->last_query, $wpdb->remove_placeholder_escape( $query->request ) );
	if ( ! $posts && $wpdb->last_error && $query->get( Query_Var::BOOK_FILTERS ) && $was_last() ) {
		throw new Database_Error( $wpdb->last_error ); // phpcs:ignore WordPress.Security.EscapeOutput -- Escaped where it is shown.
	}

	return $posts;
}

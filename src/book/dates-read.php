<?php
/**
 * When each book was read. Every list and chart goes by this one rule:
 *
 * - A review with no status was read on its date finished.
 * - Without that date it was read on the post's date, unless it was imported. Then it was read, but nobody knows when.
 * - Each of its earlier reads counts too, whatever its status is now. So does one whose date nobody knows.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use Flyleaf\Shared\Database_Error;
use WP_Post;

use function Flyleaf\Shared\select_rows;

/**
 * Post meta: the id of the import that created the post. It is written last. A clone may have it too.
 */
const IMPORT_META = '_flyleaf_import';

/**
 * Post meta: marks an imported post that was written by hand on another Flyleaf site, so that its date means something.
 */
const HAND_WRITTEN_META = '_flyleaf_hand_written';

/**
 * Post meta: the book has an earlier read with no date, which the field for earlier reads cannot hold.
 */
const UNDATED_READ_META = '_flyleaf_undated_read';

/**
 * The rule for one post, leaving its earlier reads aside.
 *
 * @return string|null '' if nobody knows when. Null if it has a status, or nothing says yet that it was read.
 */
function date_read( WP_Post $post ): ?string {
	if ( ! is_review( $post->ID ) || get_field( $post->ID, 'status' ) ) {
		return null;
	}

	$has = fn( string $key ): bool => metadata_exists( 'post', $post->ID, $key );

	return match ( true ) {
		(bool) get_field( $post->ID, 'finished' )          => (string) get_field( $post->ID, 'finished' ),
		$has( IMPORT_META ) && ! $has( HAND_WRITTEN_META ) => '',
		// A draft has no date of its own until it is published or given one.
		'0000-00-00 00:00:00' === $post->post_date_gmt     => null,
		default                                            => substr( $post->post_date, 0, 10 ),
	};
}

/**
 * Lists the books that were read, without loading them. Posts of any status are included, but none that has a password.
 *
 * @param string|null $period `YYYY`, `YYYY-MM`, or null for all time.
 * @return array<int, string[]> By post ID, the dates in that period. A book that was read at an unknown time has none.
 * @throws Database_Error If the query fails.
 */
function dates_read( ?string $period ): array {
	$key   = "$period " . wp_cache_get_last_changed( 'posts' );
	$books = wp_cache_get( $key, 'flyleaf-dates' );
	if ( is_array( $books ) ) {
		return $books;
	}

	$books = array();
	foreach ( select_rows( reads_sql( $period ) ) as $row ) {
		list( $id, $dates ) = array_values( (array) $row );
		$books[ (int) $id ] = array( ...$books[ (int) $id ] ?? array(), ...split_dates( (string) $dates, $period ) );
	}
	$books = null === $period ? $books : array_filter( $books );
	wp_cache_set( $key, $books, 'flyleaf-dates', HOUR_IN_SECONDS );

	return $books;
}

/**
 * The valid dates in a row of reads_sql().
 *
 * @param string|null $period Keeps only the dates in this period.
 * @return string[]
 */
function split_dates( string $dates, ?string $period = null ): array {
	return array_filter( explode( ',', $dates ), fn( string $date ) => str_starts_with( $date, (string) $period ) && is_calendar_date( $date ) );
}

/**
 * The rule itself. Selects a book's `ID` and `read_on`: some dates with commas between, or none if they are unknown.
 *
 * A re-read has two rows. Its earlier reads may include dates outside the period.
 *
 * @param string|null $period    As for dates_read().
 * @param string      $condition Prepared SQL on the posts table.
 */
function reads_sql( ?string $period, string $condition = '1=1' ): string {
	global $wpdb;

	$prefix = null === $period ? '' : preg_replace( '/[^\d-]/', '', $period ) . '-';
	$year   = substr( $prefix, 0, 4 );
	// Unlike EXISTS, this form stops MariaDB from reading all post meta to check a few posts.
	$has = fn( string $test ): string => "( SELECT 1 FROM $wpdb->postmeta WHERE post_id = $wpdb->posts.ID AND $test LIMIT 1 ) IS NOT NULL";
	$key = fn( string ...$keys ): string => "meta_key IN ( '" . implode( "','", $keys ) . "' )";

	$posts     = "post_type = 'post' AND post_password = '' AND $condition";
	$is_read   = "ID NOT IN ( SELECT post_id FROM $wpdb->postmeta WHERE " . is_status_sql() . ' )';
	$finished  = $key( Field::META_PREFIX . 'finished' ) . " AND meta_value LIKE '____-__-__'";
	$is_review = $has( $key( ...array_map( fn( Field $field ) => $field->meta_key(), array_values( fields() ) ) ) );
	$undated   = $has( $key( IMPORT_META ) ) . ' AND NOT ( ' . $has( $key( HAND_WRITTEN_META ) ) . ' )';
	$posted    = null === $period ? '1=1' : "post_date BETWEEN '$year-01-01 00:00:00' AND '$year-12-31 23:59:59' AND post_date LIKE '$prefix%'";
	// Adding 0 hides an index, so that MariaDB finds a period's few dates first instead of looking at every post.
	$meta = "$wpdb->postmeta JOIN $wpdb->posts ON ID = post_id" . ( null === $period ? '' : ' + 0' );

	$undated_reads = "UNION ALL SELECT ID, '' FROM $meta WHERE {$key( UNDATED_READ_META )} AND $posts";

	return "SELECT ID, SUBSTR( meta_value, 1, 10 ) AS read_on FROM $meta
			WHERE $finished AND meta_value LIKE '$prefix%' AND $posts AND $is_read
		UNION ALL SELECT ID, CASE WHEN $undated THEN '' ELSE SUBSTR( post_date, 1, 10 ) END FROM $wpdb->posts
			WHERE $posted AND $posts AND $is_read AND NOT ( {$has( $finished )} ) AND $is_review
		UNION ALL SELECT ID, meta_value FROM $meta
			WHERE {$key( Field::META_PREFIX . 'earlier_reads' )} AND meta_value LIKE '%$prefix%' AND $posts
		" . ( null === $period ? $undated_reads : '' );
}

/**
 * The same rule as clauses that order a query by each book's latest date, and leave out those with none.
 *
 * For a whole library this is three times as quick as reads_sql(), because it reads the meta in one pass. A test keeps the two in step.
 *
 * @return array{join: string, where: string, date: string}
 */
function last_read_clauses(): array {
	global $wpdb;

	$is    = fn( string $name ): string => "meta_key = '" . Field::META_PREFIX . "$name'";
	$keys  = array( IMPORT_META, HAND_WRITTEN_META, ...array_map( fn( string $name ) => Field::META_PREFIX . $name, array( 'finished', 'earlier_reads', 'status', 'author' ) ) );
	$facts = array(
		// Short values keep the derived table in memory. Earlier reads are stored oldest first.
		"MAX( CASE WHEN {$is( 'finished' )} AND meta_value LIKE '____-__-__' THEN SUBSTR( meta_value, 1, 10 ) END ) AS flyleaf_finished",
		"MAX( CASE WHEN {$is( 'earlier_reads' )} THEN SUBSTR( meta_value, -10, 10 ) END ) AS flyleaf_earlier",
		'MAX( ' . is_status_sql() . ' ) AS flyleaf_has_status',
		"MAX( meta_key = '" . IMPORT_META . "' ) - MAX( meta_key = '" . HAND_WRITTEN_META . "' ) AS flyleaf_undated",
		// Nearly every review has an author, which spares it the slow check below.
		"MAX( {$is( 'author' )} ) AS flyleaf_has_author",
	);

	$current = "CASE WHEN flyleaf_has_status = 1 THEN '' WHEN flyleaf_finished IS NOT NULL THEN flyleaf_finished WHEN flyleaf_undated = 1 THEN '' ELSE SUBSTR( $wpdb->posts.post_date, 1, 10 ) END";
	$date    = "CASE WHEN flyleaf_earlier > $current THEN flyleaf_earlier ELSE $current END";

	return array(
		'join'  => 'LEFT JOIN ( SELECT post_id AS flyleaf_post, ' . implode( ', ', $facts ) . " FROM $wpdb->postmeta WHERE meta_key IN ( '" . implode( "','", $keys ) . "' ) GROUP BY post_id ) flyleaf_reads ON flyleaf_post = $wpdb->posts.ID",
		'where' => "$date <> '' AND ( flyleaf_has_author = 1 OR " . has_book_meta_sql( fields() ) . ' )',
		'date'  => $date,
	);
}

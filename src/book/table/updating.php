<?php
/**
 * Keeps the table in step with the posts: after each change, and by a job that builds it and then checks it daily.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Table;

use Flyleaf\Book\Change;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\Names\field_of;
use function Flyleaf\Shared\invalidate;
use function Flyleaf\Shared\is_job_done;
use function Flyleaf\Shared\is_listed_type;
use function Flyleaf\Shared\listed_types_sql;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_in_chunks;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\without_logging;

const JOB = 'flyleaf_build_books';

/**
 * The group of everything that is cached about lists of books. Any change to a post or a term invalidates it.
 */
const BOOKS_CACHE = 'books';

/**
 * A row that is always stale and has no post. If it is missing, someone has emptied the table.
 */
const MARKER_ROW = 0;

/**
 * Raise it when a column's value changes meaning. Every site then rebuilds.
 */
const TABLE_FORMAT = 1;

/**
 * Hashes everything that decides a row. It must be the same in every request, so it leaves out the language.
 */
function table_version(): string {
	$fields = array_column( fields( needs_labels: false ), 'type', 'name' );
	ksort( $fields );

	return md5( (string) wp_json_encode( array( TABLE_FORMAT, column_types(), $fields ) ) );
}

/**
 * One step of the job.
 *
 * @param int|null $after The last post done, or null to start with an empty table.
 */
function build_step( ?int $after ): ?int {
	global $wpdb;

	if ( null === $after ) {
		invalidate( BOOKS_CACHE );
		without_logging( reset_books( ... ) );
		mark_stale( array( MARKER_ROW ) );
	}

	$sql = "SELECT ID FROM $wpdb->posts WHERE ID > %d AND " . listed_types_sql() . ' ORDER BY ID LIMIT ' . POSTS_AT_ONCE;
	$ids = select_ids( $sql, array( (int) $after ) );
	without_logging( fn() => write_rows( $ids ) );
	if ( count( $ids ) === POSTS_AT_ONCE ) {
		return max( $ids );
	}

	invalidate( BOOKS_CACHE );
	// Core caches each query's posts until one changes.
	wp_cache_set_posts_last_changed();

	return null;
}

/**
 * How far the job is, from 0 to 1.
 */
function build_progress( int $after ): float {
	global $wpdb;

	return (float) select_value( "SELECT AVG( ID <= $after ) FROM $wpdb->posts WHERE " . listed_types_sql() );
}

/**
 * Whether queries can rely on the table. Rows that are behind their posts are written first.
 */
function is_table_ready(): bool {
	return memoize( array( 'is_table_ready' ), fn() => write_own_changes() && is_job_done( JOB ) && write_stale_rows() );
}

/**
 * Follows a change to some posts.
 */
function mark_change( Change $change ): void {
	if ( ! is_listed_type( (string) $change->post_type ) ) {
		return;
	}

	// The terms of a name only follow a field, and a row does not hold the names of genres and shelves.
	$is_about_name = (bool) field_of( $change->taxonomy );
	$affects_rows  = match ( $change->kind ) {
		Change::POST_TERMS => ! $is_about_name,
		Change::TERM       => $is_about_name,
		Change::TEXT       => false,
		default            => true,
	};
	// A plugin may hide reviews by any of those, and a new stamp has them checked again.
	mark_posts( $affects_rows || has_filter( 'flyleaf_can_see_fields' ) ? $change->post_ids : array() );
}

/**
 * Has some posts' rows written again. One save reports many changes, so only the first is marked at once.
 *
 * @param int[] $ids The posts.
 */
function mark_posts( array $ids ): void {
	$changed  = &own_changes();
	$new      = array_diff_key( array_fill_keys( $ids, true ), $changed );
	$changed += $new;

	try_writing( fn() => mark_stale( array_keys( $new ) ) );
	invalidate( BOOKS_CACHE );
}

/**
 * The posts of this site that this request has changed, and not yet written.
 *
 * @return array<int, true>
 */
function &own_changes(): array {
	static $by_site = array();

	$by_site[ get_current_blog_id() ] ??= array();

	return $by_site[ get_current_blog_id() ];
}

/**
 * Writes those posts' rows. They are marked again, in case another process wrote one when it was half saved.
 *
 * @return bool False if they are still stale.
 */
function write_own_changes(): bool {
	$changed = &own_changes();
	$ids     = array_keys( $changed );
	$changed = array();

	return ! $ids || ( try_writing( fn() => mark_stale( $ids ) ) && is_job_done( JOB ) && write_stale_rows() );
}

/**
 * Writes every stale row, whoever marked it.
 *
 * @return bool Whether it succeeded.
 */
function write_stale_rows(): bool {
	$sql = 'SELECT book_id FROM ' . table_name() . ' WHERE book_is_stale = 1';

	return try_writing(
		static function () use ( $sql ): void {
			$first = select_ids( "$sql ORDER BY book_id LIMIT 2" );
			if ( ! in_array( MARKER_ROW, $first, true ) ) {
				throw new Database_Error();
			}

			foreach ( count( $first ) > 1 ? select_in_chunks( $sql, 'book_id', POSTS_AT_ONCE ) : array() as $rows ) {
				write_rows( wp_parse_id_list( array_column( $rows, 'book_id' ) ) );
			}
		}
	);
}

/**
 * Runs some work on the table without breaking a save or a page. After a failure the table is built again.
 *
 * @param callable(): mixed $work The work.
 * @return bool Whether it succeeded.
 */
function try_writing( callable $work ): bool {
	try {
		without_logging( $work );
		return true;
	} catch ( Database_Error ) {
		without_logging( fn() => restart_job( JOB ) );
		return false;
	}
}

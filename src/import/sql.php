<?php
/**
 * Selects the posts of a library or an import, however many there are.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use Generator;
use WP_Post;

use function Flyleaf\Shared\each_post;
use function Flyleaf\Shared\literal_sql;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_in_chunks;
use function Flyleaf\Shared\select_value;

/**
 * The most post IDs that a request selects at once.
 */
const IDS_AT_ONCE = 2000;

/**
 * SQL for the posts that an import created. If clones share a GUID, only the oldest post counts.
 *
 * @param string[] $guids Limits the query to these GUIDs, because grouping a whole library is slow.
 */
function imported_sql( array $guids = array() ): string {
	global $wpdb;

	$where = $wpdb->prepare( 'guid LIKE %s', $wpdb->esc_like( GUID_PREFIX ) . '%' ) . ( $guids ? ' AND guid IN ' . sql_list( $guids ) : '' );

	return "ID IN ( SELECT MIN( ID ) FROM $wpdb->posts WHERE $where GROUP BY guid )";
}

/**
 * SQL for the posts that count as this user's library. Different authors may each review the same book.
 */
function library_sql(): string {
	return "post_type = 'post' AND post_status NOT IN ( 'trash', 'auto-draft' )"
		. ( current_user_can( 'edit_others_posts' ) ? '' : ' AND post_author = ' . get_current_user_id() );
}

/**
 * A prepared list of strings for `IN`.
 *
 * @param string[] $values At least one.
 */
function sql_list( array $values ): string {
	return '( ' . implode( ', ', array_map( literal_sql( ... ), array_unique( $values ) ) ) . ' )';
}

/**
 * The posts for one request of a task that goes through them by ID.
 *
 * @param string $where A prepared condition on the posts table, with no bare OR.
 * @param int    $after Only posts with a higher ID.
 * @return array{list<int>, int} Their IDs, lowest first, and how many more there are.
 */
function next_post_ids( string $where, int $after ): array {
	global $wpdb;

	$from = "FROM $wpdb->posts WHERE $where";
	$ids  = select_ids( "SELECT ID $from AND ID > $after ORDER BY ID LIMIT " . IDS_AT_ONCE );
	$more = count( $ids ) < IDS_AT_ONCE ? 0 : (int) select_value( "SELECT COUNT(*) $from AND ID > " . end( $ids ) );

	return array( $ids, $more );
}

/**
 * Goes through all the posts that meet a condition, as each_post() does.
 *
 * @param string      $where      As for next_post_ids().
 * @param int<1, max> $chunk_size How many are in memory at once.
 * @return Generator<int, WP_Post>
 */
function each_post_where( string $where, int $chunk_size = 200, bool $with_terms = false ): Generator {
	global $wpdb;

	foreach ( select_in_chunks( "SELECT ID FROM $wpdb->posts WHERE $where", 'ID', IDS_AT_ONCE ) as $rows ) {
		yield from each_post( wp_parse_id_list( array_column( $rows, 'ID' ) ), $chunk_size, $with_terms );
	}
}

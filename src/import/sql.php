<?php
/**
 * The SQL that matching, the history and undo share.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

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
	global $wpdb;

	$values = array_values( array_unique( $values ) );

	return $wpdb->prepare( '( ' . implode( ', ', array_fill( 0, count( $values ), '%s' ) ) . ' )', $values );
}

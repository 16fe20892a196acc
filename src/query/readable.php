<?php
/**
 * Keeps the posts that a user may not read out of a query that looks at book fields.
 *
 * The REST API drops such posts from a page but counts them in `X-WP-Total`, which would reveal their fields.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use WP_Query;

/**
 * Limits a query to the posts that the current user may read.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function only_readable( array $args ): array {
	return array( Query_Var::READABLE => true ) + $args;
}

/**
 * Implements Query_Var::READABLE, by the rules of `read_post`. Core's `perm` argument covers private posts but not drafts.
 */
function add_readable_clause( string $where, WP_Query $query ): string {
	global $wpdb;

	if ( ! $query->get( Query_Var::READABLE ) ) {
		return $where;
	}

	$type     = get_post_type_object( $query->get( 'post_type' ) );
	$statuses = array_filter(
		get_post_stati( array(), 'objects' ),
		fn( $status ) => $status->public || 'inherit' === $status->name || ( $type && current_user_can( $status->private ? $type->cap->read_private_posts : $type->cap->edit_others_posts ) )
	);

	$readable = "$wpdb->posts.post_status IN ( '" . implode( "','", array_map( 'sanitize_key', array_keys( $statuses ) ) ) . "' )";

	return is_user_logged_in() ? "$where AND ( $readable OR $wpdb->posts.post_author = " . get_current_user_id() . ' )' : "$where AND $readable";
}

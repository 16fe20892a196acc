<?php
/**
 * Says which post types a list or a search can show.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * Whether a search or a loop can show a post type. One that is not registered in this request may be in the next.
 */
function is_listed_type( string $name ): bool {
	$type = get_post_type_object( $name );

	return ! $type || ( 'attachment' !== $name && ( ! $type->exclude_from_search || is_post_type_viewable( $type ) ) );
}

/**
 * The same as an SQL condition on the posts table.
 */
function listed_types_sql(): string {
	global $wpdb;

	$unlisted = array_filter( get_post_types(), fn( string $name ) => ! is_listed_type( $name ) );

	return "$wpdb->posts.post_type NOT IN ( " . implode( ',', array_map( literal_sql( ... ), $unlisted ) ) . ' )';
}

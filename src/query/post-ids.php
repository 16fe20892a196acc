<?php
/**
 * Narrows a query by post ID.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

/**
 * Excludes posts. Core ignores `post__not_in` when `post__in` is set, so they are removed from that instead.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @param int[]                $ids  The posts.
 * @return array<string, mixed>
 */
function without_posts( array $args, array $ids ): array {
	if ( empty( $args['post__in'] ) ) {
		return array( 'post__not_in' => array_merge( (array) ( $args['post__not_in'] ?? array() ), $ids ) ) + $args;
	}

	return only_posts( $args, array_diff( wp_parse_id_list( $args['post__in'] ), $ids ) );
}

/**
 * Limits a query to some posts, within the limits that it has.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @param int[]                $ids  The posts.
 * @return array<string, mixed>
 */
function only_posts( array $args, array $ids ): array {
	$ids = empty( $args['post__in'] ) ? array_diff( $ids, wp_parse_id_list( $args['post__not_in'] ?? array() ) ) : array_intersect( wp_parse_id_list( $args['post__in'] ), $ids );

	// Core would read an empty list as no limit.
	return array( 'post__in' => $ids ? array_values( $ids ) : array( 0 ) ) + $args;
}

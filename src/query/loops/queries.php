<?php
/**
 * Applies a loop's settings to its query and its SQL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use Flyleaf\Query\Query_Var;
use WP_Block;
use WP_Query;

/**
 * Applies the settings of a loop that has its own query.
 *
 * @param array<string, mixed> $args  The query's arguments.
 * @param WP_Block             $block A block inside the loop.
 * @return array<string, mixed>
 */
function apply_loop_settings( array $args, WP_Block $block ): array {
	$loop   = Loop::of( $block );
	$offset = $block->context['query']['offset'] ?? 0;

	return pin_sticky_posts( $args ) + array(
		'no_found_rows'    => ! $loop->needs_total(),
		Query_Var::EXCLUDE => $loop->excluded,
		Query_Var::OFFSET  => isset( $args['offset'] ) && is_numeric( $offset ) ? absint( $offset ) : 0,
	);
}

/**
 * Sorts sticky posts first. Core would add them on top of the page, matching or not, and list them again later.
 *
 * @param array<string, mixed> $args A query's arguments.
 * @return array<string, mixed>
 */
function pin_sticky_posts( array $args ): array {
	return array(
		Query_Var::STICKY_FIRST => empty( $args['ignore_sticky_posts'] ) || ! empty( $args[ Query_Var::STICKY_FIRST ] ),
		'ignore_sticky_posts'   => true,
	) + $args;
}

/**
 * Implements Query_Var::STICKY_FIRST. As in core, archives and searches do not favour sticky posts.
 */
function order_sticky_first( string $order, WP_Query $query ): string {
	global $wpdb;

	$is_pinned = $query->get( Query_Var::STICKY_FIRST ) && ! $query->is_archive() && ! $query->is_search();
	$sticky    = $is_pinned ? implode( ',', wp_parse_id_list( get_option( 'sticky_posts', array() ) ) ) : '';

	return implode( ', ', array_filter( array( '' === $sticky ? '' : "$wpdb->posts.ID IN ( $sticky ) DESC", $order ) ) );
}

/**
 * Adds an ID tie-breaker. An import has many posts with the same date, and they would move between pages.
 */
function add_id_tie_breaker( string $order, WP_Query $query ): string {
	global $wpdb;

	$is_loop = isset( $query->query_vars[ Query_Var::STICKY_FIRST ] );

	return $is_loop && '' !== $order ? "$order, $wpdb->posts.ID " . ( 'ASC' === $query->get( 'order' ) ? 'ASC' : 'DESC' ) : $order;
}

/**
 * Implements Query_Var::EXCLUDE and Query_Var::SKIPPED.
 */
function exclude_shown_posts( string $where, WP_Query $query ): string {
	$shown = $query->get( Query_Var::IS_NARROWED ) ? null : $query->get( Query_Var::EXCLUDE );

	return $where . without_posts_sql( $shown ) . without_posts_sql( $query->get( Query_Var::SKIPPED ) );
}

/**
 * Returns a NOT IN condition for some posts.
 *
 * @param mixed $ids Post ids, or anything empty.
 */
function without_posts_sql( mixed $ids ): string {
	global $wpdb;

	return $ids ? " AND $wpdb->posts.ID NOT IN ( " . implode( ',', wp_parse_id_list( $ids ) ) . ' )' : '';
}

/**
 * Corrects the total for Query_Var::OFFSET, and the number of pages for that and for Query_Var::PAGE_SIZES.
 */
function count_pages( mixed $posts, WP_Query $query ): mixed {
	$offset = (int) $query->get( Query_Var::OFFSET );
	$sizes  = $query->get( Query_Var::PAGE_SIZES );

	if ( $query->found_posts && ( $offset || $sizes ) ) {
		list( $first, $later ) = $sizes ? $sizes : array_fill( 0, 2, (int) $query->get( 'posts_per_page' ) );

		$query->found_posts   = max( 0, $query->found_posts - $offset );
		$query->max_num_pages = $later > 0 ? 1 + (int) ceil( max( 0, $query->found_posts - $first ) / $later ) : 1;
	}

	return $posts;
}

/**
 * The ids that a query finds.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return int[]
 */
function post_ids( array $args ): array {
	return ids_of( new WP_Query( array( 'fields' => 'ids' ) + $args ) );
}

/**
 * The ids that a query found. Not every search plugin respects `fields`.
 *
 * @param WP_Query $query A query that has run.
 * @return int[]
 */
function ids_of( WP_Query $query ): array {
	return array_map( fn( $post ) => is_object( $post ) ? (int) $post->ID : (int) $post, (array) $query->posts );
}

/**
 * Returns a block to build a loop's query from. A loop gives its query to the blocks inside it, not to itself.
 *
 * @param WP_Block $loop A Query Loop block.
 */
function block_inside( WP_Block $loop ): WP_Block {
	return new WP_Block( parse_blocks( '<!-- wp:post-template /-->' )[0], $loop->attributes );
}

/**
 * Returns the query of the loop around a block. Its result is cached, so a second call runs no SQL.
 *
 * @param WP_Block $block A block that uses the `query` and `queryId` context.
 */
function loop_query( WP_Block $block ): WP_Query {
	$loop = Loop::of( $block );

	return $loop->is_inherited ? $GLOBALS['wp_query'] : new WP_Query( build_query_vars_from_query_block( $block, $loop->page() ) );
}

<?php
/**
 * Says which posts a list can show, and loads many of them.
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

/**
 * The statuses in which anyone may read a post. A plugin can add one.
 *
 * @return list<string>
 */
function public_statuses(): array {
	return array_values( get_post_stati( array( 'public' => true ) ) );
}

/**
 * The condition that a post is published.
 *
 * @param int[]|null $ids The posts to consider, or null for all.
 */
function published_sql( ?array $ids = null ): string {
	global $wpdb;

	$statuses = implode( "','", array_map( 'sanitize_key', public_statuses() ) );
	$among    = null === $ids ? '' : ' AND ' . in_sql( "$wpdb->posts.ID", $ids );

	return "$wpdb->posts.post_status IN ( '$statuses' )$among";
}

/**
 * Loads posts and their meta into the object cache. After a failure core would cache "no meta".
 *
 * @param int[] $ids The posts.
 * @throws Database_Error If it fails.
 */
function prime_posts( array $ids, bool $with_terms = false ): void {
	try {
		check_queries( fn() => _prime_post_caches( $ids, $with_terms ) );
	} catch ( Database_Error $error ) {
		wp_cache_delete_multiple( $ids, 'post_meta' );
		throw $error;
	}
}

/**
 * Applies a function to many posts, loading them a few at a time with their meta and terms.
 *
 * @template T
 * @param int[]            $ids      The posts.
 * @param callable(int): T $callback Takes one's ID.
 * @return array<int, T> By post ID.
 */
function map_posts( array $ids, callable $callback ): array {
	$links   = array_map( fn( string $name ) => "{$name}_relationships", get_object_taxonomies( 'post' ) );
	$groups  = array( 'posts', 'post_meta', ...$links );
	$results = array();
	foreach ( array_chunk( $ids, 200 ) as $chunk ) {
		$loaded = _get_non_cached_ids( $chunk, 'posts' );
		prime_posts( $chunk, with_terms: true );
		$results += array_combine( $chunk, array_map( $callback, $chunk ) );

		// Flushing core's own cache would also discard every result of this request.
		if ( wp_using_ext_object_cache() ) {
			free_runtime_cache();
		} else {
			array_map( fn( string $group ) => wp_cache_delete_multiple( $loaded, $group ), $groups );
		}
	}

	return $results;
}

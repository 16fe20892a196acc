<?php
/**
 * Finds the reviews whose fields a plugin hides from the current visitor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use function Flyleaf\Book\is_restricted;
use function Flyleaf\Shared\free_runtime_cache;
use function Flyleaf\Shared\prime_posts;

/**
 * How many posts are loaded at a time. Those of a list that fits stay loaded, as a page may ask about it again.
 */
const MAX_LOADED_POSTS = 1000;

/**
 * Whether any plugin may hide a review. Finding out which ones means loading each post.
 */
function has_restrictions(): bool {
	return has_filter( 'flyleaf_can_see_fields' );
}

/**
 * Leaves out the reviews that a plugin hides.
 *
 * @template T
 * @param array<int, T> $reviews Post IDs, as keys.
 * @return array<int, T>
 */
function without_restricted( array $reviews ): array {
	$chunks = has_restrictions() ? array_chunk( array_keys( $reviews ), MAX_LOADED_POSTS ) : array();
	foreach ( $chunks as $ids ) {
		prime_posts( $ids, with_terms: true );
		$reviews = array_diff_key( $reviews, array_flip( array_filter( $ids, is_restricted( ... ) ) ) );
		if ( count( $chunks ) > 1 ) {
			unload_posts( $ids );
		}
	}

	return $reviews;
}

/**
 * Frees the memory that some posts take in this process.
 *
 * @param int[] $ids The posts.
 */
function unload_posts( array $ids ): void {
	if ( ! wp_using_ext_object_cache() ) {
		// Flushing core's own cache would also discard every result of this request.
		foreach ( array( 'posts', 'post_meta', ...array_map( fn( string $taxonomy ) => "{$taxonomy}_relationships", get_object_taxonomies( 'post' ) ) ) as $group ) {
			wp_cache_delete_multiple( $ids, $group );
		}
	} else {
		free_runtime_cache();
	}
}

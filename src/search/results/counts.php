<?php
/**
 * Counts the posts behind each choice of a filter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use function Flyleaf\Shared\with_descendants;

/**
 * Counts the posts rated at least each whole star.
 *
 * @param array<int, mixed> $posts Post ids, as keys.
 * @return array<int, int> By lowest rating, from 5 down to 1.
 */
function count_ratings( array $posts ): array {
	$counts = array_fill_keys( range( 5, 1 ), 0 );
	foreach ( group_posts( 'rating', $posts ) as $rating => $group ) {
		for ( $stars = min( 5, (int) $rating ); $stars >= 1; $stars-- ) {
			$counts[ $stars ] += count( $group );
		}
	}

	return $counts;
}

/**
 * Returns the IDs of the terms with some slugs, and of their descendants.
 *
 * @param string[] $slugs At least one.
 * @return int[]
 */
function term_ids( string $taxonomy, array $slugs ): array {
	$ids = get_terms(
		array(
			'taxonomy'      => $taxonomy,
			'slug'          => $slugs,
			'hide_empty'    => false,
			'fields'        => 'ids',
			// Core would cache each visitor's choice for ever.
			'cache_results' => false,
		)
	);

	return is_array( $ids ) ? with_descendants( $taxonomy, $ids ) : array();
}

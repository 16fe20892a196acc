<?php
/**
 * Counts the posts behind each choice of a filter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Search\Criteria;

use function Flyleaf\Query\Loops\slugs_sorted_into;
use function Flyleaf\Query\Loops\sorted_shelves;
use function Flyleaf\Shared\add_descendant_posts;
use function Flyleaf\Shared\remember;
use function Flyleaf\Shared\with_descendants;

use const Flyleaf\Book\STATUSES;

/**
 * Bitmaps are quicker than lists while they take at most this many bytes for each id in the lists.
 */
const MAX_BYTES_PER_ID = 10;

/**
 * The most bytes for one attribute's bitmaps. Memcached takes 1 MB.
 */
const MAX_BITMAP_BYTES = 500000;

/**
 * Counts some posts in each group. A term counts its descendants' posts too.
 *
 * @param string            $attribute `rating`, `status` or a taxonomy.
 * @param array<int, mixed> $posts     Post ids, as keys.
 * @return array<int|string, int> By value. A group with none may be left out.
 */
function count_groups( string $attribute, array $posts ): array {
	$bitmaps = $posts ? group_bitmaps( $attribute ) : array();
	if ( ! $bitmaps ) {
		return array_map( 'count', widen_groups( $attribute, group_posts( $attribute, $posts ), $posts ) );
	}

	$wanted = to_bitmap( array_keys( $posts ), strlen( current( $bitmaps ) ) );

	return array_map( fn( string $bitmap ) => count_bits( $bitmap & $wanted ), $bitmaps );
}

/**
 * Returns every group as a bitmap, so that a search need not read the terms of every post that it finds.
 *
 * @param string $attribute `rating`, `status` or a taxonomy.
 * @return array<int|string, string> By value. Empty if lists are quicker, as with thousands of small groups.
 */
function group_bitmaps( string $attribute ): array {
	$build = static function () use ( $attribute ): array {
		$groups = array_filter( widen_groups( $attribute, all_groups( $attribute ) ) );
		$ids    = array_merge( ...array_values( $groups ) );
		$length = bitmap_length( $ids ? max( $ids ) : 0 );
		if ( $length * count( $groups ) > min( MAX_BITMAP_BYTES, MAX_BYTES_PER_ID * count( $ids ) ) ) {
			return array();
		}

		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- The options table holds only text.
		return array_map( fn( array $group ) => base64_encode( to_bitmap( $group, $length ) ), $groups );
	};

	return array_map( 'base64_decode', remember( 'counts', "bitmaps_$attribute", $build, array(), HOUR_IN_SECONDS ) );
}

/**
 * Gives each term the other posts that choosing it lists: its descendants', and those of what a sorted shelf became.
 *
 * @param array<int|string, int[]> $groups Post ids, by value.
 * @param array<int, mixed>|null   $among  The posts that were grouped, as keys, or null for all.
 * @return array<int|string, int[]>
 */
function widen_groups( string $attribute, array $groups, ?array $among = null ): array {
	$sorted = 'post_tag' === $attribute ? sorted_shelves() : array();
	// A sorted shelf is still a choice only if some posts have kept it.
	foreach ( $sorted ? array_keys( all_groups( $attribute, array_keys( $sorted ) ) ) : array() as $id ) {
		$posts         = posts_with_terms( array( $id => $attribute ) + $sorted[ $id ] );
		$groups[ $id ] = array_keys( array_intersect_key( $posts, $among ?? $posts ) );
	}

	// Ratings and statuses are not terms, even if a plugin has a taxonomy of that name.
	return in_array( $attribute, Criteria::TAXONOMIES, true ) ? add_descendant_posts( $attribute, $groups ) : $groups;
}

/**
 * Counts the posts rated at least each whole star.
 *
 * @param array<int, mixed> $posts Post ids, as keys.
 * @return array<int, int> By lowest rating, from 5 down to 1.
 */
function count_ratings( array $posts ): array {
	$counts = array_fill_keys( range( 5, 1 ), 0 );
	foreach ( count_groups( 'rating', $posts ) as $rating => $count ) {
		for ( $stars = min( 5, (int) $rating ); $stars >= 1; $stars-- ) {
			$counts[ $stars ] += $count;
		}
	}

	return $counts;
}

/**
 * Whether any published review has a status other than read. Every page with a Status Filter asks, so it is cached.
 */
function has_unread_books(): bool {
	return remember( 'counts', 'has_unread', fn() => (bool) posts_with( 'status', STATUSES ), array(), HOUR_IN_SECONDS );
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

/**
 * The published posts on any of some shelves. A shelf that was sorted also stands for what it became.
 *
 * @param string[] $slugs From Criteria.
 * @return array<int, mixed> Post ids, as keys.
 */
function posts_on_shelves( array $slugs ): array {
	return posts_with_terms( array_fill_keys( term_ids( 'post_tag', $slugs ), 'post_tag' ) + slugs_sorted_into( $slugs ) );
}

/**
 * The published posts that have any of some shelves and genres.
 *
 * @param array<int|string, string> $terms Taxonomies, by term ID.
 * @return array<int, mixed> Post ids, as keys.
 */
function posts_with_terms( array $terms ): array {
	$with = fn( string $taxonomy ): array => posts_with( $taxonomy, array_keys( $terms, $taxonomy, true ) );

	return $with( 'post_tag' ) + $with( 'category' );
}

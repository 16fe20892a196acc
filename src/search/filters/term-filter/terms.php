<?php
/**
 * Reads the terms that filters name.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Term_Filter;

use Flyleaf\Search\Criteria;
use Flyleaf\Search\Results\Results;
use WP_Query;
use WP_Term;

use function Flyleaf\Book\without_uncategorized;
use function Flyleaf\Query\Loops\slugs_sorted_into;
use function Flyleaf\Shared\read_terms;
use function Flyleaf\Shared\Text\plain_text;

/**
 * The names of the terms that a visitor chose. An unknown slug is used as the name, so that it can be removed.
 *
 * @param string[] $slugs From Criteria.
 * @return array<int|string, string> Plain text, by slug.
 */
function chosen_names( string $taxonomy, array $slugs ): array {
	$names = array_map( fn( WP_Term $term ) => plain_text( $term->name ), read_terms( $taxonomy, 'slug', $slugs ) );

	return array_replace( array_combine( $slugs, $slugs ), $names );
}

/**
 * Whether a slug stands for other terms, and so may list posts although it has none.
 */
function is_sorted_shelf( string $taxonomy, string $slug ): bool {
	return 'post_tag' === $taxonomy && slugs_sorted_into( array( $slug ) );
}

/**
 * Returns the term that a query is limited to, and its ancestors. Choosing one would change nothing.
 *
 * @param WP_Query $query An archive's query, or a loop's.
 * @return int[]
 */
function implied_terms( WP_Query $query, string $taxonomy ): array {
	$term = 1 === count( $query->tax_query->queried_terms[ $taxonomy ]['terms'] ?? array() ) ? $query->get_queried_object() : null;

	return $term instanceof WP_Term && $taxonomy === $term->taxonomy ? array( $term->term_id, ...get_ancestors( $term->term_id, $taxonomy, 'taxonomy' ) ) : array();
}

/**
 * Returns the terms to offer, and the IDs of all those worth choosing. "Uncategorized" is not among either.
 *
 * @param array<int, int> $counts By term ID, most posts first.
 * @return array{array<int|string, WP_Term>, int[]} The terms are by slug.
 */
function offered_terms( WP_Query $query, string $taxonomy, array $counts, int $limit ): array {
	$ids = array_diff( array_keys( $counts ), implied_terms( $query, $taxonomy ) );

	// Only its name tells the placeholder, so the default category is read too, and one more to take its place.
	$default = array_intersect( $ids, array( (int) get_option( 'default_category' ) ) );
	$wanted  = array_unique( array( ...array_slice( $ids, 0, $limit + 1 ), ...$default ) );
	$read    = read_terms( $taxonomy, 'include', $wanted );
	$terms   = without_uncategorized( $read );

	return array(
		array_slice( $terms, 0, $limit, true ),
		array_diff( $ids, array_column( array_diff_key( $read, $terms ), 'term_id' ) ),
	);
}

/**
 * Whether a loop has a term worth choosing.
 *
 * It goes by all the loop's posts, so that the toolbar does not shift as a visitor narrows them.
 *
 * @param array<int, int> $counts The terms of the posts that it shows now.
 */
function has_choice( Results $results, string $taxonomy, array $counts ): bool {
	$has_any = function ( array $counts ) use ( $results, $taxonomy ): bool {
		$ids = array_diff( array_keys( $counts ), implied_terms( $results->query, $taxonomy ) );

		// A lone term may be the placeholder. The loop's posts have then put it in the cache.
		return count( $ids ) > 1 || without_uncategorized( array_map( 'get_term', $ids ) );
	};

	return $has_any( $counts )
		|| $has_any( $results->without( 'text', ...Criteria::FILTERS )->counts()->terms( $taxonomy ) );
}

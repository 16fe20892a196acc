<?php
/**
 * Reads the terms that filters name.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Term_Filter;

use WP_Query;
use WP_Term;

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
 * Whether any post on the site has a term of a taxonomy.
 */
function is_in_use( string $taxonomy ): bool {
	return (bool) wp_count_terms(
		array(
			'taxonomy'   => $taxonomy,
			'hide_empty' => true,
		)
	);
}

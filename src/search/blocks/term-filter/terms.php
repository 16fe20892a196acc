<?php
/**
 * Reads the terms that filters name.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Blocks;

use WP_Query;
use WP_Term;

use function Flyleaf\Book\plain_text;

/**
 * Reads some terms in one query.
 *
 * @param string            $taxonomy The taxonomy.
 * @param string            $by       `include` for ids, or `slug`.
 * @param array<int|string> $values   The ids or slugs.
 * @return array<int|string, WP_Term> In that order, by slug as Criteria holds it.
 */
function read_terms( string $taxonomy, string $by, array $values ): array {
	$terms = $values ? get_terms(
		array(
			'taxonomy'               => $taxonomy,
			'include'                => 'slug' === $by ? array() : array_map( 'intval', $values ),
			'slug'                   => 'slug' === $by ? array_map( 'strval', $values ) : array(),
			'orderby'                => 'slug' === $by ? 'slug__in' : 'include',
			'hide_empty'             => false,
			'update_term_meta_cache' => false,
			// Core would cache each search's list for ever.
			'cache_results'          => false,
		)
	) : array();

	$by_slug = array();
	foreach ( is_array( $terms ) ? $terms : array() as $term ) {
		if ( $term instanceof WP_Term ) {
			$by_slug[ rawurldecode( $term->slug ) ] = $term;
		}
	}

	return $by_slug;
}

/**
 * The names of the terms that a visitor chose. A slug that names no term stands for itself, so that it can be removed.
 *
 * @param string   $taxonomy The taxonomy.
 * @param string[] $slugs    From Criteria.
 * @return array<int|string, string> Plain text, by slug.
 */
function chosen_names( string $taxonomy, array $slugs ): array {
	$names = array_map( fn( WP_Term $term ) => plain_text( $term->name ), read_terms( $taxonomy, 'slug', $slugs ) );

	return array_replace( array_combine( $slugs, $slugs ), $names );
}

/**
 * The term that a query is confined to, and those above it. Choosing one would change nothing.
 *
 * @param WP_Query $query    An archive's query, or a loop's.
 * @param string   $taxonomy The taxonomy.
 * @return int[]
 */
function implied_terms( WP_Query $query, string $taxonomy ): array {
	$term = 1 === count( $query->tax_query->queried_terms[ $taxonomy ]['terms'] ?? array() ) ? $query->get_queried_object() : null;

	return $term instanceof WP_Term && $taxonomy === $term->taxonomy ? array( $term->term_id, ...get_ancestors( $term->term_id, $taxonomy, 'taxonomy' ) ) : array();
}

/**
 * Whether any post on the site has a term of a taxonomy.
 *
 * @param string $taxonomy The taxonomy.
 */
function is_in_use( string $taxonomy ): bool {
	return (bool) wp_count_terms(
		array(
			'taxonomy'   => $taxonomy,
			'hide_empty' => true,
		)
	);
}

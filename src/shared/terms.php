<?php
/**
 * Reads and counts taxonomy terms.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use WP_Term;

/**
 * Reads some terms in one query.
 *
 * @param string            $by     `include` for ids, or `slug`.
 * @param array<int|string> $values The ids or slugs.
 * @return array<int|string, WP_Term> In that order, by URL-decoded slug.
 */
function read_terms( string $taxonomy, string $by, array $values ): array {
	$args = array(
		'taxonomy'               => $taxonomy,
		'include'                => 'slug' === $by ? array() : array_map( 'intval', $values ),
		'slug'                   => 'slug' === $by ? array_map( 'strval', $values ) : array(),
		// `include` would use FIELD(), and SQLite refuses a function more than 127 arguments.
		'orderby'                => 'slug' === $by ? 'slug__in' : 'none',
		'hide_empty'             => false,
		'update_term_meta_cache' => false,
		// Core would cache each search's list for ever.
		'cache_results'          => false,
	);

	$terms   = $values ? memoize( array( __FUNCTION__, $args ), fn() => get_terms( $args ) ) : array();
	$by_id   = array_column( is_array( $terms ) ? $terms : array(), null, 'term_id' );
	$by_slug = array();
	foreach ( 'slug' === $by ? $by_id : array_replace( array_flip( $values ), $by_id ) as $term ) {
		if ( $term instanceof WP_Term ) {
			$by_slug[ rawurldecode( $term->slug ) ] = $term;
		}
	}

	return $by_slug;
}

/**
 * Adds each term's descendants to a list of term IDs.
 *
 * @param int[] $ids Term ids.
 * @return int[]
 */
function with_descendants( string $taxonomy, array $ids ): array {
	foreach ( $ids as $id ) {
		$children = get_term_children( $id, $taxonomy );
		$ids      = array_merge( $ids, is_array( $children ) ? $children : array() );
	}

	return $ids;
}

<?php
/**
 * Runs the Library's query: filters in SQL, then searches, sorts and pages the IDs in PHP.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Listing;

use Flyleaf\Query\Query_Var;
use WP_Query;

use function Flyleaf\Query\Loops\post_ids;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\prime_posts;

/**
 * Short-circuits a query that has a Listing: returns its page of reviews and sets the total.
 *
 * @param mixed $posts Posts from an earlier filter, or null.
 */
function run_query( mixed $posts, WP_Query $query ): mixed {
	$listing = $query->get( 'flyleaf_listing' );
	if ( ! $listing instanceof Listing ) {
		return $posts;
	}

	$ids      = matching_ids( $listing, $query );
	$per_page = max( 1, (int) $query->get( 'posts_per_page' ) );
	$offset   = min( max( 0, (int) $query->get( 'paged' ) - 1 ), count( $ids ) ) * $per_page;
	$page     = array_slice( $ids, is_numeric( $query->get( 'offset' ) ) ? (int) $query->get( 'offset' ) : $offset, $per_page );

	// Stops core from overwriting the total with FOUND_ROWS().
	$query->set( 'no_found_rows', true );
	$query->found_posts   = count( $ids );
	$query->max_num_pages = (int) ceil( count( $ids ) / $per_page );

	if ( 'ids' === $query->get( 'fields' ) ) {
		return $page;
	}

	prime_posts( $page, with_terms: true );
	return array_values( array_filter( array_map( 'get_post', $page ) ) );
}

/**
 * The IDs of all matching reviews, in order.
 *
 * @param Listing  $listing The search text, filters and order.
 * @param WP_Query $query   The query, for its other arguments.
 * @return int[]
 */
function matching_ids( Listing $listing, WP_Query $query ): array {
	$by_title = ! $listing->orderby && 'title' === $query->get( 'orderby' );
	$args     = array(
		'flyleaf_listing'       => null,
		'flyleaf_filtered_by'   => $listing,
		Query_Var::REVIEWS_ONLY => true,
		// Setting this adds an ID tie-breaker, so that no review moves between pages.
		Query_Var::STICKY_FIRST => false,
		'nopaging'              => true,
		'no_found_rows'         => true,
		// The result depends on the user, and is too large to cache.
		'cache_results'         => false,
	);

	$ids = check_queries( fn() => post_ids( $args + (array) $query->query ) );
	if ( $ids && '' !== $listing->text ) {
		$ids = array_keys( array_intersect_key( array_flip( $ids ), search_reviews( $listing->text, $query ) ) );
	}

	if ( ! $ids || ! ( $listing->orderby || $by_title ) ) {
		return $ids;
	}

	return sort_ids( $ids, sort_keys( $listing->orderby, $ids ), 'DESC' === $query->get( 'order' ) );
}

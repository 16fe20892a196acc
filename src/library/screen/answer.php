<?php
/**
 * Answers the Library's query: SQL filters, then the ids are searched, sorted and paged.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Screen;

use Flyleaf\Query\Query_Var;
use WP_Query;

use function Flyleaf\Query\Loops\post_ids;

/**
 * Gives a query with a listing its page of reviews, and their total.
 *
 * @param mixed    $posts What a plugin answered, or null.
 * @param WP_Query $query Any query.
 */
function answer_query( mixed $posts, WP_Query $query ): mixed {
	$listing = $query->get( 'flyleaf_listing' );
	if ( ! $listing instanceof Listing ) {
		return $posts;
	}

	$ids      = listed_ids( $listing, $query );
	$per_page = max( 1, (int) $query->get( 'posts_per_page' ) );
	$skipped  = min( max( 0, (int) $query->get( 'paged' ) - 1 ), count( $ids ) ) * $per_page;
	$page     = array_slice( $ids, is_numeric( $query->get( 'offset' ) ) ? (int) $query->get( 'offset' ) : $skipped, $per_page );

	// Core would otherwise ask the database how many rows its last statement found.
	$query->set( 'no_found_rows', true );
	$query->found_posts   = count( $ids );
	$query->max_num_pages = (int) ceil( count( $ids ) / $per_page );

	if ( 'ids' === $query->get( 'fields' ) ) {
		return $page;
	}

	_prime_post_caches( $page );
	return array_values( array_filter( array_map( 'get_post', $page ) ) );
}

/**
 * Every review that a query lists, in order.
 *
 * @param Listing  $listing What the Library asks.
 * @param WP_Query $query   The query, for its other arguments.
 * @return int[]
 */
function listed_ids( Listing $listing, WP_Query $query ): array {
	$by_title = ! $listing->orderby && 'title' === $query->get( 'orderby' );
	$args     = array(
		'flyleaf_listing'       => null,
		'flyleaf_filtered_by'   => $listing,
		Query_Var::REVIEWS_ONLY => true,
		// Being set at all has ids settle ties, so that no review moves between pages.
		Query_Var::STICKY_FIRST => false,
		'nopaging'              => true,
		'no_found_rows'         => true,
		// The result depends on the user, and is too long to be worth keeping.
		'cache_results'         => false,
	);

	$ids = post_ids( $args + (array) $query->query );
	if ( $ids && '' !== $listing->text ) {
		$ids = array_keys( array_intersect_key( array_flip( $ids ), find_reviews( $listing->text, $query ) ) );
	}

	if ( ! $ids || ! ( $listing->orderby || $by_title ) ) {
		return $ids;
	}

	return sort_ids( $ids, $listing->orderby ? field_keys( $listing->orderby, $ids ) : title_keys( $ids ), 'DESC' === $query->get( 'order' ) );
}

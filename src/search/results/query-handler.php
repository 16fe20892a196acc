<?php
/**
 * Supplies the posts of a WP_Query that has criteria, instead of running its SQL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Criteria;
use WP_Query;

/**
 * Stands for no limit, and caps an offset from a URL.
 */
const MAX_ROWS = 2 ** 31 - 1;

/**
 * The criteria that a query carries.
 */
function criteria_of( WP_Query $query ): ?Criteria {
	$criteria = $query->get( Query_Var::CRITERIA );

	return $criteria instanceof Criteria ? $criteria : null;
}

/**
 * Whether handle_query() will supply a query's posts. Its SQL then only defines the scope.
 */
function should_handle_query( WP_Query $query ): bool {
	$criteria = criteria_of( $query );

	return $criteria && ! $criteria->is_empty()
		&& in_array( $query->get( 'fields' ), array( '', 'all', 'ids' ), true )
		&& ! ( $criteria->is_only_text() && ! $criteria->is_too_long() && uses_other_engine( $query ) && ! engine_matches( $criteria->text, $query ) );
}

/**
 * Gives a query its page of the results, and their total.
 *
 * @param mixed $posts What another engine answered, or null.
 */
function handle_query( mixed $posts, WP_Query $query ): mixed {
	$results = Results::of( $query );
	if ( ! $results || ! should_handle_query( $query ) ) {
		return $posts;
	}
	if ( null !== $posts && accepts_engine_answer( $query ) ) {
		$query->set( Query_Var::ENGINE_ANSWERED, true );
		return $posts;
	}

	$per_page = $query->get( 'nopaging' ) ? MAX_ROWS : max( 1, (int) $query->get( 'posts_per_page' ) );
	$earlier  = max( 0, (int) $query->get( 'paged' ) - 1 ) * $per_page;
	$offset   = is_numeric( $query->get( 'offset' ) ) ? (int) $query->get( 'offset' ) : $earlier;
	$page     = $results->ids( $per_page, (int) max( 0, min( $offset, MAX_ROWS ) ) );

	$query->set( 's', $results->criteria->text );
	$query->set( Query_Var::CORRECTION, $page ? $results->matches()?->correction : null );
	$query->set( Query_Var::IS_PARTIAL, $page && $results->matches()?->is_partial );

	// As in core, a page beyond the last has no total.
	$query->found_posts   = $page ? $results->counts()->total : 0;
	$query->max_num_pages = (int) ceil( $query->found_posts / $per_page );
	// Core would otherwise ask the database how many rows its last statement found.
	$query->set( 'no_found_rows', true );

	if ( 'ids' !== $query->get( 'fields' ) ) {
		_prime_post_caches( $page, (bool) $query->get( 'update_post_term_cache' ), (bool) $query->get( 'update_post_meta_cache' ) );
		return array_values( array_filter( array_map( 'get_post', $page ) ) );
	}

	return $page;
}

/**
 * Returns a query's results if it found nothing, and would find something without its filters.
 *
 * @param WP_Query $query A query that has run.
 */
function emptied_by_filters( WP_Query $query ): ?Results {
	$results  = ! $query->post_count && criteria_of( $query )?->has_filters() ? Results::of( $query ) : null;
	$is_empty = $results && ! $results->counts()->total;

	return $is_empty && $results->without( ...Criteria::FILTERS )->counts()->total ? $results : null;
}

<?php
/**
 * Finds the posts that match some text: with the index if it is ready, or else with SQL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Criteria;
use Flyleaf\Search\Index;
use Flyleaf\Search\Matches;
use Flyleaf\Shared\Database_Error;
use WP_Query;

use function Flyleaf\Query\Loops\post_ids;
use function Flyleaf\Search\Text\search_words;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\forget_memoized;
use function Flyleaf\Shared\public_statuses;

use const Flyleaf\Shared\ROWS_AT_ONCE;

/**
 * Searches the published posts.
 *
 * @param bool $is_partial Whether a post needs only one of the words. Only the index can do that.
 */
function find_matches( Criteria $criteria, WP_Query $query, bool $is_partial = false ): Matches {
	$text  = $criteria->text;
	$kinds = $criteria->is_names_only ? array( ...Index\NAME_KINDS, 'joined' ) : array_keys( Index\WEIGHTS );

	if ( mb_strlen( $text ) > Criteria::MAX_CHARACTERS ) {
		return new Matches();
	}

	if ( ! uses_other_engine( $query ) && Index\is_ready() ) {
		try {
			return $criteria->is_too_long()
				? new Matches( Index\find_pasted_title( search_words( $text ) ) )
				: Index\search( $text, $kinds, $is_partial );
		} catch ( Database_Error ) {
			forget_memoized();
		}
	}

	return $is_partial ? new Matches() : plain_matches( $criteria, $query );
}

/**
 * Searches with a WP_Query, so that a plugin which changes its SQL has its way.
 */
function plain_matches( Criteria $criteria, WP_Query $query ): Matches {
	$args = all_matches_args( $criteria, $query );
	// Each page searches all the posts again, so they are as long as memory allows.
	$size = 3 * ROWS_AT_ONCE;
	$ids  = array();
	do {
		$args['posts_per_page'] = $size;
		$args['offset']         = count( $ids );

		$page    = check_queries( fn() => post_ids( $args ) );
		$ids     = array_merge( $ids, $page );
		$is_full = count( $page ) === $size;
	} while ( $is_full );

	return matches_of( $ids );
}

/**
 * Whether a search plugin does the matching.
 */
function uses_other_engine( WP_Query $query ): bool {
	/**
	 * Filters whether the theme's index answers a search. With false, the text is left in `s` for another engine.
	 *
	 * @param bool     $use_index True by default.
	 * @param WP_Query $query     The query.
	 */
	return ! apply_filters( 'flyleaf_use_search_index', true, $query ) || $query->get( Query_Var::ENGINE_ANSWERED );
}

/**
 * Returns the arguments of a query for every match. A search plugin answers it, or else plain-search.php does.
 *
 * @return array<string, mixed>
 */
function all_matches_args( Criteria $criteria, WP_Query $query ): array {
	return search_args( $criteria->text ) + array(
		Query_Var::NAMES_ONLY   => $criteria->is_names_only,
		// Setting this adds an ID tie-breaker, so that no post moves between pages.
		Query_Var::STICKY_FIRST => false,
		'post_type'             => $query->get( 'post_type' ) ? $query->get( 'post_type' ) : 'any',
		'post_status'           => public_statuses(),
		'orderby'               => 'relevance',
		'fields'                => 'ids',
		'no_found_rows'         => true,
	);
}

/**
 * Scores some posts by their position.
 *
 * @param int[] $ids Best first.
 */
function matches_of( array $ids ): Matches {
	return new Matches( array_flip( array_reverse( $ids ) ) );
}

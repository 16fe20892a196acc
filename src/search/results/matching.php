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

use function Flyleaf\Query\Loops\ids_of;
use function Flyleaf\Search\cached_result;
use function Flyleaf\Search\clear_results_cache;
use function Flyleaf\Search\Text\search_words;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\unstorable_characters;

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
		$search = fn() => $criteria->is_too_long() ? new Matches( Index\find_pasted_title( search_words( $text ) ) ) : Index\search( $text, $kinds, $is_partial );
		try {
			return cached_result( array( 'index', $text, $kinds, $is_partial ), $search );
		} catch ( Database_Error ) {
			clear_results_cache();
		}
	}

	// An old table cannot hold some letters, and refuses a query that has them.
	if ( $criteria->is_too_long() || unstorable_characters( $text, 'post_content' ) ) {
		return new Matches();
	}

	$args = all_matches_args( $text, $query );

	return cached_result( array( 'plain', $args ), fn() => matches_of( check_queries( fn() => new WP_Query( $args ) ) ) );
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
function all_matches_args( string $text, WP_Query $query ): array {
	return search_args( $text ) + array(
		'post_type'      => $query->get( 'post_type' ) ? $query->get( 'post_type' ) : 'any',
		'post_status'    => array_values( get_post_stati( array( 'public' => true ) ) ),
		'orderby'        => 'relevance',
		'fields'         => 'ids',
		'posts_per_page' => -1,
	);
}

/**
 * Turns that query's posts into matches, scored by their position.
 *
 * @param WP_Query $search A query that has run.
 */
function matches_of( WP_Query $search ): Matches {
	return new Matches( array_flip( array_reverse( ids_of( $search ) ) ) );
}

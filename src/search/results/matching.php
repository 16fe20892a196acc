<?php
/**
 * Finds the posts that hold some text, by the best means there is.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Index;
use Flyleaf\Search\Matches;
use WP_Query;

use function Flyleaf\Query\Loops\ids_of;
use function Flyleaf\Search\forget_results;
use function Flyleaf\Search\remember;

/**
 * Searches the published posts.
 *
 * @param string   $text  The search text.
 * @param WP_Query $query The query that wants to know.
 */
function find_matches( string $text, WP_Query $query ): Matches {
	if ( ! is_handed_over( $query ) && Index\is_ready() ) {
		try {
			return remember( array( 'index', $text ), fn() => Index\search( $text ) );
		} catch ( Index\Unavailable ) {
			forget_results();
		}
	}

	$args = all_matches_args( $text, $query );

	return remember( array( 'plain', $args ), fn() => matches_of( new WP_Query( $args ) ) );
}

/**
 * Whether the site wants another engine to do the searching.
 *
 * @param WP_Query $query The query.
 */
function is_handed_over( WP_Query $query ): bool {
	/**
	 * Filters whether the theme's index answers a search. With false, the text is left in `s` for another engine.
	 *
	 * @param bool     $use_index True by default.
	 * @param WP_Query $query     The query.
	 */
	return ! apply_filters( 'flyleaf_use_search_index', true, $query ) || $query->get( Query_Var::ENGINE_ANSWERED );
}

/**
 * The arguments of an ordinary search for every match, which another engine answers, or else plain-search.php.
 *
 * @param string   $text  The search text.
 * @param WP_Query $query The query that wants to know.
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
 * What such a search found, scored by its order.
 *
 * @param WP_Query $search A query that has run.
 */
function matches_of( WP_Query $search ): Matches {
	return new Matches( array_flip( array_reverse( ids_of( $search ) ) ) );
}

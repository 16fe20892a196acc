<?php
/**
 * Lets a search plugin do the matching, for every search box alike.
 *
 * Such a plugin answers `posts_pre_query` and ignores the query's SQL, where a loop's limits are. So it is asked once
 * for the ids of all its matches, and the theme narrows, counts, sorts and pages them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Criteria;
use Flyleaf\Search\Matches;
use WP_Query;

use function Flyleaf\Book\Access\hidden_reviews;
use function Flyleaf\Query\Loops\ids_of;
use function Flyleaf\Shared\memoize;

/**
 * What a plugin's engine finds.
 *
 * @return Matches|null Null if no engine answers, or if it lists only some of its matches.
 */
function engine_matches( string $text, WP_Query $query ): ?Matches {
	// An engine would search the reviews' text too, which the suggestions in the browser do not.
	if ( criteria_of( $query )?->is_names_only ) {
		return null;
	}

	$args = all_matches_args( new Criteria( $text ), $query ) + array(
		Query_Var::ENGINE_ONLY => true,
		'posts_per_page'       => -1,
	);

	return memoize(
		array( 'engine', $args ),
		static function () use ( $args ): ?Matches {
			$search      = new WP_Query( $args );
			$ids         = ids_of( $search );
			$is_complete = $search->get( Query_Var::ENGINE_ANSWERED ) && count( $ids ) >= $search->found_posts;

			return $is_complete ? matches_of( $ids ) : null;
		}
	);
}

/**
 * Implements Query_Var::ENGINE_ONLY: records whether an engine answered, and runs no SQL if none did.
 *
 * @param mixed $posts What an engine answered, or null.
 */
function end_engine_query( mixed $posts, WP_Query $query ): mixed {
	if ( ! $query->get( Query_Var::ENGINE_ONLY ) ) {
		return $posts;
	}
	$query->set( Query_Var::ENGINE_ANSWERED, null !== $posts );

	return $posts ?? array();
}

/**
 * Whether to use an engine's own answer, with its excerpts and suggestions. That needs a search page with no filter,
 * order or uneven pages. Some engines answer nothing else.
 */
function accepts_engine_answer( WP_Query $query ): bool {
	$criteria = criteria_of( $query );

	$is_search_page = $query->is_main_query() && $query->is_search() && ! $query->get( 'offset' );

	// An engine would find, count and quote the reviews that the visitor may not see.
	return $is_search_page && $criteria?->is_only_text() && ! $criteria->is_too_long() && ! hidden_reviews();
}

/**
 * Whether search plugins should skip a query, because the theme would discard their answer.
 */
function should_bypass_engines( WP_Query $query ): bool {
	return should_handle_query( $query ) && ! accepts_engine_answer( $query );
}

/**
 * Empties `s` on a query that the theme handles, so that no engine runs a wasted search. handle_query() puts it back.
 *
 * @param mixed $posts Passed on.
 */
function hide_text_from_engines( mixed $posts, WP_Query $query ): mixed {
	if ( should_bypass_engines( $query ) ) {
		$query->set( 's', '' );
	}

	return $posts;
}

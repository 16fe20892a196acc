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
use Flyleaf\Search\Matches;
use WP_Query;

use function Flyleaf\Search\remember;

/**
 * What a plugin's engine finds.
 *
 * @param string   $text  The search text.
 * @param WP_Query $query The query that wants to know.
 * @return Matches|null Null if no engine answers.
 */
function engine_matches( string $text, WP_Query $query ): ?Matches {
	$args = all_matches_args( $text, $query ) + array(
		Query_Var::ENGINE_ONLY => true,
		'no_found_rows'       => true,
	);

	return remember(
		array( 'engine', $args ),
		static function () use ( $args ): ?Matches {
			$search = new WP_Query( $args );

			return $search->get( Query_Var::ENGINE_ANSWERED ) ? matches_of( $search ) : null;
		}
	);
}

/**
 * Implements Query_Var::ENGINE_ONLY: notes whether an engine answered, and runs no SQL if none did.
 *
 * @param mixed    $posts What an engine answered, or null.
 * @param WP_Query $query The query.
 */
function end_engine_query( mixed $posts, WP_Query $query ): mixed {
	if ( ! $query->get( Query_Var::ENGINE_ONLY ) ) {
		return $posts;
	}
	$query->set( Query_Var::ENGINE_ANSWERED, null !== $posts );

	return $posts ?? array();
}

/**
 * Whether an engine's own answer to a query can stand, with its excerpts and suggestions: a search page with no filter,
 * order or uneven pages. Some engines answer nothing else.
 *
 * @param WP_Query $query Any query.
 */
function accepts_engine_answer( WP_Query $query ): bool {
	$criteria = criteria_of( $query );

	return $query->is_main_query() && $query->is_search() && ! $query->get( 'offset' ) && $criteria?->is_only_text() && ! $criteria->is_too_long();
}

/**
 * Whether an engine's answer to a query would go unused.
 *
 * @param WP_Query $query Any query.
 */
function is_closed_to_engines( WP_Query $query ): bool {
	return answers( $query ) && ! accepts_engine_answer( $query );
}

/**
 * Hides the text of a query that the theme answers, so that no engine searches for nothing. answer_query() puts it back.
 *
 * @param mixed    $posts Passed on.
 * @param WP_Query $query The query.
 */
function hide_text_from_engines( mixed $posts, WP_Query $query ): mixed {
	if ( is_closed_to_engines( $query ) ) {
		$query->set( 's', '' );
	}

	return $posts;
}

<?php
/**
 * Finds the posts that hold some text, by the best means there is.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use WP_Query;

use function Flyleaf\Query\post_ids;
use function Flyleaf\Search\Text\search_words;

/**
 * Searches the published posts.
 *
 * @param string   $text  The search text.
 * @param WP_Query $query The query that wants to know.
 */
function find_matches( string $text, WP_Query $query ): Matches {
	// Text that is all punctuation has no terms to look up.
	if ( ! is_handed_over( $query ) && search_words( $text ) && Index\is_ready() ) {
		try {
			return remember( array( 'index', $text ), fn() => Index\search( $text ) );
		} catch ( Index\Unavailable ) {
			forget_results();
		}
	}

	$types = $query->get( 'post_type' ) ? $query->get( 'post_type' ) : 'any';
	return remember( array( 'plain', $text, $types ), fn() => ask_wordpress( $text, (array) $types ) );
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
	return ! apply_filters( 'flyleaf_use_search_index', true, $query ) || $query->get( 'flyleaf_answered_elsewhere' );
}

/**
 * Searches with an ordinary query, which another engine answers, or else plain-search.php.
 *
 * @param string   $text  The search text.
 * @param string[] $types Post types.
 */
function ask_wordpress( string $text, array $types ): Matches {
	$ids = post_ids(
		search_args( $text ) + array(
			'post_type'      => array( 'any' ) === $types ? 'any' : $types,
			'post_status'    => array_values( get_post_stati( array( 'public' => true ) ) ),
			'orderby'        => 'relevance',
			'posts_per_page' => -1,
		)
	);

	return new Matches( array_flip( array_reverse( $ids ) ) );
}

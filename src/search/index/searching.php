<?php
/**
 * Finds and scores the posts that match a search. suggest/engine/search.ts mirrors it; both must pass tests/fixtures/search-queries.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Search\Matches;

use function Flyleaf\Search\Text\required_words;
use function Flyleaf\Search\Text\search_words;
use function Flyleaf\Search\Text\symbol_runs;
use function Flyleaf\Search\Text\title_key;

/**
 * A small word's weight is divided by this, so that it only breaks ties.
 */
const SMALL_WORD_DIVISOR = 50;

/**
 * Searches the index. A word that finds nothing is corrected if it can be.
 *
 * @param string[] $kinds      Where to look: keys of WEIGHTS.
 * @param bool     $is_partial Whether a post needs only one of the words.
 */
function search( string $text, array $kinds, bool $is_partial = false ): Matches {
	$typed = search_words( $text );
	if ( ! $typed ) {
		return search_symbols( $text, $kinds );
	}

	$words    = $typed;
	$required = array_keys( required_words( $typed ) );
	$found    = array_combine( $required, array_map( fn( int $position ) => find_word( $typed, $position, $kinds ), $required ) );
	$scores   = array_reduce( array_filter( $found ), intersect_scores( ... ) );
	// A whole title matches wherever its spaces are.
	$titled = read_weights( 'exact', array( title_key( $text ) => count( $typed ) * TITLE_WORD ) );

	foreach ( $titled || array() === $scores ? array() : array_keys( $found, array(), true ) as $position ) {
		// Take the best correction that has results together with the other words.
		foreach ( find_corrections( $typed[ $position ], array_key_last( $typed ) === $position ) as $spelling ) {
			$posts = find_word( array_replace( $words, array( $position => $spelling ) ), $position, $kinds );
			$both  = intersect_scores( $scores, $posts );
			if ( $both ) {
				list( $words[ $position ], $found[ $position ], $scores ) = array( $spelling, $posts, $both );
				break;
			}
		}
	}

	// A word that has just been begun would bring in unrelated posts.
	if ( $is_partial && preg_match( '/^[a-z]{1,2}$/', $words[ count( $words ) - 1 ] ) ) {
		unset( $found[ count( $words ) - 1 ] );
	}

	$scores = match ( true ) {
		$is_partial                       => score_partly( $found ),
		in_array( array(), $found, true ) => array(),
		default                           => (array) $scores,
	};

	return new Matches( merge_scores( add_bonuses( $scores, $words, $found ), $titled ), $words === $typed ? null : implode( ' ', $words ), $is_partial );
}

/**
 * Scores the posts that have any of the words, by how many they have.
 *
 * @param array<array<int, int>> $found Each required word's weights, by post id.
 * @return array<int, int>
 */
function score_partly( array $found ): array {
	$scores = array();
	foreach ( $found as $posts ) {
		foreach ( $posts as $id => $weight ) {
			$scores[ $id ] = ( $scores[ $id ] ?? 0 ) + Matches::PER_WORD + $weight;
		}
	}

	return $scores;
}

/**
 * Adds what orders the matches: their small words, and a whole title whose other words are in the book's names.
 *
 * @param array<int, int>             $scores By post id.
 * @param string[]                    $words  The search, corrected.
 * @param array<int, array<int, int>> $found  Each required word's weights, by its position and post id.
 * @return array<int, int>
 */
function add_bonuses( array $scores, array $words, array $found ): array {
	if ( ! $scores ) {
		return $scores;
	}

	foreach ( array_keys( array_diff_key( $words, required_words( $words ) ) ) as $position ) {
		foreach ( array_intersect_key( look_up( $words[ $position ], array_key_last( $words ) === $position, NAME_KINDS ), $scores ) as $id => $weight ) {
			$scores[ $id ] += intdiv( $weight, SMALL_WORD_DIVISOR );
		}
	}

	foreach ( array_intersect_key( title_bonuses( $words ), $scores ) as $id => $bonus ) {
		$scores[ $id ] += min( array( LOOSE, ...array_column( $found, $id ) ) ) >= LOOSE ? $bonus : 0;
	}

	return $scores;
}

/**
 * Searches for text with no word: for its symbols, or else for a title that is that punctuation, such as "?".
 *
 * @param string[] $kinds Keys of WEIGHTS.
 */
function search_symbols( string $text, array $kinds ): Matches {
	$scores = array_reduce( array_map( fn( string $run ) => look_up( $run, true, $kinds ), symbol_runs( $text ) ), intersect_scores( ... ) );

	return new Matches( read_weights( 'exact', array( title_key( $text ) => TITLE_WORD ) ) + (array) $scores );
}

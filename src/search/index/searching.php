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

	$last    = array_key_last( $typed );
	$words   = $typed;
	$missing = array();
	$tally   = new Tally( $is_partial );
	foreach ( array_keys( required_words( $typed ) ) as $position ) {
		$posts = find_word( $typed, $position, $kinds );
		if ( $posts ) {
			// A word that has just been begun would bring in unrelated posts.
			$tally->add( $posts, is_begun: $position === $last && preg_match( '/^[a-z]{1,2}$/', $typed[ $last ] ) );
		} else {
			$missing[ $position ] = $typed[ $position ];
		}
	}
	// A whole title matches wherever its spaces are.
	$titled = read_weights( 'exact', array( title_key( $text ) => count( $typed ) * TITLE_WORD ) );

	foreach ( $titled || array() === $tally->with_all ? array() : $missing as $position => $word ) {
		// Take the best correction that has results together with the other words.
		foreach ( find_corrections( $word, $position === $last ) as $spelling ) {
			$posts = find_word( array_replace( $words, array( $position => $spelling ) ), $position, $kinds );
			if ( intersect_scores( $tally->with_all, $posts ) ) {
				$tally->add( $posts );
				$words[ $position ] = $spelling;
				unset( $missing[ $position ] );
				break;
			}
		}
	}

	$scores = match ( true ) {
		$is_partial     => $tally->with_any,
		(bool) $missing => array(),
		default         => (array) $tally->with_all,
	};
	$scores = merge_scores( add_bonuses( $scores, $words, $tally->with_weak ), $titled );

	return new Matches( $scores, $words === $typed ? null : implode( ' ', $words ), $is_partial );
}

/**
 * Adds what orders the matches: their small words, and a whole title whose other words are in the book's names.
 *
 * @param array<int, int> $scores    By post id.
 * @param string[]        $words     The search, corrected.
 * @param array<int, int> $with_weak The posts, as keys, that have some word only outside the book's names.
 * @return array<int, int>
 */
function add_bonuses( array $scores, array $words, array $with_weak ): array {
	if ( ! $scores ) {
		return $scores;
	}

	foreach ( array_keys( array_diff_key( $words, required_words( $words ) ) ) as $position ) {
		foreach ( array_intersect_key( look_up( $words[ $position ], array_key_last( $words ) === $position, NAME_KINDS ), $scores ) as $id => $weight ) {
			$scores[ $id ] += intdiv( $weight, SMALL_WORD_DIVISOR );
		}
	}

	foreach ( array_intersect_key( title_bonuses( $words ), $scores ) as $id => $bonus ) {
		$scores[ $id ] += isset( $with_weak[ $id ] ) ? 0 : $bonus;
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

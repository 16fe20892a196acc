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
 * Searches the index. A search that finds no book is corrected if it can be.
 *
 * @param string[] $kinds      Where to look: keys of WEIGHTS.
 * @param bool     $is_partial Whether a post needs only one of the words.
 */
function search( string $text, array $kinds, bool $is_partial = false ): Matches {
	$typed = search_words( $text );
	if ( ! $typed ) {
		return search_symbols( $text, $kinds );
	}

	$tally = tally_words( $typed, $kinds, $is_partial );
	// A whole title matches wherever its spaces are.
	$titled   = read_weights( 'exact', array( title_key( $text ) => count( $typed ) * TITLE_WORD ) );
	$is_found = $titled || $tally->books();

	$words     = $is_found ? null : correct_together( $typed, $tally );
	$corrected = $words ? tally_words( $words, $kinds, $is_partial ) : null;
	$as_typed  = array();
	if ( $words && $corrected && $corrected->books() ) {
		$as_typed = $tally->scores();
		$tally    = $corrected;
	} else {
		$words = $is_found ? $typed : correct_apart( $typed, $kinds, $tally );
	}

	$scores = $is_partial ? $tally->with_any : $tally->scores();
	$scores = merge_scores( add_bonuses( $scores, $words, $tally->with_weak ), $titled );
	// The visitor may have meant what they typed, so the posts that have it stay, after the books.
	if ( $as_typed && ! $is_partial ) {
		$scores = array_intersect_key( $scores, $tally->books() ) + $as_typed;
	}

	return new Matches( $scores, $words === $typed ? null : implode( ' ', $words ), $is_partial, (bool) $as_typed );
}

/**
 * Looks up the words that a match must have.
 *
 * @param string[] $words From search_words().
 * @param string[] $kinds Keys of WEIGHTS.
 */
function tally_words( array $words, array $kinds, bool $is_partial ): Tally {
	$tally = new Tally( $is_partial );
	foreach ( required_words( $words ) as $position => $word ) {
		// A word that has just been begun would bring in unrelated posts.
		$is_begun = array_key_last( $words ) === $position && preg_match( '/^[a-z]{1,2}$/', $word );
		$tally->add( $position, find_word( $words, $position, $kinds ), $is_begun );
	}

	return $tally;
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

	$books = array_diff_key( $scores, $with_weak );
	foreach ( $books ? array_intersect_key( title_bonuses( $words ), $books ) : array() as $id => $bonus ) {
		$scores[ $id ] += $bonus;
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

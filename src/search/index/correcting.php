<?php
/**
 * Chooses the correction that fits a whole search. suggest/engine/correcting.ts mirrors it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Shared\Text\join_words;

/**
 * How many corrections of a word by itself are tried.
 */
const MAX_CORRECTIONS = 5;

/**
 * How many ways to spell the words so far are followed up.
 */
const MAX_COMBINATIONS = 50;

/**
 * Returns the search with the fewest typos corrected that puts all its words in one book's title, author and series.
 *
 * A word that finds nothing may become any close word. Any word, even a real one, may become one that stands beside its
 * neighbour in that book.
 *
 * @param string[] $words From search_words().
 * @param Tally    $tally Of those words. No book has them all.
 * @return string[]|null Null if no book is that close. The caller checks that it finds one.
 */
function correct_together( array $words, Tally $tally ): ?array {
	if ( count( $words ) < 2 ) {
		return null;
	}

	$suspects = $tally->scores() ? suspect_words( $tally ) : array_keys( $tally->in_names );
	$paired   = find_paired_corrections( $words, $suspects );
	$best     = null;
	// A number may be a book's place in a series whose name is yet to be corrected.
	foreach ( array_diff_key( $tally->in_names, (array) preg_grep( '/^\d/', $words ) ) as $position => $books ) {
		$spellings = array(
			new Correction( array( $position => $words[ $position ] ), 0, $books ),
			...( $paired[ $position ] ?? array() ),
			...( in_array( $position, $tally->missing, true ) ? find_corrections( $words, $position ) : array() ),
		);

		$extend = fn( Correction $so_far ): array => array_map( $so_far->with( ... ), $spellings );
		$longer = $best ? array_merge( ...array_map( $extend, $best ) ) : $spellings;
		$best   = Correction::best( $longer, MAX_COMBINATIONS );
		if ( ! $best ) {
			return null;
		}
	}

	return $best && $best[0]->typos > 0 ? prefer_title( $words, $best ) : null;
}

/**
 * Of the corrections with the fewest typos, returns the first that is a whole title, or else the first.
 *
 * @param string[]     $words As typed.
 * @param Correction[] $best  At least one, best first.
 * @return string[]
 */
function prefer_title( array $words, array $best ): array {
	$tied    = array_filter( $best, fn( Correction $correction ): bool => $correction->typos < $best[0]->typos + 0.5 );
	$choices = array_map( fn( Correction $correction ): array => array_replace( $words, $correction->words ), $tied );

	// A post's weight says which choice it has.
	$weights = array();
	foreach ( $choices as $place => $choice ) {
		$weights[ join_words( ...$choice ) ] ??= count( $choices ) - $place;
	}
	$titled = count( $weights ) > 1 ? read_weights( 'exact', $weights ) : array();

	return $choices[ $titled ? count( $choices ) - max( $titled ) : 0 ];
}

/**
 * Returns the words that alone keep a book from matching. A search that finds some text is seldom wrong, so no others
 * are looked up.
 *
 * @return int[] Positions.
 */
function suspect_words( Tally $tally ): array {
	$is_suspect = function ( int $position ) use ( $tally ): bool {
		$others = array_diff_key( $tally->in_names, array( $position => true ) );

		return $others && array_intersect_key( ...$others );
	};

	return array_filter( array_keys( $tally->in_names ), $is_suspect );
}

/**
 * Corrects the words that find nothing one by one, for a search that also has words from a text or from nowhere.
 *
 * @param string[] $words From search_words().
 * @param string[] $kinds Where to look: keys of WEIGHTS.
 * @param Tally    $tally Of those words. The corrections are added to it.
 * @return string[]
 */
function correct_apart( array $words, array $kinds, Tally $tally ): array {
	foreach ( array() === $tally->with_all ? array() : $tally->missing as $position ) {
		// Take the best correction that has results together with the other words.
		foreach ( Correction::best( find_corrections( $words, $position ), MAX_CORRECTIONS ) as $correction ) {
			$corrected = array_replace( $words, $correction->words );
			$posts     = find_word( $corrected, $position, $kinds );
			if ( intersect_scores( $tally->with_all, $posts ) ) {
				$tally->add( $position, $posts );
				$words = $corrected;
				break;
			}
		}
	}

	return $words;
}

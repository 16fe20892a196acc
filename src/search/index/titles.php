<?php
/**
 * Favours a book whose whole title is in the search. suggest/engine/titles.ts mirrors it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Search\Text\other_spellings;
use function Flyleaf\Search\Text\required_words;
use function Flyleaf\Search\Text\vocabulary;
use function Flyleaf\Shared\Text\join_words;

/**
 * The bonus for each word of the search that the title takes up. It outweighs all the words' weights.
 */
const TITLE_WORD = 100000;

/**
 * The bonus for a title that begins with the search. It only orders matches in titles.
 */
const TITLE_BEGUN = 150;

/**
 * Returns the posts whose title is the search, its beginning or its end: "dune" in "dune by frank herbert".
 *
 * An article or a number may be written differently, for half a word's bonus less.
 *
 * @param string[] $words From search_words().
 * @return array<int, int> Bonuses, by post id.
 */
function title_bonuses( array $words ): array {
	$count    = count( $words );
	$starts   = array( 0, array_key_first( required_words( $words ) ) );
	$articles = array( '', ...vocabulary()['articles'] );
	$bonuses  = array();

	foreach ( number_readings( $words ) as $reading ) {
		for ( $length = 1; $length <= $count; $length++ ) {
			foreach ( array_unique( array( ...$starts, $count - $length ) ) as $start ) {
				$span  = array_slice( $reading, (int) $start, $length );
				$typed = join_words( ...array_slice( $words, (int) $start, $length ) );
				foreach ( $articles as $article ) {
					$title             = join_words( $article, ...$span );
					$bonuses[ $title ] = max( $bonuses[ $title ] ?? 0, count( $span ) * TITLE_WORD - ( $title === $typed ? 0 : intdiv( TITLE_WORD, 2 ) ) );
				}
			}
		}
	}

	return read_weights( 'exact', $bonuses ) + find_begun_titles( $words );
}

/**
 * Returns the posts whose title begins with a search of several words: "to k" is more likely "To Kill a Mockingbird" than "A Time to Kill".
 *
 * @param string[] $words From search_words().
 * @return array<int, int> Bonuses, by post id.
 */
function find_begun_titles( array $words ): array {
	if ( count( $words ) < 2 ) {
		return array();
	}

	$starts = array_map( fn( string $article ) => word_entry( join_words( $article, ...$words ) ), array( '', ...vocabulary()['articles'] ) );
	$ranges = implode( ' OR ', array_fill( 0, count( $starts ), "( kind = 'exact' AND term >= %s AND term < %s )" ) );
	$rows   = select( "SELECT value FROM {table} WHERE $ranges", array_merge( ...array_map( fn( string $start ) => array( $start, "$start~" ), $starts ) ) );

	return array_fill_keys( decode_ids( implode( '', array_column( $rows, 'value' ) ) ), TITLE_BEGUN );
}

/**
 * Returns the posts whose title is most of a search that has too many words to look up one by one.
 *
 * @param string[] $words From search_words().
 * @return array<int, int> Scores, by post id.
 */
function find_pasted_title( array $words ): array {
	$count  = count( $words );
	$scores = array();
	for ( $length = $count; $length > $count / 2; $length-- ) {
		$scores[ join_words( ...array_slice( $words, 0, $length ) ) ] = $length;
	}

	return $scores ? read_weights( 'exact', $scores ) : array();
}

/**
 * The words as typed, then with their first number written each other way.
 *
 * @param string[] $words From search_words().
 * @return string[][]
 */
function number_readings( array $words ): array {
	foreach ( $words as $position => $word ) {
		$spellings = other_spellings( $word );
		if ( $spellings ) {
			return array_map( fn( string $spelling ) => array_replace( $words, array( $position => $spelling ) ), array( $word, ...$spellings ) );
		}
	}

	return array( $words );
}

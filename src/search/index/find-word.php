<?php
/**
 * Finds the posts that have one word of a search. suggest/engine/find-word.ts mirrors it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Search\Text\other_spellings;
use function Flyleaf\Search\Text\required_words;
use function Flyleaf\Search\Text\vocabulary;
use function Flyleaf\Search\Text\word_variants;
use function Flyleaf\Shared\Text\is_unspaced;
use function Flyleaf\Shared\Text\join_words;

/**
 * The weight of a book's number after a word of its series. After the whole name it is twice that.
 */
const IN_SERIES = 3000;

/**
 * Shorter text begins too many pairs of words: "wet" would find "We the Living".
 */
const MIN_JOINED_PREFIX = 4;

/**
 * Returns the posts that have a word, as typed or written another way.
 *
 * @param string[] $words From search_words(). The last may be unfinished.
 * @param string[] $kinds Where to look: keys of WEIGHTS.
 * @return array<int, int> The best weight, by post id.
 */
function find_word( array $words, int $position, array $kinds ): array {
	$word      = $words[ $position ];
	$is_prefix = array_key_last( $words ) === $position;
	$posts     = array();
	foreach ( word_variants( $word ) as $terms ) {
		$posts = merge_scores( $posts, find_terms( $terms, $is_prefix, $kinds ) );
	}

	$loose = find_split( $words, $position - 1 ) + find_split( $words, $position );
	foreach ( other_spellings( $word ) as $spelling ) {
		$loose += look_up( $spelling, false, NAME_KINDS );
	}
	if ( count( $words ) > 1 && ! is_unspaced( $word ) && preg_match( '/^\p{L}(?:\.\p{L})*$/u', $word ) ) {
		$loose += array_intersect_key( ...array_map( fn( string $initial ) => look_up( $initial, true, array( 'name' ) ), explode( '.', $word ) ) );
	}
	if ( $is_prefix && mb_strlen( $word ) >= MIN_JOINED_PREFIX && ( ! $posts || max( $posts ) <= LOOSE ) ) {
		$loose += look_up( join_words( $word ), true, array( 'joined' ) );
	}

	return merge_scores( merge_scores( $posts, array_fill_keys( array_keys( $loose ), LOOSE ) ), find_in_series( $words, $position ) );
}

/**
 * Returns the posts that have all the terms of one variant of a word.
 *
 * @param string[] $terms From word_variants().
 * @param string[] $kinds Keys of WEIGHTS.
 * @return array<int, int> The weakest term's weight, by post id.
 */
function find_terms( array $terms, bool $is_prefix, array $kinds ): array {
	$posts = null;
	foreach ( $terms as $position => $term ) {
		if ( array() !== $posts ) {
			$posts = intersect_scores( $posts, look_up( $term, $is_prefix && array_key_last( $terms ) === $position, $kinds ), true );
		}
	}

	return (array) $posts;
}

/**
 * Returns the books in which a word and the next are one: "middle march".
 *
 * @param string[] $words From search_words().
 * @return array<int, int> Post ids, as keys.
 */
function find_split( array $words, int $position ): array {
	if ( ! isset( $words[ $position ], $words[ $position + 1 ] ) || is_unspaced( $words[ $position ] ) ) {
		return array();
	}

	$joined = join_words( $words[ $position ], $words[ $position + 1 ] );

	return look_up( $joined, count( $words ) === $position + 2 && mb_strlen( $joined ) >= MIN_JOINED_PREFIX, NAME_KINDS );
}

/**
 * Returns the books that have a word as their number in the series that the words before it name.
 *
 * @param string[] $words From search_words().
 * @return array<int, int> Weights, by post id.
 */
function find_in_series( array $words, int $position ): array {
	$numbers = (array) preg_grep( '/^[\d.-]+$/', array( $words[ $position ], ...other_spellings( $words[ $position ] ) ) );
	$before  = $numbers ? array_intersect_key( required_words( $words ), array_slice( $words, 0, $position ) ) : array();
	if ( ! $before ) {
		return array();
	}

	$number  = reset( $numbers );
	$name    = array_slice( $words, 0, array_key_last( $before ) + 1 );
	$weights = array( join_words( end( $before ) ) . "#$number" => IN_SERIES );
	foreach ( array( '', ...vocabulary()['articles'] ) as $article ) {
		$weights[ '=' . join_words( $article, ...$name ) . "#$number" ] = 2 * IN_SERIES;
	}

	return read_weights( 'numbered', $weights );
}

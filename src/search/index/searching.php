<?php
/**
 * Finds and scores the posts that contain every word of a search.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Search\Matches;

use function Flyleaf\Search\Text\word_variants;
use function Flyleaf\Search\Text\search_words;
use function Flyleaf\Search\Text\symbol_runs;
use function Flyleaf\Shared\Text\leading_articles;

const EXACT_TITLE = 1000000;

/**
 * Searches the index. A word that finds nothing is corrected if it can be.
 */
function search( string $text ): Matches {
	$typed = search_words( $text );
	if ( ! $typed ) {
		return search_symbols( $text );
	}

	$last    = array_key_last( $typed );
	$scores  = null;
	$unknown = array();

	foreach ( $typed as $position => $word ) {
		$posts = find_word( $word, $position === $last );
		if ( $posts ) {
			$scores = intersect_scores( $scores, $posts );
		} else {
			$unknown[ $position ] = $word;
		}
	}

	$words = $typed;
	foreach ( $unknown as $position => $word ) {
		$found = array();
		// Take the best correction that has results together with the other words.
		foreach ( array() === $scores ? array() : find_corrections( $word, $position === $last ) as $spelling ) {
			$words[ $position ] = $spelling;
			$found              = intersect_scores( $scores, find_word( $spelling, $position === $last ) );
			if ( $found ) {
				break;
			}
		}
		$scores = $found;
	}

	if ( ! $scores ) {
		return new Matches();
	}

	// A title is exact with or without its article.
	$searched = implode( ' ', $words );
	$titled   = posts_titled( $searched, ...array_map( fn( string $article ) => "$article $searched", leading_articles() ) );
	foreach ( array_keys( array_intersect_key( array_flip( $titled ), $scores ) ) as $id ) {
		$scores[ $id ] += EXACT_TITLE;
	}

	return new Matches( $scores, $unknown ? $searched : null );
}

/**
 * Searches for text with no word: for its symbols, or else for a title that is that punctuation, such as "?".
 */
function search_symbols( string $text ): Matches {
	$scores = null;
	foreach ( symbol_runs( $text ) as $run ) {
		$scores = intersect_scores( $scores, look_up( $run, true ) );
	}

	return new Matches( array_fill_keys( posts_titled( $text ), EXACT_TITLE ) + (array) $scores );
}

/**
 * The posts that have one of some titles.
 *
 * @param string ...$titles Plain text.
 * @return int[]
 */
function posts_titled( string ...$titles ): array {
	return array_merge( ...array_values( read_groups( 'exact', array_map( fn( string $title ) => rawurldecode( exact_entry( $title ) ), $titles ) ) ) );
}

/**
 * Returns the posts that contain any variant of a word.
 *
 * @param string $word      From search_words().
 * @param bool   $is_prefix Whether it may be unfinished.
 * @return array<int, int> The best weight, by post id.
 */
function find_word( string $word, bool $is_prefix ): array {
	$best = array();

	foreach ( word_variants( $word ) as $terms ) {
		$posts = null;
		foreach ( $terms as $position => $term ) {
			if ( array() !== $posts ) {
				$posts = intersect_scores( $posts, look_up( $term, $is_prefix && array_key_last( $terms ) === $position ), true );
			}
		}

		foreach ( $best as $id => $weight ) {
			$posts[ $id ] = max( $weight, $posts[ $id ] ?? 0 );
		}
		$best = (array) $posts;
	}

	return $best;
}

/**
 * Returns the posts that are in both lists, with their combined scores.
 *
 * @param array<int, int>|null $these   Scores by post id, or null for every post.
 * @param array<int, int>      $those   Scores by post id.
 * @param bool                 $weakest Whether a post gets the lower of its scores instead of their sum.
 * @return array<int, int>
 */
function intersect_scores( ?array $these, array $those, bool $weakest = false ): array {
	if ( null === $these ) {
		return $those;
	}

	$both = array();
	foreach ( array_intersect_key( $these, $those ) as $id => $score ) {
		$both[ $id ] = $weakest ? min( $score, $those[ $id ] ) : $score + $those[ $id ];
	}

	return $both;
}

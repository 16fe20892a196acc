<?php
/**
 * Splits text into the terms that the index stores and that a search asks for.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Text;

use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Shared\Text\characters;
use function Flyleaf\Shared\Text\is_unspaced;
use function Flyleaf\Shared\Text\split_words;

use const Flyleaf\Shared\Text\UNSPACED;

/**
 * "J.R.R." and "mother-in-law" count as one word each. A longer chain counts part by part.
 */
const MAX_PARTS = 4;

/**
 * Returns a word's variants. Each is a list of terms that must all be present.
 *
 * "spider-man" is "spiderman", or "spider" and "man". Unspaced text is read as overlapping pairs of characters.
 *
 * @param string $word From split_words().
 * @return string[][]
 */
function word_variants( string $word ): array {
	if ( is_unspaced( $word ) ) {
		$characters = characters( $word );
		$pairs      = array_map( fn( $first, $second ) => $first . $second, array_slice( $characters, 0, -1 ), array_slice( $characters, 1 ) );
		return array( $pairs ? $pairs : $characters );
	}

	$parts = explode( ' ', strtr( $word, "-.',", '    ' ) );
	return 1 === count( $parts ) ? array( $parts ) : array( array( implode( '', $parts ) ), $parts );
}

/**
 * Returns every index term for some text.
 *
 * @param string $text Plain text.
 * @return string[]
 */
function terms( string $text ): array {
	$terms = array();
	foreach ( array_unique( split_words( $text ) ) as $word ) {
		array_push( $terms, ...array_merge( ...word_variants( $word ) ), ...( is_unspaced( $word ) ? characters( $word ) : array() ) );
	}

	return array_values( array_unique( array_merge( $terms, symbol_runs( $text ) ) ) );
}

/**
 * The runs of stars, hearts and other symbols in some text. They are not words, but can be searched for by themselves.
 *
 * @param string $text Plain text.
 * @return string[]
 */
function symbol_runs( string $text ): array {
	preg_match_all( '/(?:(?![' . UNSPACED . '])\p{So})+/u', str_replace( "\u{FE0F}", '', $text ), $runs );

	return array_values( array_unique( $runs[0] ?? array() ) );
}

/**
 * The words of a search. An ISBN, however it is typed, becomes the stored one.
 *
 * @return string[]
 */
function search_words( string $text ): array {
	$isbn = normalize_isbn( $text );

	return null === $isbn ? array_map( fn( string $word ) => normalize_isbn( $word ) ?? $word, split_words( $text ) ) : array( $isbn );
}

/**
 * Counts a search's words, whether spaces or punctuation separate them.
 */
function count_words( string $text ): int {
	$count = 0;
	foreach ( search_words( $text ) as $word ) {
		$parts  = count( word_variants( $word )[1] ?? array() );
		$count += $parts > MAX_PARTS ? $parts : 1;
	}

	return max( $count, count( symbol_runs( $text ) ), substr_count( $text, ' ' ) + 1 );
}

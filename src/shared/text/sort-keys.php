<?php
/**
 * Keys for comparing and sorting titles and names.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared\Text;

/**
 * Leading articles, by language. English ones count on every site.
 */
const ARTICLES = array(
	'en' => array( 'the', 'a', 'an' ),
	'de' => array( 'der', 'die', 'das', 'ein', 'eine' ),
	'es' => array( 'el', 'la', 'los', 'las', 'un', 'una' ),
	'fr' => array( 'le', 'la', 'les', "l'", 'un', 'une' ),
	'it' => array( 'il', 'lo', 'la', 'i', 'gli', 'le', "l'", 'un', 'uno', 'una' ),
	'nl' => array( 'de', 'het', 'een' ),
	'pt' => array( 'o', 'os', 'as', 'um', 'uma' ),
);

/**
 * Returns the leading articles that sorting by title ignores.
 *
 * @return string[]
 */
function leading_articles(): array {
	/**
	 * Filters the articles that sorting by title ignores.
	 *
	 * @param string[] $articles In lower case and without accents.
	 */
	return apply_filters( 'flyleaf_leading_articles', array_merge( ARTICLES['en'], ARTICLES[ substr( get_locale(), 0, 2 ) ] ?? array() ) );
}

/**
 * Part of a regular expression: any leading article, with the space after it.
 */
function article_pattern(): string {
	return implode( '|', array_map( fn( string $article ) => preg_quote( $article, '/' ) . ( str_ends_with( $article, "'" ) ? '' : ' ' ), leading_articles() ) );
}

/**
 * Returns a key for comparing names or titles, ignoring case, accents, spaces and punctuation.
 *
 * @param string $text Plain text.
 */
function name_key( string $text ): string {
	$key = join_words( ...split_words( $text ) );

	return '' === $key ? trim( $text ) : $key;
}

/**
 * Returns a title's sort key: word by word, without its article, and with 2 before 10.
 *
 * @param string $title Plain text.
 */
function title_sort_key( string $title ): string {
	return sort_key( (string) preg_replace( '/^\p{P}*(?:' . article_pattern() . ')(?=.)/u', '', fold( $title ) ) );
}

/**
 * Returns a title sort key that can be stored, as it is the same in every language. A possible article is kept.
 *
 * @param string $title Plain text.
 * @return string Such as "the hobbit" or "l'etranger". It starts with a space if no word there could be an article.
 */
function neutral_title_key( string $title ): string {
	if ( ! preg_match( '/^\p{P}*(\p{L}+[ \'])(.+)/su', fold( $title ), $parts ) ) {
		return ' ' . sort_key( $title );
	}

	$key = $parts[1] . sort_key( $parts[2] );
	if ( in_array( trim( $parts[1] ), array_merge( ...array_values( ARTICLES ) ), true ) ) {
		return $key;
	}

	// The rest may read differently by itself: "It's a" would have the initials "s a".
	$whole = sort_key( $title );

	return str_replace( "'", '', $key ) === $whole ? $key : " $whole";
}

/**
 * Returns a key that sorts alphabetically when compared as bytes.
 *
 * @param string $text Plain text.
 */
function sort_key( string $text ): string {
	$key = str_replace( array( '-', '.', "'", ',' ), array( ' ', '', '', '' ), implode( ' ', split_words( $text ) ) );

	return (string) preg_replace_callback( '/\d+/', fn( array $number ) => str_pad( $number[0], 6, '0', STR_PAD_LEFT ), $key );
}

<?php
/**
 * Finds a title's subtitle, and marks up both. Mirrors model/titles.ts; both must pass tests/fixtures/book-titles.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\plain_text;

/**
 * A title with more characters than this is set smaller, and a dash or a question mark can start its subtitle.
 */
const LONG_TITLE = 50;

/**
 * A word wider than this many lower-case letters may not fit its line.
 */
const LONG_WORD = 12;

/**
 * The start of a post's title that only announces a review, as in "ARC Review: Emma".
 */
const REVIEW_LABEL = '/(?:^|: )(?:[^\s:]+ ){0,3}[^\s:]*(?:review|rezension|recensie|recensione|recenzja|reseña|resenha|chronique|critique|blog tour|dnf)(?: [^\s:]+){0,2}$/iu';

/**
 * Splits a title at its first colon, unless only a label or the series' name comes before that.
 *
 * @param string $series The book's series. "Mistborn: The Final Empire" would otherwise be one of several "Mistborn".
 * @return array{string, string} The main title, and the subtitle or ''.
 */
function split_title( string $title, string $series = '' ): array {
	$separators = array( '\s*(?::\s|：)\s*', ...( mb_strlen( $title ) > LONG_TITLE ? array( '(?<=\p{L}{2}[?!])\s+(?!\p{Ll})|\s+[-–—]\s+' ) : array() ) );

	foreach ( $separators as $separator ) {
		preg_match_all( "/(?<=\S)(?:$separator)(?=\S)/u", $title, $matches, PREG_OFFSET_CAPTURE );
		foreach ( $matches[0] ?? array() as list( $text, $offset ) ) {
			$main = substr( $title, 0, $offset );
			if ( ! preg_match( REVIEW_LABEL, $main ) && ! preg_match( '/^' . preg_quote( $series, '/' ) . '$/iuD', $main ) ) {
				return array( $main, substr( $title, $offset + strlen( $text ) ) );
			}
		}
	}

	return array( $title, '' );
}

/**
 * The width of the longest word, in lower-case letters. Scripts with no case either break anywhere or have short words.
 */
function word_width( string $text ): int {
	preg_match_all( '/[\p{Lu}\p{Ll}]+/u', $text, $words );
	$widths = array_map( fn( string $word ) => mb_strlen( $word ) + intdiv( (int) preg_match_all( '/[\p{Lu}mw]/u', $word ), 2 ), $words[0] ?? array() );

	return max( array( 0, ...$widths ) );
}

/**
 * Marks up a title so that CSS can size its parts, or leave the subtitle out. A plain, short title is left as it is.
 *
 * @param string $main      The main title, as HTML.
 * @param string $separator What stands between the two, which only screen readers need.
 * @param string $subtitle  As HTML.
 */
function title_html( string $main, string $separator = '', string $subtitle = '' ): string {
	$text    = plain_text( $main );
	$width   = word_width( $text );
	$width   = $width > LONG_WORD ? $width : 0;
	$is_long = mb_strlen( $text ) > LONG_TITLE;
	if ( ! $width && ! $is_long && '' === $subtitle ) {
		return $main;
	}

	if ( $width || $is_long ) {
		$main = sprintf( '<span class="flyleaf-title%s"%s>%s</span>', $is_long ? ' is-long' : '', $width ? " style=\"--flyleaf-word:$width\"" : '', $main );
	}

	return '' === $subtitle ? $main : "$main<span class=\"flyleaf-subtitle\"><span class=\"screen-reader-text\">$separator</span>$subtitle</span>";
}

/**
 * A book's title, marked up.
 */
function book_title_html( Book $book ): string {
	$title                   = $book->title();
	list( $main, $subtitle ) = $book->split_title();

	return title_html( escape_text( $main ), substr( $title, strlen( $main ), strlen( $title ) - strlen( $main . $subtitle ) ), escape_text( $subtitle ) );
}

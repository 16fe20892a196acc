<?php
/**
 * Reads the book from a post's title.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use Flyleaf\Adopt\Finding;

use function Flyleaf\Adopt\Values\could_be_names;
use function Flyleaf\Adopt\Values\extract_series;
use function Flyleaf\Adopt\Values\split_series;

/**
 * Reads a title. Whatever follows the author's name is added to the heading's asides.
 *
 * @param string|null $author The author, if the post gives one elsewhere.
 * @param string|null $order  TITLE_FIRST or AUTHOR_FIRST, if the owner has said.
 * @return Finding With no values if the title names no book.
 */
function read_title( Heading $heading, ?string $author, ?string $order ): Finding {
	$finding                  = new Finding();
	list( $subject, $series ) = extract_series( $heading->subject );
	list( $subject, $people ) = extract_people( $subject );

	$split = null === $author
		? split_at_by( $subject, $heading->marker, $finding ) ?? split_at_dash( $subject, $order, $finding )
		: split_at_author( $subject, $author ) ?? split_at_other_author( $subject, $heading->marker );
	if ( '' === $subject || ( ! $split && '' === $heading->marker ) ) {
		return $finding;
	}

	list( $title, $name, $rest ) = $split ?? array( $subject, '', '' );

	$asides          = (array) preg_split( '/' . Heading::SEPARATOR . '|[()\[\]]/u', $rest, -1, PREG_SPLIT_NO_EMPTY );
	$heading->asides = array( ...$heading->asides, ...array_map( fn( $aside ) => trim( (string) $aside ), $asides ) );

	foreach ( $heading->asides as $aside ) {
		$series += split_series( $aside ) ?? array();
	}
	$values = array(
		'title'  => $title,
		'author' => $name,
		'status' => preg_match( '/\bdnf\b/i', "$heading->marker $rest" ) ? 'did-not-finish' : '',
		'format' => preg_match( '/audio ?book|hörbuch/iu', $heading->marker, $format ) ? $format[0] : '',
	);
	foreach ( $values + $series + $people as $field => $text ) {
		$finding->read( $field, $text );
	}

	if ( has_lead_in( $heading, $title ) || ( ! $split && ( $heading->is_loose || ( null === $author && has_tail( $title ) ) ) ) ) {
		$finding->doubts[] = __( 'Some of these words may not be part of the book’s title.', 'flyleaf' );
	}
	$finding->words = array( $heading->text );

	return $finding;
}

/**
 * Whether a book's title may start with the blogger's own words. With no marker, "Throwback: Emma" looks like a title with a subtitle.
 */
function has_lead_in( Heading $heading, string $title ): bool {
	if ( preg_match( '/^(?:(?:an )?(?:excerpt|extract) (?:from|of)|guest post)\b/i', $title ) ) {
		return true;
	}

	return '' === $heading->marker && preg_match( '/^[^"“„«‘].*' . Heading::SEPARATOR . '|^(?:why|how i|on|(?:re-?)?reading|revisiting|finally|inspired)\b/iu', $title );
}

/**
 * Whether a title in which no author was found may end with one, or with a remark.
 */
function has_tail( string $title ): bool {
	return preg_match( '/ by |' . Heading::SEPARATOR . '\p{Ll}/u', $title ) && ! preg_match( '/ by (?:the|a) /i', $title );
}

/**
 * Splits a title that names another author than the post does, so that the owner hears of it. "Death by Chocolate" stays whole.
 *
 * @return array{string, string, string}|null The title, the author, and whatever follows.
 */
function split_at_other_author( string $subject, string $marker ): ?array {
	$trial = new Finding();
	$split = '' === $marker || ! preg_match( '/ by /i', $subject ) ? null : split_at_by( $subject, '', $trial );

	return $trial->doubts ? null : $split;
}

/**
 * Takes "narrated by …" and "translated by …" out of a title.
 *
 * @return array{string, array<string, string>} The rest, and those fields.
 */
function extract_people( string $text ): array {
	$people = array();
	$rest   = preg_replace_callback(
		'/(?:[,;]| and| [-–—|])? \(?(narrated|read|translated|illustrated|trans\.|tr\.) by ([^,;:()|–—]+?)(?:\)|(?=[,;:]| [(|–—-]|$))/iu',
		function ( array $parts ) use ( &$people, $text ): string {
			// With no other "by", these words are the title's: "Books Read by Candlelight".
			if ( ! could_be_names( $parts[2] ) || ! preg_match( '/ (?:by|[-–—]) /iu', str_replace( $parts[0], '', $text ) ) ) {
				return $parts[0];
			}
			$field            = preg_match( '/^[nr]/i', $parts[1] ) ? 'narrator' : 'contributors';
			$people[ $field ] = ltrim( ( $people[ $field ] ?? '' ) . ", $parts[2]", ', ' );
			return '';
		},
		$text
	);

	return array( (string) $rest, $people );
}

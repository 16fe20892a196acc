<?php
/**
 * Reads the book from a post's title, such as "Emma by Jane Austen" or "Emma – Jane Austen".
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use Flyleaf\Adopt\Finding;

use function Flyleaf\Adopt\Values\agree;
use function Flyleaf\Adopt\Values\could_be_names;
use function Flyleaf\Adopt\Values\extract_series;
use function Flyleaf\Adopt\Values\is_full_name;
use function Flyleaf\Adopt\Values\split_series;
use function Flyleaf\Shared\Text\name_key;

/**
 * The answers to the question that a title with a dash raises.
 */
const TITLE_FIRST  = 'title-first';
const AUTHOR_FIRST = 'author-first';

/**
 * Other languages' words for "by", under a pattern for the language's "review". They are too common to trust without it.
 */
const BY_WORDS = array(
	'/rezension/i'           => 'von',
	'/reseña|resenha/iu'     => 'de|por',
	'/chronique|critique/iu' => 'de|par',
	'/recensione/i'          => 'di',
	'/recensie/i'            => 'door|van',
);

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

/**
 * Splits at the author's name, when the post gives that elsewhere.
 *
 * @return array{string, string, string}|null The title, the author, and whatever follows.
 */
function split_at_author( string $subject, string $author ): ?array {
	$is_author = fn( string $name ): bool => name_key( $name ) === name_key( $author ) || ( is_full_name( $name ) && agree( $name, $author ) && strlen( $name ) <= strlen( $author ) );

	foreach ( array_reverse( splits( $subject, ',? (?:by|' . implode( '|', BY_WORDS ) . ') |, |' . Heading::SEPARATOR ) ) as list( $before, $name, $rest ) ) {
		if ( $is_author( $name ) ) {
			return array( $before, $name, $rest );
		}
		if ( $is_author( $before ) ) {
			return array( trim( $name . $rest ), $before, '' );
		}
	}

	return null;
}

/**
 * Splits at "by". A title may have that word itself, and in some languages so may a name.
 *
 * @param Finding $finding Gets a doubt if the split is a guess.
 * @return array{string, string, string}|null The title, the author, and whatever follows.
 */
function split_at_by( string $subject, string $marker, Finding $finding ): ?array {
	$words  = array_filter( BY_WORDS, fn( string $pattern ) => (bool) preg_match( $pattern, $marker ), ARRAY_FILTER_USE_KEY );
	$splits = splits( $subject, '(?:,|' . Heading::SEPARATOR . ')? ?(?<= )(?:(?:edited|written) )?(?:' . implode( '|', array( 'by:?', ...$words ) ) . ') |(?<=[”“»"]),? (?:' . implode( '|', BY_WORDS ) . ') ' );

	// Some blogs write every title in lower case.
	$as_name = fn( array $split ): string => preg_match( '/\p{Lu}/u', $subject ) ? $split[1] : ucwords( $split[1] );
	$likely  = array_filter( $splits, fn( array $split ) => is_full_name( $as_name( $split ) ) );
	$guesses = $likely ? $likely : array_filter( $splits, fn( array $split ) => could_be_names( ucwords( $split[1] ) ) );

	if ( $guesses && ( 1 !== count( $likely ) || is_split_suspect( $subject, end( $likely )[0] ) ) ) {
		$finding->doubts[] = __( 'It is not clear where the title ends and the author begins.', 'flyleaf' );
	}

	return $guesses ? end( $guesses ) : null;
}

/**
 * Whether a split that looks clear may still be wrong: "La casa de Bernarda Alba", or "Emma by Jane Austen and Kim by Rudyard Kipling".
 *
 * @param string $title What comes before the split.
 */
function is_split_suspect( string $subject, string $title ): bool {
	return preg_match( '/^(?:(?:[ei]l|l[aeo]s?|gli|i|[ao]s?|d(?:e|er|ie|as)|het|une?|un[ao]) |l[\'’])\S+[^\s,] (?:' . implode( '|', BY_WORDS ) . ') /iu', substr( $subject, 0, strlen( $title ) + 6 ) )
		|| preg_match( '/ by \p{Lu}\S* \p{Lu}.* (?:and|&|\+) /u', $title );
}

/**
 * Splits at a dash.
 *
 * @param string|null $order   TITLE_FIRST or AUTHOR_FIRST, if the owner has said.
 * @param Finding     $finding Gets a doubt if the split is a guess.
 * @return array{string, string, string}|null The title, the author, and whatever follows.
 */
function split_at_dash( string $subject, ?string $order, Finding $finding ): ?array {
	$splits = splits( $subject, ' [-–—|]+ |—' );
	$first  = current( $splits );
	$last   = current( array_filter( array_reverse( $splits ), fn( array $split ) => is_full_name( $split[1] ) ) );
	$ways   = array_filter(
		array(
			TITLE_FIRST  => $last,
			AUTHOR_FIRST => $first && is_full_name( $first[0] ) ? array( trim( $first[1] . $first[2] ), $first[0], '' ) : false,
		)
	);

	if ( $ways && ! isset( $ways[ (string) $order ] ) ) {
		$finding->needs_order = null === $order;
		$finding->doubts[]    = __( 'The title and the author may be the other way round.', 'flyleaf' );
	}

	return $ways ? $ways[ (string) $order ] ?? current( $ways ) : null;
}

/**
 * Every way to split text at a separator. The second part ends where a name would: at a bracket, a dash or a colon.
 *
 * @return list<array{string, string, string}> What comes before, the second part, and the rest.
 */
function splits( string $text, string $separator ): array {
	preg_match_all( "/(?<=.)(?:$separator)(?=.)/iu", $text, $found, PREG_OFFSET_CAPTURE );

	$splits = array();
	foreach ( $found[0] as list( $match, $offset ) ) {
		if ( preg_match( '/^(.+?)((?:' . Heading::SEPARATOR . '| ?[(\[;!]| \+ |(?<=\p{Ll}{3})\.$).*)?$/u', substr( $text, $offset + strlen( $match ) ), $parts ) ) {
			$splits[] = array( trim( substr( $text, 0, $offset ) ), rtrim( $parts[1], ', ' ), $parts[2] ?? '' );
		}
	}

	return $splits;
}

<?php
/**
 * Splits "Emma by Jane Austen" or "Emma – Jane Austen" into the title and the author.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use Flyleaf\Adopt\Finding;

use function Flyleaf\Adopt\Values\agree;
use function Flyleaf\Adopt\Values\could_be_names;
use function Flyleaf\Adopt\Values\is_full_name;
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

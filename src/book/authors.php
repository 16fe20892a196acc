<?php
/**
 * Reads authors' names as people write them. model/authors.ts splits them the same way; both must pass tests/fixtures/book-authors.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use function Flyleaf\Shared\Text\sort_key;

/**
 * Part of a regular expression: what may follow a name, with or without a comma.
 */
const NAME_SUFFIX = '(?:(?i:[js]r|ph\.?d|esq|fils|père|the (?:younger|elder|great))|II|III|IV|M\.?D)\.?';

/**
 * Part of a regular expression: a rank, as in "Alfred, Lord Tennyson".
 */
const PEERAGE = '(?:Lord|Lady|Baron|Baroness|Viscount|Earl of|Duke of|Duchess of|Countess)';

/**
 * Part of a surname when written with a capital: Le Guin, but Cervantes for "de Cervantes".
 */
const PARTICLES = array( 'Da', 'De', 'Del', 'Della', 'Den', 'Der', 'Di', 'Dos', 'Du', 'La', 'Le', 'Saint', 'St.', 'Ten', 'Van', 'Von' );

/**
 * Whole names of one word. Without this list, "Homer, Virgil" would read as "Austen, Jane" does.
 */
const MONONYMS = array( 'Aeschylus', 'Aesop', 'Anonymous', 'Aristophanes', 'Aristotle', 'Cicero', 'Confucius', 'Euripides', 'Herodotus', 'Hesiod', 'Homer', 'Horace', 'Ovid', 'Plato', 'Seneca', 'Sophocles', 'Unknown', 'Various', 'Virgil', 'Voltaire', 'Xenophon' );

/**
 * Splits the author field into names, each as it was typed. "Et al." is dropped.
 *
 * @return list<string>
 */
function split_authors( string $authors ): array {
	// Most fields hold one plain name, and an index reads thousands.
	if ( preg_match( '/^[^,;& ]+(?: (?!and |et)[^,;& ]+)*$/iD', $authors ) ) {
		return array( $authors );
	}

	$authors = (string) preg_replace( '/,? (?:et\.? al\.?|(?:and|&) others)$/iu', '', $authors );
	$pieces  = (array) preg_split( '/((?<!&amp); |,? (?:&|and) )(?![^(]*\))/iu', $authors, -1, PREG_SPLIT_DELIM_CAPTURE );

	$names = array();
	foreach ( array_chunk( array( ';', ...$pieces ), 2 ) as list( $separator, $list ) ) {
		$next = split_at_commas( (string) $list );
		// "Jan and Stan Berenstain" and "Better Homes and Gardens" stay whole.
		if ( $names && $next && str_starts_with( (string) $separator, ' ' ) && ! ( is_whole_name( end( $names ) ) && is_whole_name( $next[0] ) ) ) {
			$next[0] = array_pop( $names ) . $separator . $next[0];
		}
		array_push( $names, ...$next );
	}

	return $names;
}

/**
 * Splits a list at the commas that are not inside a name.
 *
 * @return list<string>
 */
function split_at_commas( string $text ): array {
	$parts = array_filter( array_map( 'strval', (array) preg_split( '/,(?![^(]*\)| ?' . NAME_SUFFIX . ' ?(?:,|$))/u', $text ) ), fn( string $part ) => '' !== trim( $part ) );

	$names = array();
	foreach ( $parts as $part ) {
		$continues = $names && continues_name( end( $names ), trim( $part ), 2 === count( $parts ) );
		$names[]   = trim( $continues ? array_pop( $names ) . ",$part" : $part );
	}

	return $names;
}

/**
 * Whether the text after a comma belongs to the name before it: "Wood, Ursula K.", but not "Homer, Robert Fagles".
 *
 * @param bool $is_pair Whether these two are the whole list. Only then is "Austen, Jane" clear.
 */
function continues_name( string $before, string $after, bool $is_pair ): bool {
	$words   = explode( ' ', $before );
	$surname = array_pop( $words );
	if ( is_whole_name( $surname ) || array_diff( array_map( 'ucfirst', $words ), PARTICLES ) ) {
		return false;
	}

	$after = without_suffixes( $after );

	return preg_match( '/^' . PEERAGE . ' |(?:^|[ .-])\p{Lu}\.$/u', $after ) || ( $is_pair && preg_match( '/^\p{Lu}\p{Ll}\S*$/u', $after ) );
}

/**
 * Whether text is a name by itself: several words, a well-known single name, or in a script that has no capitals.
 */
function is_whole_name( string $text ): bool {
	return str_contains( $text, ' ' ) || in_array( $text, MONONYMS, true ) || preg_match( '/^\p{Lo}/u', $text );
}

/**
 * Removes "Jr.", "the Younger", "(Editor)" and the like from the end of a name.
 */
function without_suffixes( string $name ): string {
	return (string) preg_replace( '/(?:(?:, ?| )' . NAME_SUFFIX . '| \(.*\))+$/u', '', $name );
}

/**
 * Turns "Wood, Ursula K." into "Ursula K. Wood". Any other name is unchanged.
 *
 * @param string $name From split_authors().
 */
function natural_order( string $name ): string {
	$bare = str_contains( $name, ',' ) ? without_suffixes( $name ) : '';

	return preg_match( '/^([^,]+), ?(?! |' . PEERAGE . ' )([^,]+)$/u', $bare, $parts ) ? "$parts[2] $parts[1]" . substr( $name, strlen( $bare ) ) : $name;
}

/**
 * Returns a person's sort key: the surname, then the other names.
 *
 * @param string $name From split_authors().
 */
function surname_sort_key( string $name ): string {
	$names = explode( ' ', without_suffixes( natural_order( $name ) ) );
	// Julian of Norwich has no surname.
	if ( 'of' === ( $names[1] ?? '' ) ) {
		return sort_key( implode( ' ', $names ) );
	}

	$surname = array_pop( $names );
	while ( isset( $names[1] ) && in_array( end( $names ), PARTICLES, true ) ) {
		$surname = array_pop( $names ) . $surname;
	}

	return sort_key( $surname . ' ' . implode( ' ', $names ) );
}

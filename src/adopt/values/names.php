<?php
/**
 * Tells a person's name from other words.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Values;

use function Flyleaf\Book\split_authors;
use function Flyleaf\Shared\Text\name_key;

use const Flyleaf\Book\MONONYMS;

/**
 * Part of a regular expression: one word of a name. It has a capital, or is in a script with none.
 */
const NAME_WORD = '(?:(?:d[\'’ei]|[ae]l-)?[\p{Lu}\p{Lo}][\p{L}\p{M}.\'’-]*,?|and|&|bin|d[aeiou]s?|de[lnr]|della|e|et|l[ae]|te[nr]|und|v[ao]n|y|zu)';

/**
 * Words that show a phrase to be no name, even with capitals: "Won By The Sword".
 */
const NOT_IN_NAMES = '/(?:^| )(?:the(?! (?:younger|elder|great))|a(?= \pL{2})|is|was|of|in|on|at|to|for|from|with|by|me|my|our|you|your|its?|his|her|their|any|being|part|chapter|book|volume|week)(?= |$)/iu';

/**
 * Whether text could be the names of one or more people.
 */
function could_be_names( string $text ): bool {
	return preg_match( '/^(?=[\p{Lu}\p{Lo}])' . NAME_WORD . '(?: ' . NAME_WORD . '){0,15}$/u', $text )
		&& ! preg_match( NOT_IN_NAMES, $text )
		&& ! array_filter( split_authors( $text ), fn( string $name ) => substr_count( $name, ' ' ) > 4 );
}

/**
 * Whether text is very likely a name. One word is not: "Death by Chocolate".
 */
function is_full_name( string $text ): bool {
	return could_be_names( $text ) && ( preg_match( '/(?<! and| &)[ .](?!and |& )\pL/u', $text ) || in_array( $text, MONONYMS, true ) );
}

/**
 * Whether two titles, or two names, are the same but for spelling, or one includes the other.
 */
function agree( string $one, string $other ): bool {
	list( $one, $other ) = array( name_key( $one ), name_key( $other ) );

	return '' !== $one && '' !== $other && ( str_contains( $one, $other ) || str_contains( $other, $one ) );
}

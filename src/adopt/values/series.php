<?php
/**
 * Separates a series from its number, and from a title.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Values;

/**
 * Splits "Barsetshire #2", "Barsetshire, Book 2" or "Book 2 of Barsetshire".
 *
 * @return array{series: string, series_position: string}|null Null if it has no number.
 */
function split_series( string $text ): ?array {
	$word   = '(?:book|bk\.?|vol\.?|volume|band|tome|libro|livro|deel)';
	$number = '(?<number>\d{1,3}(?:\.\d+)?(?: ?[-–] ?\d{1,3}(?:\.\d+)?)?)(?!\w)';

	$found = preg_match( "/^(?:$word ?#?|#) ?$number (?:of|in) (?<name>\D.*)$/iu", $text, $parts )
		|| preg_match( "/^(?<name>[^#]+?)[,;:]?(?: [-–—])?(?: \(?$word ?#?| ?\(?#) ?$number/iu", $text, $parts );

	return $found && ! preg_match( "/^$word$/iu", $parts['name'] ) ? array(
		'series'          => $parts['name'],
		'series_position' => $parts['number'],
	) : null;
}

/**
 * Takes a series in brackets out of some text. Brackets with no number, such as "(Penguin Classics)", stay.
 *
 * @return array{string, array<string, string>} The rest of the text, and the series' fields.
 */
function extract_series( string $text ): array {
	preg_match_all( '/(?<=.) ?(?|\(((?:[^()]|\([^()]*\))++)\)|\[([^\[\]]++)\])/u', $text, $pairs, PREG_SET_ORDER );

	foreach ( array_reverse( $pairs ) as list( $brackets, $inside ) ) {
		$series = split_series( $inside );
		if ( $series ) {
			return array( trim( str_replace( $brackets, '', $text ) ), $series );
		}
	}

	return array( $text, array() );
}

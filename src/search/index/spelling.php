<?php
/**
 * Suggests what a misspelt word was meant to be, from titles, authors and series.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Search\Text\allowed_slips;
use function Flyleaf\Search\Text\count_slips;
use function Flyleaf\Shared\Text\characters;
use function Flyleaf\Shared\Text\name_key;

const MOST_SPELLINGS = 5;

/**
 * The known words nearest to a word: fewest slips first, then most posts.
 *
 * @param string $word      From search_words().
 * @param bool   $is_prefix Whether it may be unfinished.
 * @return string[]
 */
function spellings( string $word, bool $is_prefix ): array {
	$typed = name_key( $word );
	$most  = allowed_slips( $typed );
	if ( ! $most ) {
		return array();
	}

	$ranks = array();
	foreach ( similar_entries( $typed ) as $row ) {
		$known = rawurldecode( $row->term );
		$slips = count_slips( $typed, $known, $most );
		// An unfinished word is compared with beginnings too, once it is long enough to tell them apart.
		if ( $slips > $most && $is_prefix && mb_strlen( $typed ) > 5 && 1 === count_slips( $typed, mb_substr( $known, 0, mb_strlen( $typed ) ), 1 ) ) {
			$slips = $most + 0.5;
		}
		if ( $slips < $most + 1 ) {
			$ranks[ $known ] = array( $slips, ( $ranks[ $known ][1] ?? 0 ) - (int) $row->size );
		}
	}

	ksort( $ranks, SORT_STRING );
	asort( $ranks );

	return array_map( 'strval', array_slice( array_keys( $ranks ), 0, MOST_SPELLINGS ) );
}

/**
 * The entries worth comparing: those with the same first letter, and those whose only slip is in that letter.
 *
 * @param string $word A word of at least two letters.
 * @return \stdClass[] Rows with `term` and `size`.
 */
function similar_entries( string $word ): array {
	list( $first, $second ) = characters( $word );

	$rest     = mb_substr( $word, 1 );
	$variants = array( $rest, $second . $first . mb_substr( $word, 2 ) );
	foreach ( strlen( $first ) > 1 ? characters( 'абвгдежзиклмнопрстуфхцчшщэюя' ) : range( 'a', 'z' ) as $letter ) {
		array_push( $variants, $letter . $rest, $letter . $word );
	}

	$select = "SELECT term, LENGTH( value ) AS size FROM {table} WHERE kind IN ( 'title', 'name' ) AND";

	return array_merge(
		select( "$select term >= %s AND term < %s AND LENGTH( term ) >= %d", array( word_entry( $first ), word_entry( $first ) . '~', max( 4, strlen( word_entry( mb_substr( $word, 2 ) ) ) ) - (int) ( mb_strlen( $word ) < 6 ) ) ),
		select( "$select term IN ( " . placeholders( $variants ) . ' )', array_map( __NAMESPACE__ . '\word_entry', $variants ) )
	);
}

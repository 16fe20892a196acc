<?php
/**
 * Suggests corrections for a misspelt word, from titles, authors and series. suggest/engine/spelling.ts mirrors it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Search\Text\edit_distance;
use function Flyleaf\Search\Text\max_edit_distance;
use function Flyleaf\Shared\Text\characters;
use function Flyleaf\Shared\Text\join_words;

const MAX_CORRECTIONS = 5;

/**
 * Returns the closest indexed words: by edit distance, then by number of posts.
 *
 * @param string $word      From search_words().
 * @param bool   $is_prefix Whether it may be unfinished.
 * @return string[]
 */
function find_corrections( string $word, bool $is_prefix ): array {
	$typed = join_words( $word );
	$max   = max_edit_distance( $typed );
	if ( ! $max ) {
		return array();
	}

	$ranks = array();
	foreach ( similar_entries( $typed ) as $row ) {
		$known    = rawurldecode( $row->term );
		$distance = edit_distance( $typed, $known, $max );
		// An unfinished word is compared with prefixes too, once it is long enough to tell them apart.
		if ( $distance > $max && $is_prefix && mb_strlen( $typed ) > 5 && 1 === edit_distance( $typed, mb_substr( $known, 0, mb_strlen( $typed ) ), 1 ) ) {
			$distance = $max + 0.5;
		}
		$posts = $distance < $max + 1 ? decode_ids( $row->value ) : array();
		if ( $posts ) {
			$ranks[ $known ] = array( $distance, ( $ranks[ $known ][1] ?? 0 ) - count( $posts ) );
		}
	}

	ksort( $ranks, SORT_STRING );
	asort( $ranks );

	return array_map( 'strval', array_slice( array_keys( $ranks ), 0, MAX_CORRECTIONS ) );
}

/**
 * The entries worth comparing: those with the same first letter, and those whose only typo is in that letter.
 *
 * @param string $word A word of at least two letters.
 * @return \stdClass[] Rows with `term` and `value`.
 */
function similar_entries( string $word ): array {
	list( $first, $second ) = characters( $word );

	$rest     = mb_substr( $word, 1 );
	$variants = array( $rest, $second . $first . mb_substr( $word, 2 ) );
	foreach ( strlen( $first ) > 1 ? characters( 'абвгдежзиклмнопрстуфхцчшщэюя' ) : range( 'a', 'z' ) as $letter ) {
		array_push( $variants, $letter . $rest, $letter . $word );
	}

	$select = "SELECT term, value FROM {table} WHERE kind IN ( 'title', 'name' ) AND";

	// An entry in both lists would count twice.
	$variants = array_filter( $variants, fn( string $variant ) => ! str_starts_with( $variant, $first ) );

	return array_merge(
		select( "$select term >= %s AND term < %s AND LENGTH( term ) >= %d AND term NOT LIKE %s", array( word_entry( $first ), word_entry( $first ) . '~', max( 3, mb_strlen( $word ) - 2 ), '%*' ) ),
		select( "$select term IN ( " . placeholders( $variants ) . ' )', array_map( __NAMESPACE__ . '\word_entry', $variants ) )
	);
}

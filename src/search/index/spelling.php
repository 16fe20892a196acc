<?php
/**
 * Finds the words of titles, authors and series that are close to a word. suggest/engine/spelling.ts mirrors it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Search\Text\edit_distance;
use function Flyleaf\Search\Text\max_edit_distance;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\Text\characters;
use function Flyleaf\Shared\Text\join_words;

/**
 * What a correction takes off its typos by standing beside the word's neighbour. It only breaks ties.
 */
const PAIR_DISCOUNT = 1 / 16;

/**
 * Returns the corrections of one word, by itself.
 *
 * @param string[] $words From search_words(). The last may be unfinished.
 * @return Correction[]
 */
function find_corrections( array $words, int $position ): array {
	$typed = join_words( $words[ $position ] );
	$max   = max_edit_distance( $typed );
	if ( ! $max ) {
		return array();
	}

	// An unfinished word is compared with prefixes too, once it is long enough to tell them apart.
	$length      = mb_strlen( $typed );
	$is_prefix   = array_key_last( $words ) === $position && $length > 5;
	$similar     = similar_terms_sql( $typed, $max, $is_prefix );
	$corrections = array();
	foreach ( read_entries( NAME_KINDS, array( $similar ) ) as $known => $value ) {
		$known = (string) $known;
		$typos = edit_distance( $typed, $known, $max );
		if ( $typos > $max && $is_prefix && 1 === edit_distance( $typed, mb_substr( $known, 0, $length ), 1 ) ) {
			$typos = $max + 0.5;
		}
		if ( $typos < $max + 1 ) {
			$corrections[] = Correction::of( $position, $known, $typos, $value );
		}
	}

	return $corrections;
}

/**
 * Returns the corrections that follow the word before, as "to great" does for "to grate". For the first word, those
 * that come before the second.
 *
 * @param string[] $words     From search_words(). At least two.
 * @param int[]    $positions The words to correct.
 * @return array<int, Correction[]> By position.
 */
function find_paired_corrections( array $words, array $positions ): array {
	$words      = array_map( join_words( ... ), $words );
	$neighbours = fn( int $at ): array => $at ? array( $words[ $at - 1 ], '' ) : array( '', $words[1] );
	$limits     = array_filter( array_map( fn( string $word ) => max_edit_distance( $word, true ), $words ) );
	$limits     = array_intersect_key( $limits, array_flip( $positions ) );

	$conditions = array();
	foreach ( $limits as $position => $max ) {
		$conditions[] = similar_terms_sql( $words[ $position ], $max, false, ...$neighbours( $position ) );
	}

	$corrections = array();
	foreach ( $conditions ? read_entries( array( 'joined' ), $conditions ) : array() as $pair => $value ) {
		$pair = (string) $pair;
		foreach ( $limits as $position => $max ) {
			list( $before, $after ) = $neighbours( $position );
			if ( ! str_starts_with( $pair, $before ) || ! str_ends_with( $pair, $after ) ) {
				continue;
			}

			$typed = $words[ $position ];
			$known = substr( $pair, strlen( $before ), strlen( $pair ) - strlen( $before . $after ) );
			$typos = edit_distance( $typed, $known, $max );
			// Another word's condition may have read the pair.
			$is_similar = $typos && $typos <= $max && ( mb_substr( $known, 0, 1 ) === mb_substr( $typed, 0, 1 )
				|| in_array( $known, with_other_first_letter( $typed ), true ) );
			if ( $is_similar ) {
				$corrections[ $position ][] = Correction::of( $position, $known, $typos - PAIR_DISCOUNT, $value );
			}
		}
	}

	return $corrections;
}

/**
 * The condition for the terms worth comparing with a word: those of about its length with the same first letter, and
 * those whose only typo is in that letter.
 *
 * @param int    $max       The most typos.
 * @param bool   $is_prefix Whether longer terms count too.
 * @param string $before    What a term must have before the word.
 * @param string $after     What it must have after it.
 * @return array{string, array<int|string>} The SQL, and the values for its placeholders.
 */
function similar_terms_sql( string $word, int $max, bool $is_prefix, string $before = '', string $after = '' ): array {
	$start    = word_entry( $before . mb_substr( $word, 0, 1 ) );
	$to_entry = fn( string $variant ): string => word_entry( $before . $variant . $after );
	$variants = array_map( $to_entry, with_other_first_letter( $word ) );

	// The index is ASCII, in which a letter of another alphabet takes up to twelve characters.
	$length   = strlen( $to_entry( $word ) );
	$slack    = $max * ( rawurlencode( $word ) === $word ? 1 : 12 );
	$longest  = $is_prefix ? MAX_TERM_LENGTH : $length + $slack;
	$ending   = '%' . str_replace( '%', '_', rawurlencode( $after ) );
	$in_range = 'term >= %s AND term < %s AND LENGTH( term ) BETWEEN %d AND %d AND term LIKE %s AND term NOT LIKE %s';

	return array(
		"( $in_range ) OR term IN ( " . placeholders( $variants ) . ' )',
		array( $start, "$start~", $length - $slack, $longest, $ending, '%*', ...$variants ),
	);
}

/**
 * The words whose only typo is in the first letter.
 *
 * @param string $word A word of at least two letters.
 * @return string[]
 */
function with_other_first_letter( string $word ): array {
	list( $first, $second ) = characters( $word );

	$rest     = mb_substr( $word, 1 );
	$variants = array( $rest, $second . $first . mb_substr( $word, 2 ) );
	foreach ( strlen( $first ) > 1 ? characters( 'абвгдежзиклмнопрстуфхцчшщэюя' ) : range( 'a', 'z' ) as $letter ) {
		array_push( $variants, $letter . $rest, $letter . $word );
	}

	return $variants;
}

/**
 * Reads the entries that meet any of some conditions. A partial search asks for the same ones again.
 *
 * @param string[]                                $kinds      Keys of WEIGHTS.
 * @param array<array{string, array<int|string>}> $conditions From similar_terms_sql().
 * @return array<int|string, string> Values for decode_ids(), by decoded term.
 */
function read_entries( array $kinds, array $conditions ): array {
	$any  = implode( ' OR ', array_column( $conditions, 0 ) );
	$sql  = 'SELECT term, value FROM {table} WHERE kind IN ( ' . placeholders( $kinds ) . " ) AND ( $any )";
	$read = function () use ( $sql, $kinds, $conditions ): array {
		$entries = array();
		foreach ( select( $sql, array_merge( $kinds, ...array_column( $conditions, 1 ) ) ) as $row ) {
			$term             = rawurldecode( $row->term );
			$entries[ $term ] = ( $entries[ $term ] ?? '' ) . $row->value;
		}

		return $entries;
	};

	return memoize( array( __FUNCTION__, $kinds, $conditions ), $read );
}

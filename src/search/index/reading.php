<?php
/**
 * Looks entries up.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use function Flyleaf\Book\Access\hidden_reviews;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\Text\is_unspaced;

use const Flyleaf\Shared\ROWS_AT_ONCE;

/**
 * A match's weight by where the word is, lowest first. The gaps keep many weak matches below one strong one.
 */
const WEIGHTS = array(
	'text'   => 2,
	'term'   => 40,
	'joined' => 600,
	'name'   => 800,
	'title'  => 1000,
);

/**
 * The weight of a word that is in a title or a name, but written another way.
 */
const LOOSE = WEIGHTS['joined'];

/**
 * The kinds that hold the words of titles, authors, series and other searchable fields.
 */
const NAME_KINDS = array( 'name', 'title' );

/**
 * Returns the posts that contain a term.
 *
 * @param bool     $is_prefix Whether longer terms match too, with a slightly lower weight.
 * @param string[] $kinds     Where to look: keys of WEIGHTS.
 * @return array<int, int> The best weight, by post id.
 */
function look_up( string $term, bool $is_prefix, array $kinds ): array {
	$entry = word_entry( $term );

	list( $condition, $values ) = match ( true ) {
		! $is_prefix, is_unspaced( $term ) => array( 'term = %s', array( $entry ) ),
		mb_strlen( $term ) <= SHORT_PREFIX => array( 'term IN ( %s, %s )', array( $entry, "$entry*" ) ),
		default                            => array( 'term >= %s AND term < %s', array( $entry, "$entry~" ) ),
	};

	// Beside real words, joined ones match only whole: "theme" must not find "The Men".
	if ( count( $kinds ) > 1 ) {
		$condition .= " AND ( kind <> 'joined' OR term = %s )";
		$values[]   = $entry;
	}

	$sql    = 'SELECT kind, term, value FROM {table} WHERE kind IN ( ' . placeholders( $kinds ) . " ) AND $condition ORDER BY kind, term, part LIMIT %d, %d";
	$posts  = array();
	$offset = 0;
	// The words that begin with "the" have more rows than fit in memory.
	do {
		$rows    = select( $sql, array( ...$kinds, ...$values, $offset, ROWS_AT_ONCE ) );
		$posts   = merge_scores( $posts, best_weights( $rows, $entry ) );
		$offset += ROWS_AT_ONCE;
		$is_full = count( $rows ) === ROWS_AT_ONCE;
	} while ( $is_full );

	return $posts;
}

/**
 * Returns the posts in some rows, each with the weight of its best.
 *
 * @param \stdClass[] $rows  With `kind`, `term` and `value`.
 * @param string      $entry The term that was asked for.
 * @return array<int, int> By post id.
 */
function best_weights( array $rows, string $entry ): array {
	$lists = array();
	foreach ( $rows as $row ) {
		$weight             = WEIGHTS[ $row->kind ] - (int) ( $entry !== $row->term );
		$lists[ $weight ] ??= '';
		$lists[ $weight ]  .= $row->value;
	}

	krsort( $lists );
	$posts = array();
	foreach ( $lists as $weight => $list ) {
		$posts += array_fill_keys( decode_ids( $list ), $weight );
	}

	return $posts;
}

/**
 * Returns the posts that have any of some entries, each with the weight of its best.
 *
 * @param array<int|string, int> $weights By entry, not yet shortened or encoded.
 * @return array<int, int> By post id.
 */
function read_weights( string $kind, array $weights ): array {
	$entries = array_map( fn( int|string $value ) => key_entry( (string) $value ), array_keys( $weights ) );
	$weights = array_combine( $entries, $weights );
	$sql     = 'SELECT term, value FROM {table} WHERE kind = %s AND term IN ( ' . placeholders( $entries ) . ' )';

	// A partial search asks for the same ones again.
	$rows  = memoize( array( __FUNCTION__, $kind, $entries ), fn() => select( $sql, array( $kind, ...$entries ) ) );
	$posts = array();
	foreach ( $rows as $row ) {
		$posts = merge_scores( $posts, array_fill_keys( decode_ids( $row->value ), $weights[ $row->term ] ) );
	}

	return $posts;
}

/**
 * The posts in an entry's value, without the reviews that the visitor may not see.
 *
 * Those must go before words are combined or corrected, or the outcome would reveal their words.
 *
 * @param string $value Such as " 12, 15,".
 * @return int[]
 */
function decode_ids( string $value ): array {
	// The JSON parser is the quickest way from text to integers.
	$ids    = (array) json_decode( '[' . rtrim( $value, ',' ) . ']' );
	$hidden = hidden_reviews();

	return $hidden ? array_keys( array_diff_key( array_flip( $ids ), $hidden ) ) : $ids;
}

<?php
/**
 * Reads the lists of authors and series in the books table.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use Generator;

/**
 * Joins the spellings of each name, under the one that most books have.
 *
 * @param array<int|string, int> $counts How many books have each entry of such a list. See name_list().
 * @return Generator<string, array{key: string, name: string, count: int}> By the name's hash. The key is as stored.
 */
function merge_spellings( array $counts ): Generator {
	arsort( $counts );

	$entries = array();
	$totals  = array();
	foreach ( $counts as $entry => $count ) {
		$hash               = entry_hash( (string) $entry );
		$entries[ $hash ] ??= (string) $entry;
		$totals[ $hash ]    = ( $totals[ $hash ] ?? 0 ) + $count;
	}

	foreach ( $entries as $entry ) {
		list( $key, $hash, $name ) = explode( '|', $entry );
		yield $hash => array(
			'key'   => $key,
			'name'  => rawurldecode( $name ),
			'count' => $totals[ $hash ],
		);
	}
}

/**
 * The part of an entry that the spellings of a name share.
 */
function entry_hash( string $entry ): string {
	return explode( '|', $entry )[1];
}

/**
 * The entries in a row's list.
 *
 * @return string[]
 */
function name_entries( ?string $names ): array {
	return null === $names ? array() : explode( ',', $names );
}

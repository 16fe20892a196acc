<?php
/**
 * Sorts the reviews and groups them by letter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Index;

use Flyleaf\Query\Scope;
use Generator;

use function Flyleaf\Book\Table\decode_key;
use function Flyleaf\Book\Table\drop_articles;
use function Flyleaf\Browse\entry_hash;
use function Flyleaf\Browse\merge_spellings;
use function Flyleaf\Browse\name_entries;
use function Flyleaf\Query\reviews_query_args;
use function Flyleaf\Shared\Text\leading_articles;

/**
 * The whole index, in order. A letter's lines stay one string until they are shown, which keeps the rest cheap to load.
 *
 * @param string $group_by `title`, `author` or `series`.
 * @return array<string, array{count: int, lines: string}> By letter. For the lines, see decode_lines().
 */
function reviews_by_letter( string $group_by ): array {
	$scope = Scope::of_args( reviews_query_args() );
	$group = static function () use ( $scope, $group_by ): array {
		$letters = array();
		foreach ( 'title' === $group_by ? lines_by_title( $scope ) : lines_by_name( $scope, $group_by ) as $key => $lines ) {
			$letter                      = letter_of( decode_key( substr( $key, 0, 12 ) ) );
			$letters[ $letter ]        ??= array(
				'count' => 0,
				'lines' => '',
			);
			$letters[ $letter ]['count'] += count( $lines );
			$letters[ $letter ]['lines'] .= implode( $lines );
		}
		uksort( $letters, compare_letters( ... ) );

		return $letters;
	};

	return $scope->remember( "index_$group_by", $group, leading_articles() );
}

/**
 * The lines under one letter, or some of them.
 *
 * @param array{count: int, lines: string} $letter From reviews_by_letter().
 * @return array<array{int, string}> Each a post id, and the name that it is listed under, if any.
 */
function decode_lines( array $letter, int $offset = 0, ?int $limit = null ): array {
	$decode = fn( string $line ): array => array( (int) $line, explode( ' ', $line, 2 )[1] ?? '' );

	return array_map( $decode, array_slice( explode( "\n", $letter['lines'], -1 ), $offset, $limit ) );
}

/**
 * Sorts reviews by the book's title.
 *
 * @return Generator<string, string[]> A sort key, and the line of its book.
 */
function lines_by_title( Scope $scope ): Generator {
	$keys = array();
	foreach ( $scope->rows( array( 'title_key' ) ) as $rows ) {
		$keys += drop_articles( array_column( $rows, 'title_key', 'ID' ) );
	}
	asort( $keys, SORT_STRING );

	foreach ( $keys as $id => $key ) {
		yield $key => array( "$id\n" );
	}
}

/**
 * Sorts authors by surname with their books by title, or series by name with their books in reading order.
 *
 * @param string $field `author` or `series`.
 * @return Generator<string, string[]> A name's sort key, and the lines of its books.
 */
function lines_by_name( Scope $scope, string $field ): Generator {
	$counts = array();
	$books  = array();
	foreach ( $scope->rows( array( $field, 'title_key', 'position' ) ) as $rows ) {
		$titles = drop_articles( array_column( $rows, 'title_key', 'ID' ) );
		foreach ( $rows as $id => $row ) {
			// Books with no number come last.
			$place = 'series' === $field ? sprintf( '%020.6F', $row->position ?? 1e12 ) : '';
			foreach ( name_entries( $row->$field ) as $entry ) {
				$counts[ $entry ] = ( $counts[ $entry ] ?? 0 ) + 1;
				// Strings take a fraction of the memory that arrays would.
				$hash           = entry_hash( $entry );
				$books[ $hash ] = ( $books[ $hash ] ?? '' ) . "$place$titles[$id]\t$id\n";
			}
		}
	}

	$keys  = array();
	$names = array();
	foreach ( merge_spellings( $counts ) as $hash => $name ) {
		$keys[ $hash ]  = $name['key'];
		$names[ $hash ] = $name['name'];
	}
	$keys = 'series' === $field ? drop_articles( $keys ) : $keys;
	asort( $keys, SORT_STRING );

	foreach ( $keys as $hash => $key ) {
		$sorted = explode( "\n", $books[ $hash ], -1 );
		sort( $sorted, SORT_STRING );
		yield $key => array_map( fn( string $book ) => explode( "\t", $book )[1] . " $names[$hash]\n", $sorted );
	}
}

<?php
/**
 * Groups the reviews by letter and by name, and sorts those that a page shows.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Index;

use Flyleaf\Query\Scope;
use Generator;

use function Flyleaf\Book\Table\book_rows;
use function Flyleaf\Book\Table\drop_articles;
use function Flyleaf\Browse\add_to_names;
use function Flyleaf\Browse\merge_spellings;
use function Flyleaf\Query\reviews_query_args;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\Text\leading_articles;

/**
 * The whole index, in order. A letter's books stay one string until they are shown, which keeps the rest cheap to load.
 *
 * @param string $group_by `title`, `author` or `series`.
 * @return array<string, array{count: int, groups: string}> By letter. A group is a line: an encoded name, then post IDs.
 */
function reviews_by_letter( string $group_by ): array {
	$scope = Scope::of_args( reviews_query_args() );
	$group = static function () use ( $scope, $group_by ): array {
		$letters = array();
		$groups  = 'title' === $group_by ? title_groups( $scope ) : name_groups( $scope, $group_by );
		foreach ( $groups as $letter => $line ) {
			$letters[ $letter ]['count']  = ( $letters[ $letter ]['count'] ?? 0 ) + substr_count( $line, ' ' );
			$letters[ $letter ]['groups'] = ( $letters[ $letter ]['groups'] ?? '' ) . "$line\n";
		}
		uksort( $letters, compare_letters( ... ) );

		return $letters;
	};

	return $scope->remember( "index_$group_by", $group, leading_articles() );
}

/**
 * Groups reviews by the first letter of the book's title.
 *
 * @return array<string, string> One group with no name, by letter.
 */
function title_groups( Scope $scope ): array {
	$groups = array();
	foreach ( $scope->rows( array( 'title_key' ) ) as $rows ) {
		foreach ( drop_articles( array_column( $rows, 'title_key', 'ID' ) ) as $id => $key ) {
			$letter              = letter_of( $key );
			$groups[ $letter ] ??= '';
			$groups[ $letter ]  .= " $id";
		}
	}

	return $groups;
}

/**
 * Groups reviews by author or by series, in the order of those names.
 *
 * @param string $field `author` or `series`.
 * @return Generator<string, string> A letter, and one of its groups.
 */
function name_groups( Scope $scope, string $field ): Generator {
	$books = array();
	foreach ( $scope->rows( array( $field ) ) as $rows ) {
		$books = add_to_names( $books, array_column( $rows, $field, 'ID' ) );
	}

	$books = merge_spellings( $books );
	$keys  = array_map( fn( string $entry ) => (string) strstr( $entry, "\t", true ), array_keys( $books ) );
	$keys  = 'series' === $field ? drop_articles( $keys ) : $keys;
	asort( $keys, SORT_STRING );

	$entries = array_keys( $books );
	foreach ( $keys as $number => $key ) {
		$entry = $entries[ $number ];
		yield letter_of( $key ) => explode( "\t", $entry )[2] . $books[ $entry ];
	}
}

/**
 * The lines under some letters. A name's books are by title, and those of a series first by their number.
 *
 * @param array<string, array{groups: string}> $letters From reviews_by_letter().
 * @return array<string, list<array{int, string}>> By letter. Each is a post ID, and the name that it is under, if any.
 */
function letter_lines( array $letters, string $group_by ): array {
	preg_match_all( '/ (\d+)/', implode( array_column( $letters, 'groups' ) ), $ids );
	$places = book_places( $ids[1], $group_by );

	$lines = array_fill_keys( array_keys( $letters ), array() );
	foreach ( $letters as $letter => list( 'groups' => $groups ) ) {
		foreach ( explode( "\n", $groups, -1 ) as $group ) {
			$parts = explode( ' ', $group );
			$name  = rawurldecode( array_shift( $parts ) );
			$order = wp_array_slice_assoc( $places, $parts );
			asort( $order, SORT_STRING );
			foreach ( array_keys( $order ) as $id ) {
				$lines[ $letter ][] = array( $id, $name );
			}
		}
	}

	return $lines;
}

/**
 * Some of a letter's lines. Only the groups that hold them are sorted.
 *
 * @param string $groups The letter's, from reviews_by_letter().
 * @return list<array{int, string}> As for letter_lines().
 */
function page_lines( string $groups, string $group_by, int $offset, int $length ): array {
	$wanted  = '';
	$skipped = 0;
	$end     = 0;
	foreach ( explode( "\n", $groups, -1 ) as $group ) {
		$start = $end;
		$end  += substr_count( $group, ' ' );
		if ( $end <= $offset ) {
			$skipped = $end;
		} elseif ( $start < $offset + $length ) {
			$wanted .= "$group\n";
		}
	}

	return array_slice( letter_lines( array( 'page' => array( 'groups' => $wanted ) ), $group_by )['page'], $offset - $skipped, $length );
}

/**
 * Text that sorts some books within their groups.
 *
 * @param string[] $ids The posts.
 * @return array<int, string> By post ID.
 */
function book_places( array $ids, string $group_by ): array {
	global $wpdb;

	$places = array();
	$wanted = in_sql( "$wpdb->posts.ID", wp_parse_id_list( $ids ) );
	foreach ( book_rows( '', $wanted, array( 'title_key', 'position' ) ) as $rows ) {
		foreach ( drop_articles( array_column( $rows, 'title_key', 'ID' ) ) as $id => $title ) {
			// Books with no number come last.
			$number        = 'series' === $group_by ? $rows[ $id ]->position ?? 1e12 : 0;
			$places[ $id ] = sprintf( "%020.6F%s\t%020d", $number, $title, $id );
		}
	}

	return $places;
}

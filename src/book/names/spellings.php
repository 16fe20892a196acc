<?php
/**
 * Reads the names in the fields, and tells which spellings are one name.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use function Flyleaf\Book\attribute_sql;
use function Flyleaf\Book\natural_order;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\clean_text;
use function Flyleaf\Shared\Text\name_key;

/**
 * The length of `wp_terms.name`.
 */
const MAX_NAME_LENGTH = 200;

/**
 * The names in a field's value.
 *
 * @param string $field `author` or `series`.
 * @return list<string>
 */
function split_names( string $field, string $value ): array {
	return match ( true ) {
		'author' === $field => split_authors( $value ),
		'' === $value       => array(),
		default             => array( $value ),
	};
}

/**
 * Returns what the spellings of one name share. It ignores case, accents, spaces, punctuation and a surname put first.
 */
function key_of( string $field, string $name ): string {
	$name = fit_name( $name );

	return name_key( 'author' === $field ? natural_order( $name ) : $name );
}

/**
 * Returns the keys of several names.
 *
 * @param string[] $names As displayed.
 * @return array<int|string, string> By name.
 */
function keys_of( string $field, array $names ): array {
	return array_combine( $names, array_map( fn( string $name ) => key_of( $field, $name ), $names ) );
}

/**
 * Escapes a name as a term stores it. Core would remove tags, and anything like `%20`.
 */
function escape_name( string $name ): string {
	return (string) preg_replace( '/%(?=[0-9a-f]{2})/i', '&#037;', htmlspecialchars( $name, ENT_NOQUOTES ) );
}

/**
 * Shortens a name that is too long for a term.
 */
function fit_name( string $name ): string {
	$fitted = $name;
	$length = MAX_NAME_LENGTH;
	while ( mb_strlen( escape_name( $fitted ) ) > MAX_NAME_LENGTH ) {
		$fitted = mb_substr( $name, 0, --$length ) . '…';
	}

	return $fitted;
}

/**
 * Reads the names of published reviews.
 *
 * @param int[]|null $ids The posts, or null for all.
 * @return array<int|string, array<int, string>> As for select_spellings().
 */
function read_spellings( string $field, ?array $ids = null ): array {
	return array() === $ids ? array() : select_spellings( $field, published_sql( $ids ) );
}

/**
 * Reads the names of reviews that have no password. It skips the object cache, which is stale in mid-save.
 *
 * @param string $condition Prepared SQL on the posts table.
 * @return array<int|string, array<int, string>> Each post's spelling, by the name's key and then the post's ID.
 */
function select_spellings( string $field, string $condition ): array {
	$rows = select_rows( attribute_sql( $field ) . " AND post_type = 'post' AND $condition ORDER BY ID" );

	$keys      = array();
	$spellings = array();
	foreach ( $rows as $row ) {
		list( $id, $value ) = array_values( (array) $row );
		foreach ( split_names( $field, (string) clean_text( (string) $value ) ) as $name ) {
			$spellings[ $keys[ $name ] ??= key_of( $field, $name ) ][ (int) $id ] ??= $name;
		}
	}

	return $spellings;
}

/**
 * The spelling that most posts use. A tie goes to the first.
 *
 * @param string[] $spellings At least one.
 */
function commonest_spelling( array $spellings ): string {
	$counts = array_count_values( $spellings );
	arsort( $counts );

	return fit_name( (string) array_key_first( $counts ) );
}

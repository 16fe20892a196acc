<?php
/**
 * Reads the names in the fields, and tells which spellings are one name.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use Flyleaf\Book\Field;
use Generator;

use function Flyleaf\Book\natural_order;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_in_chunks;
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
 * Reads the names of some published reviews.
 *
 * @param int[] $ids The posts.
 * @return array<int|string, array<int, string>> Each post's spelling, by the name's key and then the post's ID.
 */
function read_spellings( string $field, array $ids ): array {
	$spellings = array();
	foreach ( $ids ? each_spelling( $field, published_sql( $ids ) ) : array() as list( $id, $name, $key ) ) {
		$spellings[ $key ][ $id ] ??= $name;
	}

	return $spellings;
}

/**
 * Finds the reviews that have any of some names, by their fields and not their terms.
 *
 * @param string[] $names     As displayed.
 * @param string   $condition Prepared SQL on the posts table.
 * @return int[]
 */
function posts_spelling( string $field, array $names, string $condition ): array {
	$keys = array_flip( keys_of( $field, $names ) );
	$ids  = array();
	foreach ( each_spelling( $field, $condition ) as list( $id, , $key ) ) {
		if ( isset( $keys[ $key ] ) ) {
			$ids[ $id ] = $id;
		}
	}

	return array_values( $ids );
}

/**
 * Goes through the names of reviews that have no password. It skips the object cache, which is stale in mid-save.
 *
 * @param string $condition Prepared SQL on the posts table.
 * @return Generator<array{int, string, string}> A post's ID, one of its names, and that name's key.
 */
function each_spelling( string $field, string $condition ): Generator {
	global $wpdb;

	$sql = "SELECT ID, meta_value FROM $wpdb->posts JOIN $wpdb->postmeta ON post_id = ID
		WHERE meta_key = '" . Field::META_PREFIX . "$field' AND post_type = 'post' AND post_password = '' AND $condition";

	foreach ( select_in_chunks( $sql, 'ID' ) as $rows ) {
		$keys = array();
		foreach ( $rows as $row ) {
			foreach ( split_names( $field, (string) clean_text( (string) $row->meta_value ) ) as $name ) {
				yield array( (int) $row->ID, $name, $keys[ $name ] ??= key_of( $field, $name ) );
			}
		}
	}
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

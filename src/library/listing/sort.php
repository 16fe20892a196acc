<?php
/**
 * Sorts reviews as the front end does, which SQL cannot: titles without their article, authors by surname.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Listing;

use Flyleaf\Book\Field;

use function Flyleaf\Book\Names\author_sorter;
use function Flyleaf\Book\status_labels;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\Text\sort_key;
use function Flyleaf\Shared\Text\title_sort_key;

use const Flyleaf\Book\READ;

/**
 * Sorts posts. Ties keep their order, and posts with no value come last in either direction.
 *
 * @param int[]                    $ids  The posts.
 * @param array<int, string|float> $keys By post id, in the same order.
 * @return int[]
 */
function sort_ids( array $ids, array $keys, bool $is_descending ): array {
	$comparison = is_float( reset( $keys ) ) ? SORT_NUMERIC : SORT_STRING;

	if ( $is_descending ) {
		arsort( $keys, $comparison );
	} else {
		asort( $keys, $comparison );
	}

	return array_keys( $keys + array_flip( $ids ) );
}

/**
 * Sort keys for a book field or the post title.
 *
 * @param Field|null $field Null for the post title.
 * @param int[]      $ids   The posts.
 * @return array<int, string|float>
 */
function sort_keys( ?Field $field, array $ids ): array {
	global $wpdb;

	if ( ! $field ) {
		$sql = "SELECT ID, post_title AS value FROM $wpdb->posts WHERE post_type = 'post'";

		return load_sort_keys( $sql, $ids, fn( string $title ) => title_sort_key( plain_text( $title ) ) );
	}

	$key = match ( true ) {
		'status' === $field->type => fn( string $status ) => sort_key( status_labels()[ $status ] ?? '' ),
		'author' === $field->name                                      => author_sorter(),
		'title' === $field->name, 'series' === $field->type            => title_sort_key( ... ),
		'string' !== $field->json_type(), 'position' === $field->type => floatval( ... ),
		'text' === $field->type                                        => sort_key( ... ),
		default                                                        => strval( ... ),
	};

	$sql = $wpdb->prepare(
		"SELECT post_id AS ID, meta_value AS value FROM $wpdb->postmeta WHERE meta_key = %s",
		$field->meta_key()
	);

	return load_sort_keys( $sql, array_diff( $ids, posts_with_false_pages( $field ) ), $key, 'status' === $field->type ? READ : '' );
}

/**
 * Loads a value for each post and converts it to a sort key, once per distinct value.
 *
 * @param string                           $sql Selects each post's `ID` and `value`.
 * @param int[]                            $ids The posts.
 * @param callable(string): (string|float) $key Makes a key.
 * @param string                           $absent The value of a post that has none stored.
 * @return array<int, string|float> In the order of the ids. Posts with no value are absent.
 */
function load_sort_keys( string $sql, array $ids, callable $key, string $absent = '' ): array {
	// Loading every post with all of its meta would be far slower.
	$values = array_column( select_rows( $sql ), 'value', 'ID' );
	$cache  = array();
	$keys   = array();

	foreach ( $ids as $id ) {
		$value = (string) ( $values[ $id ] ?? $absent );
		if ( '' !== $value ) {
			$cache[ $value ] ??= $key( $value );
			$keys[ $id ]       = $cache[ $value ];
		}
	}

	return $keys;
}

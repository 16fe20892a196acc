<?php
/**
 * Finds existing posts that may be duplicates of a batch's rows.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Matching;

use Flyleaf\Book\Field;
use Flyleaf\Import\Row;
use Generator;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\is_field_sql;
use function Flyleaf\Import\book_key;
use function Flyleaf\Import\Export\export_id;
use function Flyleaf\Import\imported_sql;
use function Flyleaf\Import\library_sql;
use function Flyleaf\Import\parse_guid;
use function Flyleaf\Import\short_hash;
use function Flyleaf\Import\sql_list;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_in_chunks;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\storable_html;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Book\IMPORT_META;
use const Flyleaf\Import\IDS_AT_ONCE;
use const Flyleaf\Import\KEY_META;

/**
 * The ids of the posts that share a key, ISBN, title or author with any row.
 *
 * @param Row[] $rows At least one.
 * @return Generator<int[]> A chunk at a time, lowest first. The rows' authors may have written most of a library.
 */
function candidate_ids( array $rows ): Generator {
	global $wpdb;

	// A character that the column cannot hold would make the query fail.
	$list_of  = function ( string $column, callable $read ) use ( $rows ): string {
		$values = array_merge( ...array_map( fn( Row $row ) => (array) $read( $row ), array_values( $rows ) ) );

		return sql_list( array_map( fn( string $value ) => storable_html( $value, $column ), array_unique( $values ) ) );
	};
	$has_meta = fn( string $key, callable $read ): string => $wpdb->prepare( 'meta_key = %s AND meta_value IN ', $key )
		. $list_of( 'meta_value', $read );

	$clauses = array( $has_meta( KEY_META, fn( Row $row ) => array( $row->key(), ...$row->former_keys() ) ) );
	foreach ( array( 'isbn', 'title', 'author' ) as $name ) {
		$clauses[] = $has_meta( Field::META_PREFIX . $name, fn( Row $row ) => $row->field( $name ) );
	}
	$titles = $list_of( 'post_title', fn( Row $row ) => array( $row->post_title(), $row->former_post_title() ) );

	// No index helps, so each SELECT reads its whole table.
	$by_meta  = "SELECT post_id FROM $wpdb->postmeta WHERE " . implode( ' OR ', $clauses );
	$by_title = "SELECT ID FROM $wpdb->posts WHERE post_title IN $titles";
	$sql      = "SELECT post_id FROM ( $by_meta UNION $by_title ) AS found WHERE 1 = 1";

	foreach ( select_in_chunks( $sql, 'post_id' ) as $found ) {
		yield from array_chunk( array_column( $found, 'post_id' ), IDS_AT_ONCE );
	}
}

/**
 * Loads those of some posts that may match a row, oldest first. Skips those outside the user's library.
 *
 * @param int[] $ids  From candidate_ids().
 * @param Row[] $rows At least one.
 * @return Candidate[]
 */
function load_candidates( array $ids, array $rows ): array {
	global $wpdb;

	$meta = matching_meta( $ids );

	// Most of the posts only share an author with a row, and a large library has thousands of those.
	$wanted = array_flip( array_filter( array_merge( ...array_map( keys_of_row( ... ), array_values( $rows ) ) ) ) );
	$posts  = array();
	$where  = in_sql( 'ID', $ids ) . ' AND ' . library_sql();
	foreach ( select_rows( "SELECT ID, post_title, guid FROM $wpdb->posts WHERE $where ORDER BY ID" ) as $post ) {
		$values           = $meta[ $post->ID ] ?? array();
		$post->book_key   = book_key( $values['title'] ?? plain_text( $post->post_title ), $values['author'] ?? '' );
		$post->export_key = 'flyleaf:' . export_id( (int) $post->ID, $post->guid );

		$row_keys  = array( $values[ KEY_META ] ?? '', parse_guid( $post->guid )['key'], $post->export_key );
		$book_keys = array( $values['isbn'] ?? '', $post->book_key );
		if ( array_intersect_key( array_flip( array( ...$row_keys, ...$book_keys ) ), $wanted ) ) {
			$posts[] = $post;
		}
	}
	if ( ! $posts ) {
		return array();
	}

	$is_imported = imported_sql( array_column( $posts, 'guid' ) );
	$imported    = array_flip( select_ids( "SELECT ID FROM $wpdb->posts WHERE $is_imported" ) );

	$candidates = array();
	foreach ( $posts as $post ) {
		$values = $meta[ $post->ID ] ?? array();
		// A clone's import meta is ignored, so it is matched like a hand-written review.
		$import_meta = isset( $imported[ $post->ID ] ) ? $values : array();
		$hashes      = parse_guid( isset( $imported[ $post->ID ] ) ? $post->guid : '' );

		$candidates[] = new Candidate(
			id: (int) $post->ID,
			export_key: $post->export_key,
			isbn: $values['isbn'] ?? '',
			book_key: $post->book_key,
			position: $values['series_position'] ?? '',
			import_id: $import_meta[ IMPORT_META ] ?? '',
			key: $import_meta[ KEY_META ] ?? '',
			text_hash: $hashes['text'],
			unfinished_key: isset( $import_meta[ IMPORT_META ] ) ? '' : $hashes['key']
		);
	}

	return $candidates;
}

/**
 * Every value that a post may match a row on.
 *
 * @return string[]
 */
function keys_of_row( Row $row ): array {
	$key = $row->key();

	return array( $key, short_hash( $key ), $row->field( 'isbn' ), $row->book_key(), ...$row->former_keys() );
}

/**
 * Reads the meta that matching needs. A book field goes by its name.
 *
 * @param int[] $ids The posts.
 * @return array<array<string, string>> By post ID.
 */
function matching_meta( array $ids ): array {
	global $wpdb;

	$fields = wp_array_slice_assoc( fields( needs_labels: false ), array( 'title', 'author', 'isbn', 'series_position' ) );
	$where  = in_sql( 'post_id', $ids ) . ' AND ' . is_field_sql( $fields, KEY_META, IMPORT_META );

	$meta = array();
	foreach ( select_rows( "SELECT post_id, meta_key, meta_value FROM $wpdb->postmeta WHERE $where" ) as $row ) {
		$meta[ $row->post_id ][ str_replace( Field::META_PREFIX, '', $row->meta_key ) ] = (string) $row->meta_value;
	}

	return $meta;
}

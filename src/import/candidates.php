<?php
/**
 * Finds the posts that a batch of rows might already be.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use Flyleaf\Book\Field;

use function Flyleaf\Import\Export\export_id;
use function Flyleaf\Shared\Text\name_key;
use function Flyleaf\Shared\Text\plain_text;

// phpcs:disable WordPress.DB -- Matching must see the database as it is now, and reads thousands of posts without loading them. Every value is prepared.

/**
 * The same for every spelling of a title and author.
 *
 * @param string $title  Plain text.
 * @param string $author Plain text.
 */
function book_key( string $title, string $author ): string {
	return name_key( $title ) . '/' . name_key( $author );
}

/**
 * SQL for the posts that count as this user's library. Fellow authors may each review the same book.
 */
function library_sql(): string {
	return "post_type = 'post' AND post_status NOT IN ( 'trash', 'auto-draft' )"
		. ( current_user_can( 'edit_others_posts' ) ? '' : ' AND post_author = ' . get_current_user_id() );
}

/**
 * An SQL list of some text.
 *
 * @param string[] $values At least one.
 */
function sql_list( array $values ): string {
	global $wpdb;

	$values = array_values( array_unique( $values ) );

	return $wpdb->prepare( '( ' . implode( ', ', array_fill( 0, count( $values ), '%s' ) ) . ' )', $values );
}

/**
 * The ids of the posts that share a key, ISBN, title or author with any row.
 *
 * @param Row[] $rows At least one.
 * @return int[]
 */
function candidate_ids( array $rows ): array {
	global $wpdb;

	$of_rows = fn( callable $read ): string => sql_list( array_map( $read, $rows ) );
	$tests   = array( $wpdb->prepare( 'meta_key = %s AND meta_value IN ', KEY_META ) . $of_rows( fn( Row $row ) => $row->key() ) );
	foreach ( array( 'isbn', 'title', 'author' ) as $name ) {
		$tests[] = $wpdb->prepare( 'meta_key = %s AND meta_value IN ', Field::META_PREFIX . $name ) . $of_rows( fn( Row $row ) => $row->field( $name ) );
	}

	$selects   = array_map( fn( string $test ) => "SELECT post_id FROM $wpdb->postmeta WHERE $test", $tests );
	$selects[] = "SELECT ID FROM $wpdb->posts WHERE post_title IN " . $of_rows( fn( Row $row ) => $row->post_title() );

	return array_map( 'intval', $wpdb->get_col( implode( ' UNION ', $selects ) ) );
}

/**
 * What matching needs to know of some posts, oldest first. Those outside the user's library are left out.
 *
 * @param int[] $ids The posts.
 * @return Candidate[]
 */
function read_candidates( array $ids ): array {
	global $wpdb;

	if ( ! $ids ) {
		return array();
	}

	$in   = '( ' . implode( ', ', $ids ) . ' )';
	$keys = array( KEY_META, IMPORT_META, ...array_map( fn( $name ) => Field::META_PREFIX . $name, array( 'title', 'author', 'isbn', 'series_position' ) ) );
	$meta = array();
	foreach ( $wpdb->get_results( "SELECT post_id, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id IN $in AND meta_key IN " . sql_list( $keys ) ) as $found ) {
		$meta[ $found->post_id ][ str_replace( Field::META_PREFIX, '', $found->meta_key ) ] = (string) $found->meta_value;
	}

	$posts    = $wpdb->get_results( "SELECT ID, post_title, guid FROM $wpdb->posts WHERE ID IN $in AND " . library_sql() . ' ORDER BY ID' );
	$imported = $posts ? array_flip( $wpdb->get_col( "SELECT ID FROM $wpdb->posts WHERE ID IN $in AND " . imported_sql( array_column( $posts, 'guid' ) ) ) ) : array();

	$candidates = array();
	foreach ( $posts as $post ) {
		$own = $meta[ $post->ID ] ?? array();
		// A clone is a review like any that was written by hand.
		$marks  = isset( $imported[ $post->ID ] ) ? $own : array();
		$hashes = parse_guid( isset( $imported[ $post->ID ] ) ? $post->guid : '' );

		$candidates[] = new Candidate(
			id: (int) $post->ID,
			export_key: 'flyleaf:' . export_id( (int) $post->ID, $post->guid ),
			isbn: $own['isbn'] ?? '',
			book_key: book_key( $own['title'] ?? plain_text( $post->post_title ), $own['author'] ?? '' ),
			position: $own['series_position'] ?? '',
			import_id: $marks[ IMPORT_META ] ?? '',
			key: $marks[ KEY_META ] ?? '',
			text_hash: $hashes['text'],
			unfinished_key: isset( $marks[ IMPORT_META ] ) ? '' : $hashes['key']
		);
	}

	return $candidates;
}

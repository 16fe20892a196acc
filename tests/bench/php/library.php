<?php
/**
 * What the reviews refer to, and a quick way to insert them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

const GENRES = array( 'Fiction', 'Fantasy', 'Romance', 'Mystery', 'Young Adult', 'Science Fiction', 'Classics', 'Thriller', 'Historical', 'Memoir', 'Horror', 'History', 'Humour', 'Comics', 'Science', 'Poetry', 'Philosophy', 'Travel', 'Essays', 'Drama' );

/**
 * Creates terms.
 *
 * @param string[] $names    Their names.
 * @param string   $taxonomy Their taxonomy.
 * @return int[] Their `term_taxonomy_id`s.
 */
function add_terms( array $names, string $taxonomy ): array {
	return array_map( fn( string $name ) => (int) wp_insert_term( $name, $taxonomy )['term_taxonomy_id'], $names );
}

/**
 * Creates attachments that share one image.
 *
 * @param int $count How many.
 * @return int[] Their ids.
 */
function add_covers( int $count ): array {
	require_once ABSPATH . 'wp-admin/includes/image.php';

	$file = wp_upload_dir()['path'] . '/cover.jpg';
	imagejpeg( imagecreatetruecolor( 800, 1200 ), $file );

	$ids      = array_map( fn() => wp_insert_attachment( array( 'post_mime_type' => 'image/jpeg' ), $file ), range( 1, $count ) );
	$metadata = wp_generate_attachment_metadata( $ids[0], $file );
	foreach ( $ids as $id ) {
		wp_update_attachment_metadata( $id, $metadata );
	}

	return $ids;
}

/**
 * Inserts rows, many to a statement.
 *
 * @param string  $table   The table.
 * @param string  $columns Its columns, with commas between.
 * @param array[] $rows    Values in that order.
 * @throws \RuntimeException If the database refuses.
 */
function insert_rows( string $table, string $columns, array $rows ): void {
	global $wpdb;

	foreach ( array_chunk( $rows, 500 ) as $chunk ) {
		$values = array_map( fn( array $row ) => "('" . implode( "','", esc_sql( array_map( 'strval', $row ) ) ) . "')", $chunk );
		// phpcs:ignore WordPress.DB -- Escaped above. wp_insert_post() would take minutes.
		if ( false === $wpdb->query( "INSERT INTO $table ( $columns ) VALUES " . implode( ',', $values ) ) ) {
			throw new \RuntimeException( $wpdb->last_error );
		}
	}
}

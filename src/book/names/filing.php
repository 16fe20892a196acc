<?php
/**
 * Sorts authors by surname, or by the owner's "File under".
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use Flyleaf\Book\Change;
use WP_Term;

use function Flyleaf\Book\report_change;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Book\surname_sort_key;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\clean_text;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\Text\sort_key;

/**
 * Registers the term meta.
 */
function register_file_under(): void {
	register_term_meta(
		TAXONOMIES['author'],
		FILE_UNDER_META,
		array(
			'type'              => 'string',
			'label'             => __( 'File under', 'flyleaf' ),
			'single'            => true,
			'show_in_rest'      => true,
			'sanitize_callback' => fn( mixed $text ): string => is_scalar( $text ) ? (string) clean_text( (string) $text ) : '',
		)
	);
}

/**
 * Returns the function that gives an author's sort key. Ask once for a whole list, as this runs a query.
 *
 * @return callable(string): string It takes a name, or an author field and uses its first name.
 */
function author_sorter(): callable {
	global $wpdb;

	$filed = array();
	// The result is stored in indexes, and includes hidden terms.
	foreach ( select_rows( "SELECT name, meta_value FROM $wpdb->termmeta meta JOIN $wpdb->terms t ON t.term_id = meta.term_id WHERE meta_key = %s AND meta_value <> ''", array( FILE_UNDER_META ) ) as $row ) {
		$filed[ key_of( 'author', plain_text( $row->name ) ) ] = sort_key( "$row->meta_value " . plain_text( $row->name ) );
	}

	return static function ( string $authors ) use ( $filed ): string {
		$name = split_authors( $authors )[0] ?? '';

		return ( $filed ? $filed[ key_of( 'author', $name ) ] ?? null : null ) ?? surname_sort_key( $name );
	};
}

/**
 * Reports a changed "File under", as it moves the author's books in every list.
 */
function on_term_meta_change( mixed $meta_id, mixed $term_id, mixed $meta_key ): void {
	$term = FILE_UNDER_META === $meta_key ? get_term( (int) $term_id ) : null;
	if ( $term instanceof WP_Term ) {
		report_change( new Change( Change::TERM, posts_named( 'author', name_of( $term ) ), taxonomy: $term->taxonomy ) );
	}
}

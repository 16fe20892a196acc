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
use function Flyleaf\Shared\memoize;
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
 * An author's sort key.
 *
 * @param string $authors A name, or an author field, whose first name counts.
 */
function author_sort_key( string $authors ): string {
	$name  = split_authors( $authors )[0] ?? '';
	$filed = memoize( array( 'filed_authors' ), filed_authors( ... ) );

	return ( $filed ? $filed[ key_of( 'author', $name ) ] ?? null : null ) ?? surname_sort_key( $name );
}

/**
 * The sort keys of the authors who have a "File under", hidden ones included.
 *
 * @return array<int|string, string> By the name's key.
 */
function filed_authors(): array {
	global $wpdb;

	$sql   = "SELECT name, meta_value FROM $wpdb->termmeta JOIN $wpdb->terms USING ( term_id )
		WHERE meta_key = %s AND meta_value <> ''";
	$filed = array();
	foreach ( select_rows( $sql, array( FILE_UNDER_META ) ) as $row ) {
		$name                               = plain_text( $row->name );
		$filed[ key_of( 'author', $name ) ] = sort_key( "$row->meta_value $name" );
	}

	return $filed;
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

/**
 * Prints the "File under" row.
 */
function print_file_under( WP_Term $term ): void {
	printf(
		'<tr class="form-field"><th scope="row"><label for="%1$s">%2$s</label></th><td><input type="text" name="%1$s" id="%1$s" value="%3$s" aria-describedby="%1$s-description"><p class="description" id="%1$s-description">%4$s</p></td></tr>',
		esc_attr( FILE_UNDER_META ),
		esc_html__( 'File under', 'flyleaf' ),
		esc_attr( htmlspecialchars( (string) get_term_meta( $term->term_id, FILE_UNDER_META, true ) ) ),
		esc_html__( 'Authors are sorted by the last word of their name. If that is wrong, type the surname here, such as “García Márquez”.', 'flyleaf' )
	);
}

/**
 * Saves "File under" from that form.
 */
function save_file_under( int $term_id ): void {
	if ( ! isset( $_POST[ FILE_UNDER_META ] ) || ! current_user_can( 'edit_term', $term_id ) ) {
		return;
	}
	check_admin_referer( "update-tag_$term_id" );

	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- update_term_meta() unslashes it, and runs its sanitize callback.
	update_term_meta( $term_id, FILE_UNDER_META, $_POST[ FILE_UNDER_META ] );
}

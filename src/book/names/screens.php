<?php
/**
 * Adapts core's screens for terms: no name to type, and "File under" for an author.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use WP_Term;

use function Flyleaf\Shared\enqueue_style;

/**
 * Changes the current screen if it lists or edits authors or series.
 */
function adapt_screen(): void {
	$taxonomy = get_current_screen()?->taxonomy;
	if ( ! field_of( $taxonomy ) ) {
		return;
	}

	add_action( 'admin_enqueue_scripts', fn() => enqueue_style( 'book/names/screens.css' ) );
	add_filter( 'quick_edit_enabled_for_taxonomy', '__return_false' );
	add_action( "after-$taxonomy-table", __NAMESPACE__ . '\print_list_help' );
	add_action( "{$taxonomy}_term_edit_form_top", __NAMESPACE__ . '\print_name' );
	add_action( TAXONOMIES['author'] . '_edit_form_fields', __NAMESPACE__ . '\print_file_under' );
	add_action( 'edited_' . TAXONOMIES['author'], __NAMESPACE__ . '\save_file_under' );
}

/**
 * Says where the names come from.
 */
function print_list_help(): void {
	printf( '<p>%s</p>', esc_html__( 'A name is listed here once a review that has it is published, with no password. Choose a name to write a description for its page.', 'flyleaf' ) );
}

/**
 * Shows the name in place of core's input.
 */
function print_name( WP_Term $term ): void {
	printf( '<h2>%s</h2><p class="description">%s</p>', esc_html( $term->name ), esc_html__( 'To change the name, edit the book details of its reviews.', 'flyleaf' ) );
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

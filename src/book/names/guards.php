<?php
/**
 * Keeps the fields the only place to type a name, in core's functions and on its screens for terms.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use WP_Error;
use WP_REST_Response;
use WP_Taxonomy;
use WP_Term;

use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\is_maintenance;

/**
 * The error for adding or renaming a term.
 */
function derived_name_error(): WP_Error {
	return new WP_Error( 'flyleaf_derived_name', __( 'Authors and series come from your reviews. To add or rename one, edit the review’s book details.', 'flyleaf' ), array( 'status' => 400 ) );
}

/**
 * Refuses a term that no field asked for. An importer may add one, since it brings the description.
 *
 * @param mixed $name The new term's name, or an error.
 */
function refuse_new_term( mixed $name, string $taxonomy ): mixed {
	return field_of( $taxonomy ) && ! Sync::is_running() && ! defined( 'WP_IMPORTING' ) ? derived_name_error() : $name;
}

/**
 * Keeps a term's name when it is saved.
 *
 * @param array<string, mixed> $data The term's new columns.
 * @return array<string, mixed>
 */
function keep_name( array $data, int $term_id, string $taxonomy ): array {
	$term = field_of( $taxonomy ) ? get_term( $term_id ) : null;

	return $term instanceof WP_Term ? array( 'name' => $term->name ) + $data : $data;
}

/**
 * Lets no one delete a term that has books. It would come straight back, without its description.
 *
 * @param string[] $required The capabilities that the user needs.
 * @param mixed[]  $args     For `delete_term`, the term.
 * @return string[]
 */
function protect_term( array $required, mixed $capability, mixed $user_id, array $args ): array {
	$term = 'delete_term' === $capability && isset( $args[0] ) ? get_term( (int) $args[0] ) : null;

	return $term instanceof WP_Term && $term->count && field_of( $term->taxonomy ) ? array( 'do_not_allow' ) : $required;
}

/**
 * Removes the taxonomy's panel from the block editor. Core has one `show_ui` for that panel and for the list of terms.
 */
function hide_editor_panel( WP_REST_Response $response, WP_Taxonomy $taxonomy ): WP_REST_Response {
	$data = $response->get_data();
	if ( field_of( $taxonomy->name ) && isset( $data['visibility'] ) ) {
		$data['visibility']['show_ui'] = false;
		$response->set_data( $data );
	}

	return $response;
}

/**
 * Whether to hide the terms that have no books. One is kept for its description, and its name may now be only in a draft.
 */
function hides_empty_terms(): bool {
	return ! Sync::is_running() && ! is_maintenance() && ! current_user_can( 'manage_categories' );
}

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

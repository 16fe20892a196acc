<?php
/**
 * Saves the Book box to its post, or to the autosave that a preview shows.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\parse_value;

/**
 * Saves the valid fields, and stores the invalid ones for the next screen. Core creates the revision afterwards.
 */
function save_post_fields( int $post_id ): void {
	$input = submitted_input( $post_id );
	if ( $input ) {
		// phpcs:ignore WordPress.Security.NonceVerification -- submitted_input() has checked it.
		$input = with_reading_changes( $post_id, $input, isset( $_POST[ MARK_AS_READ ] ), isset( $_POST[ KEEP_AS_EARLIER_READ ] ) );
		store_rejected_input( $post_id, write_fields( $post_id, $input ) );
	}
}

/**
 * Saves the valid fields to the autosave. Core previews from an autosave, unless the post is the user's own draft.
 *
 * @param array<string, mixed> $autosave The autosave.
 */
function save_preview_fields( array $autosave ): void {
	write_fields( (int) $autosave['ID'], submitted_input( (int) $autosave['post_parent'] ) );
}

/**
 * Forces a new autosave for a preview. If the text is unchanged, core deletes an existing one, which would lose the fields.
 */
function delete_autosave_before_preview(): void {
	// phpcs:disable WordPress.Security.NonceVerification -- submitted_input() checks it.
	$post_id    = absint( $_POST['post_ID'] ?? 0 );
	$is_preview = 'dopreview' === sanitize_key( $_POST['wp-preview'] ?? '' );
	// phpcs:enable

	$autosave = $is_preview && submitted_input( $post_id ) ? wp_get_post_autosave( $post_id, get_current_user_id() ) : false;
	if ( $autosave ) {
		wp_delete_post_revision( $autosave->ID );
	}
}

/**
 * The box's submitted input, limited to the fields that the user may edit. Quick Edit, bulk edit and autosave send nothing.
 *
 * @return array<string, string> Unchecked text by field name.
 */
function submitted_input( int $post_id ): array {
	// Use the form's own nonce: it is tied to the post, and core renews it while the editor is open.
	if ( ! isset( $_POST[ INPUT_NAME ] ) || ! wp_verify_nonce( sanitize_key( $_POST['_wpnonce'] ?? '' ), "update-post_$post_id" ) ) {
		return array();
	}

	$form   = wp_unslash( $_POST );
	$custom = custom_fields_input( $form );
	$input  = array();

	foreach ( fields() as $name => $field ) {
		$text = $form[ INPUT_NAME ][ $name ] ?? null;
		$text = '' === $text ? $custom[ $field->meta_key() ] ?? '' : $text;

		if ( is_string( $text ) && current_user_can( 'edit_post_meta', $post_id, $field->meta_key() ) ) {
			$input[ $name ] = $text;
		}
	}

	return $input;
}

/**
 * The Custom Fields box's input. A book field added there must not be cleared by its empty control in the Book box.
 *
 * @param array<mixed> $form The unslashed form.
 * @return array<mixed> Values by meta key.
 */
function custom_fields_input( array $form ): array {
	$input   = array_column( (array) ( $form['meta'] ?? array() ), 'value', 'key' );
	$new_key = $form['metakeyinput'] ?? null;

	return is_string( $new_key ) ? array( trim( $new_key ) => $form['metavalue'] ?? '' ) + $input : $input;
}

/**
 * Writes the fields whose text is valid.
 *
 * @param int                   $target_id A post or an autosave.
 * @param array<string, string> $input     Text by field name.
 * @return array<string, string> The invalid ones.
 */
function write_fields( int $target_id, array $input ): array {
	$rejected = array();
	foreach ( $input as $name => $text ) {
		$value = parse_value( $name, $text );
		if ( is_wp_error( $value ) ) {
			$rejected[ $name ] = $text;
		} else {
			// Given an autosave, update_post_meta() would write to the published post instead.
			update_metadata( 'post', $target_id, fields()[ $name ]->meta_key(), wp_slash( (string) $value ) );
		}
	}

	return $rejected;
}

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
 * Saves the valid fields, and keeps the others for the next screen. Core makes the revision afterwards.
 *
 * @param int $post_id The post being saved.
 */
function save_post_fields( int $post_id ): void {
	$texts = submitted_texts( $post_id );
	if ( $texts ) {
		store_rejected_texts( $post_id, write_fields( $post_id, $texts ) );
	}
}

/**
 * Saves the valid fields to the autosave, which is how core previews anything but one's own draft.
 *
 * @param array<string, mixed> $autosave The autosave.
 */
function save_preview_fields( array $autosave ): void {
	write_fields( (int) $autosave['ID'], submitted_texts( (int) $autosave['post_parent'] ) );
}

/**
 * Makes a preview start a new autosave. Core drops an old one unless the text has changed, and the fields with it.
 */
function delete_autosave_before_preview(): void {
	// phpcs:disable WordPress.Security.NonceVerification -- submitted_texts() checks it.
	$post_id    = absint( $_POST['post_ID'] ?? 0 );
	$is_preview = 'dopreview' === sanitize_key( $_POST['wp-preview'] ?? '' );
	// phpcs:enable

	$autosave = $is_preview && submitted_texts( $post_id ) ? wp_get_post_autosave( $post_id, get_current_user_id() ) : false;
	if ( $autosave ) {
		wp_delete_post_revision( $autosave->ID );
	}
}

/**
 * What the box sent for a post, of the fields that the user may edit. Quick Edit, bulk edit and autosave send nothing.
 *
 * @param int $post_id The post.
 * @return array<string, string> Unchecked text by field name.
 */
function submitted_texts( int $post_id ): array {
	// The form's own nonce names the post, and core renews it while the editor stays open.
	if ( ! isset( $_POST[ INPUT_NAME ] ) || ! wp_verify_nonce( sanitize_key( $_POST['_wpnonce'] ?? '' ), "update-post_$post_id" ) ) {
		return array();
	}

	$form   = wp_unslash( $_POST );
	$custom = custom_field_texts( $form );
	$texts  = array();

	foreach ( fields() as $name => $field ) {
		$text = $form[ INPUT_NAME ][ $name ] ?? null;
		$text = '' === $text ? $custom[ $field->meta_key() ] ?? '' : $text;

		if ( is_string( $text ) && current_user_can( 'edit_post_meta', $post_id, $field->meta_key() ) ) {
			$texts[ $name ] = $text;
		}
	}

	return $texts;
}

/**
 * What the Custom Fields box sent. A book field that was added there must not be cleared by its empty control.
 *
 * @param array<mixed> $form The unslashed form.
 * @return array<mixed> Values by meta key.
 */
function custom_field_texts( array $form ): array {
	$texts   = array_column( (array) ( $form['meta'] ?? array() ), 'value', 'key' );
	$new_key = $form['metakeyinput'] ?? null;

	return is_string( $new_key ) ? array( trim( $new_key ) => $form['metavalue'] ?? '' ) + $texts : $texts;
}

/**
 * Writes the fields whose text is valid.
 *
 * @param int                   $target_id A post or an autosave.
 * @param array<string, string> $texts     Text by field name.
 * @return array<string, string> The rest.
 */
function write_fields( int $target_id, array $texts ): array {
	$rejected = array();
	foreach ( $texts as $name => $text ) {
		$value = parse_value( $name, $text );
		if ( is_wp_error( $value ) ) {
			$rejected[ $name ] = $text;
		} else {
			// Not update_post_meta(), which would take an autosave's value to the published post.
			update_metadata( 'post', $target_id, fields()[ $name ]->meta_key(), wp_slash( (string) $value ) );
		}
	}

	return $rejected;
}

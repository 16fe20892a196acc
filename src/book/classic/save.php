<?php
/**
 * Saves the Book box to its post, or to its autosave.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use WP_Error;
use WP_Post;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\Storage\earlier_reads;
use function Flyleaf\Book\Storage\finish_status_change;
use function Flyleaf\Book\Storage\stay_a_review;
use function Flyleaf\Book\Storage\try_step;
use function Flyleaf\Book\Storage\write_field;
use function Flyleaf\Book\Storage\write_fields;

use const Flyleaf\Book\READ;
use const Flyleaf\Book\UNREAD_STATUSES;

/**
 * Saves the valid fields, and stores the others for the next screen. Core creates the revision afterwards.
 */
function save_post_fields( int $post_id, WP_Post $post, WP_Post $before ): void {
	$form = submitted_form( $post_id );
	if ( ! $form ) {
		return;
	}

	$input   = submitted_input( $post_id );
	$checked = check_input( $input );
	$errors  = array_filter( $checked, fn( $value ) => $value instanceof WP_Error );
	$values  = array_filter( $checked, fn( $value ) => ! $value instanceof WP_Error );
	$earlier = earlier_reads( $post_id );
	// A draft's autosave and its preview are saved in place, and leave the form as it is.
	$finish = wp_doing_ajax() || is_preview_form( $form ) ? stay_a_review( ... ) : finish_status_change( ... );

	$failure = try_step( fn() => write_fields( $before, $values ) ) ?? try_step( fn() => $finish( $post_id ) );
	if ( $failure ) {
		$errors += array_fill_keys( array_keys( $values ), $failure );
	}

	// Otherwise correcting the text would erase the read that was just kept.
	if ( isset( $errors['earlier_reads'] ) && ! $failure ) {
		$kept                   = array_diff( earlier_reads( $post_id ), $earlier );
		$input['earlier_reads'] = implode( ', ', array( $input['earlier_reads'], ...$kept ) );
	}
	store_rejected_input( $post_id, $input, $errors );
}

/**
 * Saves the valid fields to an autosave. Core makes one unless the post is the user's own draft.
 *
 * @param array<string, mixed> $autosave The autosave.
 */
function save_autosave_fields( array $autosave ): void {
	foreach ( check_input( submitted_input( (int) $autosave['post_parent'] ) ) as $name => $value ) {
		if ( ! is_wp_error( $value ) ) {
			try_step( fn() => write_field( (int) $autosave['ID'], $name, $value ) );
		}
	}
}

/**
 * Lets a post be saved with nothing but book fields. Core would drop the save, and say that it had worked.
 *
 * @param array<string, mixed> $post The post about to be saved.
 */
function allow_fields_alone( mixed $is_empty, array $post ): bool {
	return $is_empty && ! submitted_input( (int) ( $post['ID'] ?? 0 ) );
}

/**
 * Makes a preview start a new autosave.
 */
function delete_autosave_before_preview(): void {
	// phpcs:ignore WordPress.Security.NonceVerification -- submitted_form() checks it.
	$post_id = absint( $_POST['post_ID'] ?? 0 );
	if ( is_preview_form( submitted_form( $post_id ) ) ) {
		delete_autosave( $post_id );
	}
}

/**
 * Makes the heartbeat start a new autosave.
 *
 * @param mixed        $response Passed on.
 * @param array<mixed> $data     What the heartbeat sent.
 */
function delete_autosave_before_heartbeat( mixed $response, array $data ): mixed {
	delete_autosave( absint( $data['wp_autosave']['post_id'] ?? 0 ) );

	return $response;
}

/**
 * Deletes the user's autosave if fields were changed. If the text is unchanged, core would delete it and make no other.
 */
function delete_autosave( int $post_id ): void {
	$autosave = submitted_input( $post_id ) ? wp_get_post_autosave( $post_id, get_current_user_id() ) : false;
	if ( $autosave ) {
		wp_delete_post_revision( $autosave->ID );
	}
}

/**
 * Whether a form was sent by the Preview button.
 *
 * @param array<mixed> $form From submitted_form().
 */
function is_preview_form( array $form ): bool {
	return 'dopreview' === ( $form['wp-preview'] ?? '' );
}

/**
 * The unslashed form or heartbeat autosave, if it has the box and is for this post. Quick Edit has no box.
 *
 * @return array<mixed>
 */
function submitted_form( int $post_id ): array {
	// phpcs:ignore WordPress.Security -- The nonce is checked below, and each value by check_input().
	$form = $_POST['data']['wp_autosave'] ?? $_POST;

	// Use the form's own nonce: it is tied to the post, and core renews it while the editor is open.
	$is_valid = is_array( $form[ INPUT_NAME ] ?? null )
		&& wp_verify_nonce( sanitize_key( $form['_wpnonce'] ?? '' ), "update-post_$post_id" );

	return $is_valid ? wp_unslash( $form ) : array();
}

/**
 * The input for the fields that the user has changed and may edit. The others may be out of date by now.
 *
 * @return array<string, string> Unchecked text by field name.
 */
function submitted_input( int $post_id ): array {
	$form   = submitted_form( $post_id );
	$custom = custom_fields_input( $form );
	$input  = array();

	if ( marks_as_read( $post_id, $form ) ) {
		$form[ INPUT_NAME ]['status'] = READ;
	}

	foreach ( $form ? fields() : array() as $name => $field ) {
		$text       = $form[ INPUT_NAME ][ $name ] ?? null;
		$text       = '' === $text ? $custom[ $field->meta_key() ] ?? '' : $text;
		$is_changed = is_string( $text ) && ( $form[ ORIGINAL_NAME ][ $name ] ?? null ) !== $text;

		if ( $is_changed && current_user_can( 'edit_post_meta', $post_id, $field->meta_key() ) ) {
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
 * Whether a form takes up the offer to mark its book as read.
 *
 * @param array<mixed> $form From submitted_form().
 */
function marks_as_read( int $post_id, array $form ): bool {
	return isset( $form[ MARK_AS_READ ] )
		&& in_array( $form[ INPUT_NAME ]['status'] ?? null, UNREAD_STATUSES, true )
		&& in_array( get_post_status( $post_id ), PUBLISHED_STATUSES, true );
}

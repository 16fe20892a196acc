<?php
/**
 * Book fields in revisions. Restoring a revision preserves the fields that it never recorded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use Flyleaf\Book\Field;
use WP_Post;
use WP_REST_Response;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_review;
use function Flyleaf\Book\is_unread;

/**
 * A revision's meta key for the names of the fields that were defined when it was saved.
 */
const DEFINED_FIELDS_META = '_flyleaf_defined_fields';

/**
 * The fields of a revision that 1.0 saved. It recorded no names.
 */
const FIELDS_IN_1_0 = array( 'title', 'author', 'rating', 'length', 'isbn', 'series', 'series_position', 'publisher', 'format', 'year', 'finished', 'goodreads_url', 'buy_url', 'cover_url' );

/**
 * Records which fields are defined, to distinguish an empty field from one that a plugin adds later.
 */
function record_defined_fields( int $revision_id, int $post_id = 0 ): void {
	if ( is_review( $post_id ) ) {
		update_metadata( 'post', $revision_id, DEFINED_FIELDS_META, implode( ',', array_keys( fields() ) ) );
	}
}

/**
 * Copies a post's fields to its autosave before unsaved edits are applied. Core reuses an autosave along with its stale meta.
 *
 * @param array<string, mixed> $autosave The autosave.
 */
function refresh_autosave_fields( array $autosave ): void {
	$post_id = (int) $autosave['post_parent'];
	if ( 'post' !== get_post_type( $post_id ) ) {
		return;
	}

	foreach ( fields() as $field ) {
		update_metadata( 'post', (int) $autosave['ID'], $field->meta_key(), wp_slash( (string) get_field( $post_id, $field->name ) ) );
	}
	record_defined_fields( (int) $autosave['ID'], $post_id );
}

/**
 * The meta keys that restoring a revision must not change.
 *
 * If the revision has no book field, that is all of them: it predates the fields, or was saved under another theme.
 *
 * @return list<string>
 */
function preserved_meta_keys( int $revision_id ): array {
	$defined = array();
	if ( is_review( $revision_id ) ) {
		$names   = (string) get_post_meta( $revision_id, DEFINED_FIELDS_META, true );
		$defined = '' === $names ? FIELDS_IN_1_0 : explode( ',', $names );
	}

	// Without its Book title, the Reading List would show the revision's headline.
	if ( is_unread( $revision_id ) ) {
		$defined = array_diff( $defined, array( 'title' ) );
	}

	$preserved = array_filter( fields(), fn( Field $field ) => ! in_array( $field->name, $defined, true ) && null === get_field( $revision_id, $field->name ) );

	return array_map( fn( Field $field ) => $field->meta_key(), array_values( $preserved ) );
}

/**
 * Hides the preserved keys from core while it restores a revision's meta.
 */
function preserve_fields_on_restore( int $post_id, int $revision_id ): void {
	$preserved = preserved_meta_keys( $revision_id );
	$hide      = fn( $keys ): array => array_values( array_diff( (array) $keys, $preserved ) );
	$finish    = function () use ( &$finish, $hide ): void {
		remove_filter( 'wp_post_revision_meta_keys', $hide );
		remove_action( 'wp_restore_post_revision', $finish );
	};

	add_filter( 'wp_post_revision_meta_keys', $hide );
	add_action( 'wp_restore_post_revision', $finish );
}

/**
 * Readies a post's status and featured image for a revision's fields.
 */
function begin_restore( int $post_id, int $revision_id ): void {
	// Restoring an autosave saves its status for the first time. A revision already has the dates that suit its status.
	$post = get_post( $post_id );
	if ( $post && wp_is_post_autosave( $revision_id ) && is_review( $revision_id ) ) {
		try_step( fn() => begin_status_change( $post, (string) get_field( $revision_id, 'status' ) ) );
	} else {
		try_step( fn() => Status_Change::forget( $post_id ) );
	}

	// Core deletes each field and adds it again, instead of updating it.
	if ( is_review( $revision_id ) ) {
		follow_cover_link( 0, $post_id, Field::META_PREFIX . 'cover_url', get_field( $revision_id, 'cover_url' ) );
	}
}

/**
 * Records the restored fields in a revision. Core made its own before it restored the meta.
 */
function finish_restore( int $post_id ): void {
	if ( 'post' === get_post_type( $post_id ) ) {
		try_step( fn() => finish_status_change( $post_id ) );
		wp_save_post_revision( $post_id );
	}
}

/**
 * Omits the preserved keys from a revision over REST. The block editor restores one by saving its `meta` to the post.
 *
 * @param WP_Post $revision The revision or, for a draft's autosave, the draft.
 */
function omit_preserved_rest_fields( WP_REST_Response $response, WP_Post $revision ): WP_REST_Response {
	$data = $response->get_data();
	if ( 'revision' === $revision->post_type && is_array( $data['meta'] ?? null ) ) {
		$data['meta'] = array_diff_key( $data['meta'], array_flip( preserved_meta_keys( $revision->ID ) ) );
		$response->set_data( $data );
	}

	return $response;
}

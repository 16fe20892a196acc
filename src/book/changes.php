<?php
/**
 * Turns core's many hooks for changes to posts, fields and terms into one action, which derived data listens to.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use Flyleaf\Shared\Database_Error;
use WP_Post;

use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_in_chunks;

/**
 * Fires the action.
 */
function report_change( Change $change ): void {
	/**
	 * Fires for each change, often several times in one save. Internal to the theme.
	 *
	 * @param Change $change The change.
	 */
	do_action( 'flyleaf_content_changed', $change );
}

/**
 * Returns a post's type, or null if there is no such post.
 *
 * @param mixed $post A post or its ID.
 */
function post_type_of( mixed $post ): ?string {
	return $post ? get_post( $post instanceof WP_Post ? $post : (int) $post )?->post_type : null;
}

/**
 * Whether a save, as `transition_post_status` describes it, is of a review that is or was public.
 */
function is_public_review_save( string $status, string $previous, WP_Post $post ): bool {
	return ( is_post_status_viewable( $status ) || is_post_status_viewable( $previous ) ) && is_review( $post->ID );
}

/**
 * Reports a post that was saved, published on schedule, trashed or deleted.
 *
 * @param mixed $post The post, if the hook passes it.
 */
function on_post_change( mixed $post_id, mixed $post = null ): void {
	report_change( new Change( Change::POST, array( (int) $post_id ), post_type_of( $post instanceof WP_Post ? $post : $post_id ) ) );
}

/**
 * Reports a book field that was added, changed or deleted.
 *
 * @param mixed $meta_id Its id or ids.
 * @param mixed $post_id Its post, or nothing if it was deleted from every post.
 */
function on_meta_change( mixed $meta_id, mixed $post_id, mixed $meta_key ): void {
	// Whether a post was imported decides when its book counts as read.
	$is_about_date = in_array( $meta_key, DATE_META, true );
	$field         = field_for_meta_key( $is_about_date ? Field::META_PREFIX . 'finished' : $meta_key );
	if ( $field ) {
		report_change( new Change( Change::FIELD, $post_id ? array( (int) $post_id ) : array(), post_type_of( $post_id ), field: $field->name ) );
	}
}

/**
 * Reports a book field that is about to be deleted, perhaps from every post. Afterwards nothing says which posts had it.
 */
function before_meta_delete( mixed $meta_ids, mixed $post_id, mixed $meta_key ): void {
	global $wpdb;

	$field = field_for_meta_key( $meta_key );
	if ( ! $field ) {
		return;
	}

	try {
		$ids = select_ids( "SELECT post_id FROM $wpdb->postmeta WHERE meta_id IN ( " . implode( ',', wp_parse_id_list( array( 0, ...(array) $meta_ids ) ) ) . ' )' );
	} catch ( Database_Error ) {
		$ids = array_filter( array( (int) $post_id ) );
	}
	report_change( new Change( Change::FIELD, array_unique( $ids ), field: $field->name ) );
}

/**
 * Reports a post that gained or lost a term, in any taxonomy: a plugin may keep a post's language in one.
 */
function on_post_terms_change( mixed $post_id, mixed $terms, string $taxonomy ): void {
	report_change( new Change( Change::POST_TERMS, array( (int) $post_id ), post_type_of( $post_id ), $taxonomy ) );
}

/**
 * Reports a genre or a shelf that was renamed, moved or deleted.
 */
function on_term_change( int $term_id, mixed $term_taxonomy_id, string $taxonomy ): void {
	global $wpdb;

	if ( ! in_array( $taxonomy, array( 'category', 'post_tag' ), true ) ) {
		return;
	}

	// get_objects_in_term() would hold an object for each of a large shelf's posts.
	$sql = "SELECT object_id FROM $wpdb->term_relationships WHERE term_taxonomy_id = " . (int) $term_taxonomy_id;
	$ids = array();
	try {
		foreach ( select_in_chunks( $sql, 'object_id' ) as $rows ) {
			array_push( $ids, ...wp_parse_id_list( array_column( $rows, 'object_id' ) ) );
		}
	} catch ( Database_Error ) {
		$ids = array();
	}
	report_change( new Change( Change::TERM, $ids, taxonomy: $taxonomy ) );
}

/**
 * Whether a change is to the fields or the terms of a public review.
 *
 * A new comment counts as a change to its post, so saves are left to is_public_review_save().
 */
function changes_public_review( Change $change ): bool {
	$ids = $change->post_ids;

	return match ( $change->kind ) {
		Change::FIELD      => 1 !== count( $ids ) || is_post_publicly_viewable( $ids[0] ),
		Change::POST_TERMS => is_post_publicly_viewable( $ids[0] ) && is_review( $ids[0] ),
		default            => false,
	};
}

<?php
/**
 * Decides when terms are synced: at once when a name or a status is saved, and otherwise at the end of the request.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use Flyleaf\Book\Change;
use WP_Post;

/**
 * Queues the posts whose terms a change may affect.
 */
function on_change( Change $change ): void {
	$is_relevant = match ( $change->kind ) {
		Change::POST       => true,
		Change::FIELD      => isset( TAXONOMIES[ (string) $change->field ] ),
		Change::POST_TERMS => field_of( $change->taxonomy ) && ! Sync::is_running(),
		default            => false,
	};
	if ( ! $is_relevant || 'post' !== ( $change->post_type ?? 'post' ) ) {
		return;
	}

	Sync::queue_posts( $change->post_ids );

	// Restoring a revision deletes each field and adds it back, which would replace the term of an author with one book.
	if ( Change::FIELD === $change->kind && ! doing_action( 'delete_post_meta' ) && ! doing_action( 'wp_restore_post_revision' ) ) {
		Sync::run();
	}
}

/**
 * Syncs a post as it is saved, before page caches look up which archives to purge.
 */
function on_status( string $status, string $previous, WP_Post $post ): void {
	if ( 'post' === $post->post_type ) {
		Sync::queue_posts( array( $post->ID ) );
		Sync::run();
	}
}

/**
 * Queues the terms that a post has lost, or one that was edited: with no books and no description, it is deleted.
 */
function on_terms_touched( mixed $object_id, mixed $term_taxonomy_ids, string $taxonomy ): void {
	if ( field_of( $taxonomy ) ) {
		Sync::queue_terms( wp_parse_id_list( (array) $term_taxonomy_ids ) );
	}
}

<?php
/**
 * The classic editor's offer to mark a book as read. The block editor's is in editor/pre-publish.tsx.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use WP_Post;

use function Flyleaf\Book\is_unread;

use const Flyleaf\Book\UNREAD_STATUSES;

/**
 * The checkbox's name.
 */
const MARK_AS_READ = 'flyleaf_mark_as_read';

const PUBLISHED_STATUSES = array( 'publish', 'future', 'private' );

/**
 * Offers, beside the Publish button, to mark an unread book as read.
 */
function print_mark_as_read( WP_Post $post ): void {
	$is_unpublished = ! in_array( $post->post_status, PUBLISHED_STATUSES, true );

	if ( $is_unpublished && is_unread( $post->ID ) && current_user_can( 'publish_post', $post->ID ) ) {
		printf(
			'<p class="misc-pub-section"><label><input type="checkbox" name="%s"> %s</label></p>',
			esc_attr( MARK_AS_READ ),
			esc_html__( 'Mark the book as read when I publish', 'flyleaf' )
		);
	}
}

/**
 * Whether a form takes up that offer.
 *
 * @param array<mixed> $form From submitted_form().
 */
function marks_as_read( int $post_id, array $form ): bool {
	return isset( $form[ MARK_AS_READ ] )
		&& in_array( $form[ INPUT_NAME ]['status'] ?? null, UNREAD_STATUSES, true )
		&& in_array( get_post_status( $post_id ), PUBLISHED_STATUSES, true );
}

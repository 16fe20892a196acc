<?php
/**
 * Tells plugins about a change that did not save the post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library;

/**
 * Fires the save hooks, as wp_publish_post() does, so that caches and search plugins notice a change to meta or terms.
 *
 * A real save would also filter the post's text again, as the current user, change its dates and queue its pings.
 */
function fire_save_hooks( int $post_id ): void {
	clean_post_cache( $post_id );
	$post = get_post( $post_id );
	if ( ! $post ) {
		return;
	}

	// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- Core's hooks.
	do_action( 'edit_post', $post_id, $post );
	do_action( 'save_post', $post_id, $post, true );
	// phpcs:enable
	wp_after_insert_post( $post, true, $post );
}

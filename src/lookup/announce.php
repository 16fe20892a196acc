<?php
/**
 * Tells plugins that a look-up has changed a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup;

/**
 * Fires the hooks of a save, as wp_publish_post() does, so that caches and search plugins follow a change of meta alone.
 *
 * A real save would also filter the post's text again, as the current user, and change its dates.
 *
 * @param int $post_id The post.
 */
function announce_update( int $post_id ): void {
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

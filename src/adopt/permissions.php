<?php
/**
 * Who may adopt what.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

use WP_Post;

/**
 * Adopting reads and changes the whole site, so it is for editors and administrators.
 */
function can_adopt(): bool {
	return current_user_can( 'edit_others_posts' );
}

/**
 * Whether the user may adopt one post. With its plugin off, a type has no capabilities to check.
 */
function can_adopt_post( WP_Post $post ): bool {
	return ( 'post' === $post->post_type || current_user_can( 'publish_posts' ) )
		&& ( post_type_exists( $post->post_type ) ? current_user_can( 'edit_post', $post->ID ) : current_user_can( 'edit_private_posts' ) );
}

/**
 * Whether the user may read a meta key's values. Plugins hide theirs behind an underscore, and some are secrets.
 */
function can_map_key( string $meta_key ): bool {
	return ! is_protected_meta( $meta_key, 'post' ) || current_user_can( 'manage_options' );
}

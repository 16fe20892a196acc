<?php
/**
 * Members restricts a post by replacing its content, which leaves its book fields public.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Members;

add_action( 'init', __NAMESPACE__ . '\add_hooks', 0 );

/**
 * Hides the fields of a post whose content the visitor may not read.
 */
function add_hooks(): void {
	// Only beside the plugin, because any such filter has every review checked.
	if ( function_exists( 'members_content_permissions_enabled' ) && function_exists( 'members_can_current_user_view_post' ) ) {
		$can_read = fn( int $post_id ): bool => ! members_content_permissions_enabled() || members_can_current_user_view_post( $post_id );
		add_filter( 'flyleaf_can_see_fields', fn( mixed $can_see, int $post_id ): bool => $can_see && $can_read( $post_id ), 10, 2 );
	}
}

<?php
/**
 * Members restricts a post by replacing its content, which leaves its book fields public.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Members;

add_filter( 'flyleaf_can_see_fields', __NAMESPACE__ . '\can_see_fields', 10, 2 );

/**
 * Hides the fields of a post whose content the visitor may not read.
 *
 * @param mixed $can_see What other filters say.
 */
function can_see_fields( mixed $can_see, int $post_id ): bool {
	if ( ! function_exists( 'members_content_permissions_enabled' ) || ! function_exists( 'members_can_current_user_view_post' ) ) {
		return (bool) $can_see;
	}

	return $can_see && ( ! members_content_permissions_enabled() || members_can_current_user_view_post( $post_id ) );
}

<?php
/**
 * WP Super Cache purges a whole site through a function.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\WP_Super_Cache;

add_action( 'flyleaf_purge_site', __NAMESPACE__ . '\purge_site' );

/**
 * Purges the current site.
 */
function purge_site(): void {
	if ( function_exists( 'wp_cache_clear_cache' ) ) {
		wp_cache_clear_cache( is_multisite() ? get_current_blog_id() : 0 );
	}
}

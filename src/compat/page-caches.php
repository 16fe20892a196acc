<?php
/**
 * Passes the theme's purges on to Surge, Cache Enabler and WP Super Cache.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Page_Caches;

add_filter( 'surge_flush_actions', fn( array $actions ): array => array( ...$actions, 'flyleaf_purge_site' ) );

// Cache Enabler does not purge a page on `clean_post_cache`.
// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- The plugin's own actions.
add_action( 'flyleaf_purge_page', fn( int $id ) => do_action( 'cache_enabler_clear_page_cache_by_post', $id ) );
add_action( 'flyleaf_purge_site', fn() => do_action( 'cache_enabler_clear_site_cache' ) );
// phpcs:enable

add_action( 'flyleaf_purge_site', __NAMESPACE__ . '\purge_super_cache' );

/**
 * Purges the current site from WP Super Cache.
 */
function purge_super_cache(): void {
	if ( function_exists( 'wp_cache_clear_cache' ) ) {
		wp_cache_clear_cache( is_multisite() ? get_current_blog_id() : 0 );
	}
}

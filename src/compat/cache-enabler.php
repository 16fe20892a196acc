<?php
/**
 * Cache Enabler does not purge a page on `clean_post_cache`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Cache_Enabler;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- The plugin's own actions.
add_action( 'flyleaf_purge_page', fn( int $post_id ) => do_action( 'cache_enabler_clear_page_cache_by_post', $post_id ) );
add_action( 'flyleaf_purge_site', fn() => do_action( 'cache_enabler_clear_site_cache' ) );

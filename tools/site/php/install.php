<?php
/**
 * Installs WordPress: php install.php FOLDER USERNAME PASSWORD
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

define( 'WP_INSTALLING', true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's constant.
define( 'WP_DEBUG_DISPLAY', true );
define( 'WP_DEFAULT_THEME', 'twentytwentyfour' );

require $argv[1] . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

// The installer would test permalinks against a server that is not up yet.
add_filter( 'pre_http_request', static fn() => new WP_Error( 'installing' ) );

wp_install( 'Flyleaf', $argv[2], 'admin@example.com', true, '', $argv[3] );

$flyleaf_errors = wp_get_theme( 'flyleaf' )->errors();
if ( $flyleaf_errors ) {
	throw new RuntimeException( esc_html( 'The theme is broken: ' . $flyleaf_errors->get_error_message() ) );
}

switch_theme( 'flyleaf' );
update_option( 'permalink_structure', '/%postname%/' );

<?php
/**
 * Plugin Name: Flyleaf first run
 * Description: Activates the theme and adds the demo content, once. It is a plugin because wp-env's Playground runtime has no WP-CLI.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Wp_Env;

const PROGRESS = 'flyleaf_wp_env_progress';

/**
 * Switches before the theme loads, so that its fields exist when the content is added.
 */
function activate_theme(): void {
	if ( wp_installing() || ! is_blog_installed() || get_option( PROGRESS ) || wp_get_theme( 'flyleaf' )->errors() ) {
		return;
	}
	update_option( PROGRESS, 'activated' );
	switch_theme( 'flyleaf' );
}

/**
 * Adds the content as the administrator, in the first request that loads completely.
 */
function add_demo_content(): void {
	if ( wp_installing() || 'activated' !== get_option( PROGRESS ) ) {
		return;
	}
	update_option( PROGRESS, 'done' );

	$user = get_current_user_id();
	wp_set_current_user( 1 );
	require get_theme_file_path( 'tools/demo/seed.php' );
	wp_set_current_user( $user );
}

add_action( 'setup_theme', __NAMESPACE__ . '\activate_theme' );
add_action( 'wp_loaded', __NAMESPACE__ . '\add_demo_content' );

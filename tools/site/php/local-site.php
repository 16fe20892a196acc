<?php
/**
 * Plugin Name: Local site
 * Description: Keeps a local site quick, and its log clean, when there is no network.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

add_filter( 'got_url_rewrite', '__return_true' );
add_filter( 'pre_wp_mail', '__return_true' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );

// An update check that fails logs a warning.
remove_action( 'init', 'wp_schedule_update_checks' );
remove_action( 'admin_init', '_maybe_update_core' );
remove_action( 'admin_init', '_maybe_update_plugins' );
remove_action( 'admin_init', '_maybe_update_themes' );
remove_action( 'load-plugins.php', 'wp_update_plugins' );
remove_action( 'load-themes.php', 'wp_update_themes' );

// Emoji images come from another host, and so does the editor's stand-in avatar.
add_filter( 'get_avatar_url', static fn(): string => includes_url( 'images/blank.gif' ) );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
add_action( 'admin_init', static fn() => remove_action( 'admin_print_scripts', 'print_emoji_detection_script' ) );

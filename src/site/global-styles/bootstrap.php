<?php
/**
 * Global styles: what the owner chooses in Styles reaches everything that the theme draws.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site\Global_Styles;

require_once __DIR__ . '/colors.php';
require_once __DIR__ . '/dark-mode.php';
require_once __DIR__ . '/fonts.php';
require_once __DIR__ . '/stylesheet.php';

add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_stylesheet' );
add_filter( 'block_editor_settings_all', __NAMESPACE__ . '\add_stylesheet_to_editor' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_preview_script' );
add_action( 'rest_api_init', __NAMESPACE__ . '\register_preview_route' );

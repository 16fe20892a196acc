<?php
/**
 * The Library: the admin screen that manages reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library;

require_once __DIR__ . '/load.php';

// The screen. Its query is taken over before the search feature reads `s`.
add_action( 'admin_menu', __NAMESPACE__ . '\Screen\add_page' );
add_action( 'admin_enqueue_scripts', __NAMESPACE__ . '\Screen\enqueue_assets' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Screen\register_row_fields' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Screen\register_restore_route' );
add_filter( 'rest_post_collection_params', __NAMESPACE__ . '\Screen\add_rest_params' );
add_filter( 'rest_post_query', __NAMESPACE__ . '\Screen\filter_rest_query', 9, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\Screen\filter_where', 10, 2 );
add_filter( 'posts_pre_query', __NAMESPACE__ . '\Screen\answer_query', 10, 2 );

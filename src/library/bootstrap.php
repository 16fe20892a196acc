<?php
/**
 * The Library: the admin screen that manages reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library;

require_once __DIR__ . '/load.php';

add_action( 'admin_menu', __NAMESPACE__ . '\add_page' );
add_action( 'admin_enqueue_scripts', __NAMESPACE__ . '\enqueue_assets' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Rest\register_fields' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Rest\register_restore_route' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Rest\register_term_routes' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Pages\register_pages_route' );
add_action( 'rest_api_init', __NAMESPACE__ . '\register_view_routes' );
add_filter( 'rest_post_collection_params', __NAMESPACE__ . '\Rest\add_params' );
add_action( 'update_user_meta', __NAMESPACE__ . '\rescue_earlier_views', 10, 3 );

// Before core's canonical redirect, which guesses where a missing page went.
add_action( 'template_redirect', __NAMESPACE__ . '\Terms\redirect_moved_shelf', 9 );

// Priority 9 takes `s` out of the query before the search feature reads it.
add_filter( 'rest_post_query', __NAMESPACE__ . '\Rest\add_listing_to_query', 9, 2 );
add_filter( 'posts_clauses', __NAMESPACE__ . '\Listing\add_listing_clauses', 10, 2 );

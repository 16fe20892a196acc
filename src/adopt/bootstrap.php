<?php
/**
 * Turns the posts that a site already has into reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

require_once __DIR__ . '/load.php';

add_action( 'flyleaf_library_enqueue_assets', __NAMESPACE__ . '\enqueue_adoption_dialog' );
add_action( 'rest_api_init', __NAMESPACE__ . '\register_adoption_routes' );
add_action( 'template_redirect', __NAMESPACE__ . '\redirect_old_address', 0 );

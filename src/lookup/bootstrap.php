<?php
/**
 * Look-up: book details and covers from Open Library.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup;

require_once __DIR__ . '/load.php';

add_action( 'rest_api_init', __NAMESPACE__ . '\register_lookup_routes' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Run\register_run_routes' );
add_action( 'flyleaf_adoption_undone', __NAMESPACE__ . '\Run\forget_lookup' );
add_action( 'flyleaf_library_enqueue_assets', __NAMESPACE__ . '\enqueue_lookup_actions' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_lookup_buttons' );

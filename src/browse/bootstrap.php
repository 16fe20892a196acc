<?php
/**
 * Browse: the review index and the reading statistics.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

require_once __DIR__ . '/load.php';

// The blocks.
add_action( 'init', __NAMESPACE__ . '\register_blocks' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor_assets' );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\enqueue_canvas_styles' );

// Keeping them current. Importers suspend `clean_post_cache`, and no change is seen under another theme.
add_action( 'clean_post_cache', __NAMESPACE__ . '\on_post_change', 10, 2 );
add_action( 'wp_insert_post', __NAMESPACE__ . '\on_post_change', 10, 2 );
add_action( 'added_post_meta', __NAMESPACE__ . '\on_meta_change', 10, 3 );
add_action( 'updated_post_meta', __NAMESPACE__ . '\on_meta_change', 10, 3 );
add_action( 'deleted_post_meta', __NAMESPACE__ . '\on_meta_change', 10, 3 );
add_action( 'added_term_relationship', __NAMESPACE__ . '\on_change' );
add_action( 'deleted_term_relationships', __NAMESPACE__ . '\on_change' );
add_action( 'edited_category', __NAMESPACE__ . '\on_change' );
add_action( 'delete_category', __NAMESPACE__ . '\on_change' );
add_action( 'switch_theme', __NAMESPACE__ . '\forget' );

// Page caches.
add_filter( 'render_block_flyleaf/review-index', __NAMESPACE__ . '\note_page' );
add_filter( 'render_block_flyleaf/reading-statistics', __NAMESPACE__ . '\note_page' );
add_action( 'clean_post_cache', __NAMESPACE__ . '\reset_pages', 10, 2 );
add_action( 'transition_post_status', __NAMESPACE__ . '\purge_for_status', 10, 3 );
add_action( 'added_post_meta', __NAMESPACE__ . '\purge_for_meta', 10, 3 );
add_action( 'updated_post_meta', __NAMESPACE__ . '\purge_for_meta', 10, 3 );
add_action( 'deleted_post_meta', __NAMESPACE__ . '\purge_for_meta', 10, 3 );
add_action( 'added_term_relationship', __NAMESPACE__ . '\purge_for_post' );
add_action( 'deleted_term_relationships', __NAMESPACE__ . '\purge_for_post' );
add_action( 'edited_category', __NAMESPACE__ . '\schedule_purge' );

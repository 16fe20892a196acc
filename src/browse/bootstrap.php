<?php
/**
 * Browse: the review index, the reading statistics and the reading list.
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

// Page caches.
add_filter( 'render_block_flyleaf/review-index', __NAMESPACE__ . '\record_page', 10, 2 );
add_filter( 'render_block_flyleaf/reading-statistics', __NAMESPACE__ . '\record_page', 10, 2 );
add_filter( 'render_block_flyleaf/reading-list', __NAMESPACE__ . '\record_page', 10, 2 );
add_filter( 'render_block_flyleaf/book', __NAMESPACE__ . '\record_book_page', 10, 3 );
add_action( 'flyleaf_content_changed', __NAMESPACE__ . '\purge_for_change' );
add_action( 'flyleaf_content_changed', __NAMESPACE__ . '\reset_pages' );
add_action( 'transition_post_status', __NAMESPACE__ . '\purge_for_status', 10, 3 );
add_action( 'wp_after_insert_post', __NAMESPACE__ . '\purge_for_save', 10, 4 );
add_action( 'added_post_meta', __NAMESPACE__ . '\purge_for_image', 10, 3 );
add_action( 'updated_post_meta', __NAMESPACE__ . '\purge_for_image', 10, 3 );
add_action( 'deleted_post_meta', __NAMESPACE__ . '\purge_for_image', 10, 3 );

<?php
/**
 * Search: what a visitor asks of a loop, through the URL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

require_once __DIR__ . '/class-loop-state.php';
require_once __DIR__ . '/urls.php';
require_once __DIR__ . '/queries.php';
require_once __DIR__ . '/plain-search.php';
require_once __DIR__ . '/search-box.php';
require_once __DIR__ . '/live-loop.php';
require_once __DIR__ . '/editor.php';

// From the URL to the query.
add_action( 'pre_get_posts', __NAMESPACE__ . '\narrow_main_query' );
add_action( 'wp', __NAMESPACE__ . '\forget_main_search_text' );
add_filter( 'pre_handle_404', __NAMESPACE__ . '\keep_empty_results_a_page', 10, 2 );
add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\narrow_loop_query', 30, 2 );
add_filter( 'rest_post_query', __NAMESPACE__ . '\search_rest_query' );
add_filter( 'posts_search', __NAMESPACE__ . '\replace_search_sql', 10, 2 );

// Instant search.
add_filter( 'register_block_type_args', __NAMESPACE__ . '\extend_search_block', 10, 2 );
add_filter( 'render_block_core/query', __NAMESPACE__ . '\add_failure_notice', 10, 2 );

// Editor.
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor_assets' );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\enqueue_canvas_styles' );

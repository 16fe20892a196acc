<?php
/**
 * Query Loop: the settings that an owner gives a loop.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

require_once __DIR__ . '/load.php';

add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\filter_loop_by_book', 10, 2 );
add_filter( 'posts_join', __NAMESPACE__ . '\add_books_join', 10, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\add_book_filters', 10, 2 );
add_filter( 'posts_orderby', __NAMESPACE__ . '\add_book_order', 9, 2 );
add_filter( 'posts_results', __NAMESPACE__ . '\check_book_query', 0, 2 );
add_filter( 'posts_clauses_request', array( Scope::class, 'record' ), PHP_INT_MAX, 2 );

// The loops of a page, and their `flyleafLoop` settings. Query_Var explains the priorities.
add_filter( 'register_block_type_args', __NAMESPACE__ . '\Loops\extend_loop_blocks', 10, 2 );
add_action( 'pre_get_posts', __NAMESPACE__ . '\Loops\configure_main_query', 20 );
add_filter( 'template_include', __NAMESPACE__ . '\Loops\begin_page' );
add_filter( 'render_block_data', __NAMESPACE__ . '\Loops\open_loop', 5, 3 );
add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\Loops\apply_loop_settings', 25, 2 );
add_filter( 'render_block_core/query', __NAMESPACE__ . '\Loops\close_loop', 10, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\Loops\exclude_shown_posts', 10, 2 );
add_filter( 'posts_orderby', __NAMESPACE__ . '\Loops\order_sticky_first', 10, 2 );
add_filter( 'posts_orderby', __NAMESPACE__ . '\Loops\add_id_tie_breaker', 10, 2 );
add_filter( 'the_posts', __NAMESPACE__ . '\Loops\count_pages', 1, 2 );
add_filter( 'option_posts_per_page', __NAMESPACE__ . '\Loops\filter_per_page' );
add_filter( 'pre_update_option_posts_per_page', __NAMESPACE__ . '\Loops\note_chosen_per_page', 10, 2 );

// Shortcodes and plugins' blocks in a loop.
add_filter( 'template_include', __NAMESPACE__ . '\Loops\defer_template_shortcodes' );
add_filter( 'render_block_data', __NAMESPACE__ . '\Loops\run_shortcodes_per_post', 20 );
remove_filter( 'render_block_data', 'block_core_query_disable_enhanced_pagination' );
add_filter( 'render_block_data', array( Loops\Scripts::class, 'before_block' ) );
add_filter( 'pre_do_shortcode_tag', array( Loops\Scripts::class, 'before_shortcode' ), PHP_INT_MAX );
add_filter( 'do_shortcode_tag', array( Loops\Scripts::class, 'after_shortcode' ), 10, 2 );

// Shelves that have become genres.
add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\Loops\follow_sorted_shelves' );
add_filter( 'rest_post_query', __NAMESPACE__ . '\Loops\follow_sorted_shelves_in_rest', 10, 2 );

// Presets. The shipped ones come early, so that a site can replace them.
add_action( 'init', __NAMESPACE__ . '\Presets\register_shipped_presets', 5 );
add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\Presets\apply_loop_preset', 20, 3 );
add_action( 'registered_post_type', __NAMESPACE__ . '\Presets\extend_rest_collections' );

// The pages of authors and series, and the links to them.
add_action( 'pre_get_posts', __NAMESPACE__ . '\Archives\configure_archive' );
add_filter( 'default_template_types', __NAMESPACE__ . '\Archives\add_template_types' );
add_action( 'init', __NAMESPACE__ . '\Archives\register_summary_source' );
add_filter( 'render_block_core/paragraph', __NAMESPACE__ . '\Archives\hide_empty_summary', 10, 2 );
add_filter( 'flyleaf_book_field_html', __NAMESPACE__ . '\link_names', 20, 4 );
add_filter( 'render_block_context', __NAMESPACE__ . '\add_link_context', 10, 3 );

// The editor previews a loop through the REST API.
add_filter( 'rest_post_collection_params', __NAMESPACE__ . '\add_book_rest_params' );
add_filter( 'rest_post_query', __NAMESPACE__ . '\filter_rest_query_by_book', 10, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\add_readable_clause', 10, 2 );
add_action( 'rest_api_init', __NAMESPACE__ . '\register_scripts_route' );
add_filter( 'block_editor_settings_all', __NAMESPACE__ . '\unlock_patterns' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor_assets' );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\enqueue_canvas_styles' );

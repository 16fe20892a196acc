<?php
/**
 * Search, filters and sorting for Query Loops. Their state is in the URL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use function Flyleaf\Shared\register_job;
use function Flyleaf\Shared\restart_job;

require_once __DIR__ . '/load.php';

// From the URL to the query.
add_action( 'pre_get_posts', __NAMESPACE__ . '\Results\narrow_main_query' );
add_action( 'wp', __NAMESPACE__ . '\Results\restore_main_search_text' );
add_filter( 'pre_handle_404', __NAMESPACE__ . '\Results\prevent_404_for_empty_results', 10, 2 );
add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\Results\narrow_loop_query', 30, 2 );
add_filter( 'rest_post_query', __NAMESPACE__ . '\Results\search_rest_query' );
add_filter( 'rest_page_query', __NAMESPACE__ . '\Results\search_rest_query' );
add_filter( 'rest_post_search_query', __NAMESPACE__ . '\Results\search_rest_query' );

// From the query to its posts. These change the SQL before plugins do, and supply the posts after plugins have run.
add_filter( 'posts_search', __NAMESPACE__ . '\Results\replace_search_sql', 1, 2 );
add_filter( 'posts_search_orderby', __NAMESPACE__ . '\Results\replace_search_order', 1, 2 );
add_filter( 'posts_pre_query', __NAMESPACE__ . '\Results\hide_text_from_engines', PHP_INT_MIN, 2 );
add_filter( 'posts_pre_query', __NAMESPACE__ . '\Results\end_engine_query', PHP_INT_MAX, 2 );
add_filter( 'posts_pre_query', __NAMESPACE__ . '\Results\handle_query', PHP_INT_MAX, 2 );

// Building the index, and keeping it current.
register_job( Index\job() );
add_action( 'flyleaf_content_changed', __NAMESPACE__ . '\Index\queue_change' );
add_action( 'flyleaf_restart_search_index', fn() => restart_job( Index\JOB ) );

// Instant search.
add_filter( 'register_block_type_args', __NAMESPACE__ . '\Instant\extend_search_block', 10, 2 );
add_filter( 'render_block_core/query', __NAMESPACE__ . '\Instant\add_failure_notice', 10, 2 );
add_filter( 'render_block_core/query', __NAMESPACE__ . '\Instant\link_to_loop', 10, 2 );
add_filter( 'render_block_core/search', __NAMESPACE__ . '\Instant\escape_search_query' );
add_filter( 'render_block_core/query-title', __NAMESPACE__ . '\Instant\escape_search_query' );

// Suggestions.
add_filter( 'register_block_type_args', __NAMESPACE__ . '\Suggest\add_attribute', 10, 2 );
add_filter( 'render_block_core/search', __NAMESPACE__ . '\Suggest\add_suggestions', 9, 3 );
add_action( 'init', __NAMESPACE__ . '\Suggest\register_compact_style' );
add_filter( 'request', __NAMESPACE__ . '\Suggest\detect_request' );

// Keeping their catalogue current.
add_action( 'flyleaf_content_changed', __NAMESPACE__ . '\Suggest\on_change' );
add_action( 'transition_post_status', __NAMESPACE__ . '\Suggest\on_save', 10, 3 );
add_action( 'edited_term', __NAMESPACE__ . '\Suggest\on_term_edit', 10, 3 );
add_action( 'update_option_active_plugins', __NAMESPACE__ . '\Suggest\clear_catalogue' );
add_action( 'switch_theme', __NAMESPACE__ . '\Suggest\clear_catalogue' );

// Fragments: responses that hold only the loops. detect_fragment() adds more hooks for those requests.
add_filter( 'do_parse_request', __NAMESPACE__ . '\Instant\Fragment\detect_fragment' );
add_filter( 'render_block_core/query', __NAMESPACE__ . '\Instant\Fragment\preload_styles', 10, 2 );

// Filter blocks.
add_action( 'init', __NAMESPACE__ . '\Filters\register_blocks' );
add_filter( 'render_block_core/query', __NAMESPACE__ . '\Filters\add_status', 10, 3 );
add_filter( 'render_block_core/post-template', __NAMESPACE__ . '\Filters\explain_empty_list', 10, 3 );
add_filter( 'render_block_core/query-no-results', __NAMESPACE__ . '\Filters\hide_no_results', 10, 3 );

// Highlighting, and keeping result pages out of search engines.
add_filter( 'render_block_core/post-title', __NAMESPACE__ . '\Results\highlight' );
add_filter( 'block_bindings_source_value', __NAMESPACE__ . '\Results\highlight_field', 20, 5 );
add_filter( 'wp_robots', __NAMESPACE__ . '\add_robots_noindex' );
add_filter( 'wp_headers', __NAMESPACE__ . '\add_robots_header', 20 );

// Page caches. Priority 9 reads the URL before detect_fragment() edits it.
add_filter( 'do_parse_request', __NAMESPACE__ . '\skip_cache_for_views', 9 );
add_filter( 'render_block_core/query-pagination', __NAMESPACE__ . '\strip_tracking_from_links' );
add_filter( 'script_module_data_@wordpress/interactivity', __NAMESPACE__ . '\strip_tracking_from_router', 20 );

// The index's admin notice and Site Health test.
add_action( 'admin_notices', __NAMESPACE__ . '\Health\print_notice' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Health\register_route' );
add_action( 'admin_post_' . Health\FORM_ACTION, __NAMESPACE__ . '\Health\handle_form' );
add_filter( 'removable_query_args', __NAMESPACE__ . '\Health\add_removable_param' );
add_filter( 'site_status_tests', __NAMESPACE__ . '\Health\add_test' );
add_filter( 'debug_information', __NAMESPACE__ . '\Health\add_debug_information' );

// Editor.
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor_assets' );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\enqueue_canvas_styles' );

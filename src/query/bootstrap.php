<?php
/**
 * Query Loop: the settings that an owner gives a loop.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

require_once __DIR__ . '/book-filters.php';
require_once __DIR__ . '/readable.php';
require_once __DIR__ . '/loops/paging.php';
require_once __DIR__ . '/loops/template.php';
require_once __DIR__ . '/loops/query-vars.php';
require_once __DIR__ . '/loops/class-loop.php';
require_once __DIR__ . '/loops/class-page.php';
require_once __DIR__ . '/loops/main-query.php';
require_once __DIR__ . '/loops/rendering.php';
require_once __DIR__ . '/presets/class-preset.php';
require_once __DIR__ . '/presets/query-vars.php';
require_once __DIR__ . '/presets/related.php';
require_once __DIR__ . '/presets/shipped.php';
require_once __DIR__ . '/presets/loop.php';
require_once __DIR__ . '/presets/rest.php';
require_once __DIR__ . '/api.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/editor.php';

add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\filter_loop_by_book', 10, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\keep_only_reviews', 10, 2 );

// The loops of a page, and their `flyleafLoop` settings. These follow the search feature's and plugins' changes to a query.
add_filter( 'register_block_type_args', __NAMESPACE__ . '\extend_loop_blocks', 10, 2 );
add_action( 'pre_get_posts', __NAMESPACE__ . '\fit_main_query', 20 );
add_filter( 'template_include', __NAMESPACE__ . '\begin_page' );
add_filter( 'render_block_data', __NAMESPACE__ . '\open_loop', 5, 3 );
add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\apply_loop_settings', 25, 2 );
add_filter( 'render_block_core/query', __NAMESPACE__ . '\close_loop', 10, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\exclude_shown_posts', 10, 2 );
add_filter( 'posts_orderby', __NAMESPACE__ . '\order_sticky_first', 10, 2 );
add_filter( 'posts_orderby', __NAMESPACE__ . '\break_ties', 10, 2 );
add_filter( 'the_posts', __NAMESPACE__ . '\count_pages', 1, 2 );

// Presets. The shipped ones come early, so that a site can replace them.
add_action( 'init', __NAMESPACE__ . '\register_shipped_presets', 5 );
add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\apply_loop_preset', 20, 3 );
add_filter( 'posts_where', __NAMESPACE__ . '\keep_books_read', 10, 2 );
add_filter( 'posts_orderby', __NAMESPACE__ . '\order_by_field_first', 9, 2 );
add_action( 'registered_post_type', __NAMESPACE__ . '\extend_rest_collections' );

// The editor previews a loop through the REST API.
add_filter( 'rest_post_collection_params', __NAMESPACE__ . '\add_book_rest_params' );
add_filter( 'rest_post_query', __NAMESPACE__ . '\filter_rest_query_by_book', 10, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\keep_readable_posts', 10, 2 );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor_assets' );

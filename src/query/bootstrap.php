<?php
/**
 * Query Loop: the settings that an owner gives a loop.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

require_once __DIR__ . '/book-filters.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/editor.php';

add_filter( 'query_loop_block_query_vars', __NAMESPACE__ . '\filter_loop_by_book', 10, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\keep_only_reviews', 10, 2 );

// The editor previews a loop through the REST API.
add_filter( 'rest_post_collection_params', __NAMESPACE__ . '\add_book_rest_params' );
add_filter( 'rest_post_query', __NAMESPACE__ . '\filter_rest_query_by_book', 10, 2 );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor_assets' );

<?php
/**
 * Books: the fields of a review, and how they are stored, edited and shown.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use Flyleaf\Shared\Job;

use function Flyleaf\Shared\register_job;

require_once __DIR__ . '/load.php';
require_once __DIR__ . '/table/bootstrap.php';
require_once __DIR__ . '/names/bootstrap.php';
require_once __DIR__ . '/access/bootstrap.php';
require_once __DIR__ . '/storage/bootstrap.php';
require_once __DIR__ . '/classic/bootstrap.php';

// Changes. Importers suspend `clean_post_cache`.
add_action( 'clean_post_cache', __NAMESPACE__ . '\on_post_change', 10, 2 );
add_action( 'wp_insert_post', __NAMESPACE__ . '\on_post_change', 10, 2 );
add_action( 'added_post_meta', __NAMESPACE__ . '\on_meta_change', 10, 3 );
add_action( 'updated_post_meta', __NAMESPACE__ . '\on_meta_change', 10, 3 );
add_action( 'delete_post_meta', __NAMESPACE__ . '\before_meta_delete', 10, 3 );
add_action( 'deleted_post_meta', __NAMESPACE__ . '\on_meta_change', 10, 3 );
add_action( 'added_term_relationship', __NAMESPACE__ . '\on_post_terms_change', 10, 3 );
add_action( 'deleted_term_relationships', __NAMESPACE__ . '\on_post_terms_change', 10, 3 );
add_action( 'edited_term', __NAMESPACE__ . '\on_term_change', 10, 3 );
add_action( 'delete_term', __NAMESPACE__ . '\on_term_change', 10, 3 );
add_action( 'flyleaf_content_changed', __NAMESPACE__ . '\Blocks\on_pattern_change' );
add_action( Blocks\PATTERN_RETRY_EVENT, __NAMESPACE__ . '\Blocks\report_pattern_users' );

// Bindings.
add_action( 'init', __NAMESPACE__ . '\Blocks\register_binding_source' );
add_filter( 'block_bindings_source_value', __NAMESPACE__ . '\Blocks\filter_post_meta_binding', 10, 5 );
add_filter( 'block_bindings_source_value', __NAMESPACE__ . '\Blocks\fill_paragraph', PHP_INT_MAX, 5 );
add_filter( 'register_block_type_args', __NAMESPACE__ . '\Blocks\add_group_context', 10, 2 );
add_filter( 'pre_render_block', __NAMESPACE__ . '\Blocks\skip_empty_block', 10, 3 );
add_filter( 'render_block', __NAMESPACE__ . '\Blocks\hide_empty_block', 10, 3 );
add_filter( 'render_block', __NAMESPACE__ . '\Blocks\escape_bound_attributes', 20, 2 );

// Titles. Core curls their quotes at priority 10.
add_filter( 'the_title', __NAMESPACE__ . '\Blocks\format_post_title', 9, 2 );
add_filter( 'the_title', __NAMESPACE__ . '\Blocks\escape_review_title', 20, 2 );
add_filter( 'render_block_core/post-title', __NAMESPACE__ . '\Blocks\watch_heading', 10, 3 );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\Blocks\load_title_style' );

// Covers, cards, tiles and spoilers.
add_action( 'init', __NAMESPACE__ . '\Blocks\register_cover_style' );
add_filter( 'register_block_type_args', __NAMESPACE__ . '\Blocks\extend_featured_image', 10, 2 );
add_action( 'init', __NAMESPACE__ . '\Blocks\cache_variation_styles' );
add_filter( 'pre_render_block', __NAMESPACE__ . '\Blocks\apply_conditions', 10, 2 );
add_filter( 'render_block', __NAMESPACE__ . '\Blocks\hide_unwritten_block', 10, 2 );
add_filter( 'render_block_core/group', __NAMESPACE__ . '\Blocks\load_card_style', 10, 2 );
add_filter( 'render_block_data', __NAMESPACE__ . '\Blocks\inline_tile' );
add_filter( 'render_block_core/group', __NAMESPACE__ . '\Blocks\mark_post_tile', 10, 3 );
add_filter( 'render_block_core/post-comments-form', __NAMESPACE__ . '\Blocks\fold_comment_form' );
add_filter( 'render_block_core/details', __NAMESPACE__ . '\Blocks\load_spoiler_style', 10, 2 );

// The Book block.
add_action( 'init', __NAMESPACE__ . '\Book_Block\register_book_block' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\Book_Block\enqueue_book_block_script', 11 );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\Book_Block\enqueue_book_block_styles' );
add_filter( 'wp_insert_post_data', __NAMESPACE__ . '\Book_Block\omit_hidden_copies' );
add_action( 'transition_post_status', __NAMESPACE__ . '\Book_Block\on_review_status_change', 10, 3 );
add_action( 'post_updated', __NAMESPACE__ . '\Book_Block\on_review_password_change', 10, 3 );
register_job( new Job( Book_Block\COPIES_JOB, Book_Block\sync_next_copies( ... ) ) );
add_action( 'switch_theme', __NAMESPACE__ . '\Book_Block\sync_copies' );

// Block editor.
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor_assets' );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\enqueue_canvas_styles' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Editor\register_card_preview_route' );

// Choosing the rating symbol.
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\Symbol_Setting\enqueue_control', 11 );
add_action( 'rest_api_init', __NAMESPACE__ . '\Symbol_Setting\register_routes' );
add_filter( 'rest_request_before_callbacks', __NAMESPACE__ . '\Symbol_Setting\preview_symbol', 10, 3 );

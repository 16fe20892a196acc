<?php
/**
 * Books: the fields of a review, and how they are stored, edited and shown.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

require_once __DIR__ . '/class-field.php';
require_once __DIR__ . '/fields.php';
require_once __DIR__ . '/isbn.php';
require_once __DIR__ . '/values.php';
require_once __DIR__ . '/text.php';
require_once __DIR__ . '/parsed-blocks.php';
require_once __DIR__ . '/review.php';
require_once __DIR__ . '/meta.php';
require_once __DIR__ . '/meta-guards.php';
require_once __DIR__ . '/custom-fields.php';
require_once __DIR__ . '/revisions.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/format.php';
require_once __DIR__ . '/bindings.php';
require_once __DIR__ . '/empty-blocks.php';
require_once __DIR__ . '/shortcodes.php';
require_once __DIR__ . '/cover.php';
require_once __DIR__ . '/card.php';
require_once __DIR__ . '/pattern-categories.php';
require_once __DIR__ . '/conditions.php';
require_once __DIR__ . '/unstyled-variations.php';
require_once __DIR__ . '/structured-data.php';
require_once __DIR__ . '/spoilers.php';
require_once __DIR__ . '/descriptions.php';
require_once __DIR__ . '/head-descriptions.php';
require_once __DIR__ . '/editor.php';
require_once __DIR__ . '/classic/box.php';
require_once __DIR__ . '/classic/errors.php';
require_once __DIR__ . '/classic/save.php';

// Storage. Registration is late so that plugins can add fields on `init`.
add_action( 'init', __NAMESPACE__ . '\register_meta', 20 );
add_filter( 'add_post_metadata', __NAMESPACE__ . '\guard_meta_add', 10, 5 );
add_filter( 'update_post_metadata', __NAMESPACE__ . '\guard_meta_update', 10, 5 );
add_filter( 'update_post_metadata_by_mid', __NAMESPACE__ . '\guard_meta_update_by_mid', 10, 4 );
add_filter( 'rest_pre_insert_post', __NAMESPACE__ . '\validate_rest_fields', 10, 2 );
add_filter( 'rest_prepare_post', __NAMESPACE__ . '\hide_protected_rest_fields', 10, 3 );

// Revisions. Core copies and restores their meta at priority 10.
add_action( '_wp_put_post_revision', __NAMESPACE__ . '\record_defined_fields', 10, 2 );
add_action( 'wp_creating_autosave', __NAMESPACE__ . '\refresh_autosave_fields', 9 );
add_action( 'wp_restore_post_revision', __NAMESPACE__ . '\keep_fields_on_restore', 9, 2 );
add_filter( 'rest_prepare_revision', __NAMESPACE__ . '\omit_kept_rest_fields', 10, 2 );

// Bindings.
add_action( 'init', __NAMESPACE__ . '\register_binding_source' );
add_filter( 'block_bindings_source_value', __NAMESPACE__ . '\filter_post_meta_binding', 10, 5 );
add_filter( 'render_block', __NAMESPACE__ . '\drop_empty_block', 10, 3 );
add_filter( 'render_block', __NAMESPACE__ . '\escape_bound_attributes', 20, 2 );
add_filter( 'the_title', __NAMESPACE__ . '\escape_review_title', 20, 2 );

// Covers and cards.
add_action( 'init', __NAMESPACE__ . '\register_cover_style' );
add_filter( 'register_block_type_args', __NAMESPACE__ . '\add_cover_fallback', 10, 2 );
add_action( 'init', __NAMESPACE__ . '\wrap_variation_styles' );
add_action( 'init', __NAMESPACE__ . '\register_pattern_categories' );
add_filter( 'pre_render_block', __NAMESPACE__ . '\apply_conditions', 10, 2 );
add_filter( 'render_block_core/quote', __NAMESPACE__ . '\drop_unused_quotation', 10, 2 );
add_filter( 'render_block_core/group', __NAMESPACE__ . '\load_card_style', 10, 2 );
add_action( 'wp_head', __NAMESPACE__ . '\print_structured_data' );

// Spoilers. Core makes its excerpt at priority 10.
add_filter( 'get_the_excerpt', __NAMESPACE__ . '\excerpt_without_spoilers', 9, 2 );
add_action( 'wp_head', __NAMESPACE__ . '\buffer_head', PHP_INT_MIN );
add_filter( 'render_block_core/details', __NAMESPACE__ . '\load_spoiler_style', 10, 2 );

// Block editor.
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor_assets' );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\enqueue_canvas_styles' );

// Classic editor.
add_action( 'add_meta_boxes_post', __NAMESPACE__ . '\Classic\add_box' );
add_action( 'save_post_post', __NAMESPACE__ . '\Classic\save_post_fields' );
add_action( 'admin_action_editpost', __NAMESPACE__ . '\Classic\delete_autosave_before_preview' );
add_action( 'wp_creating_autosave', __NAMESPACE__ . '\Classic\save_preview_fields' );

// The Custom Fields box of either editor. Core answers its Ajax at priority 1.
add_action( 'add_meta_boxes_post', __NAMESPACE__ . '\hide_from_custom_fields_box' );
add_action( 'wp_ajax_add-meta', __NAMESPACE__ . '\explain_ajax_refusals', 0 );

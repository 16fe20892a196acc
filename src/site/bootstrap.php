<?php
/**
 * The site as a whole: code that belongs to no single feature.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

require_once __DIR__ . '/load.php';
require_once __DIR__ . '/global-styles/bootstrap.php';

// Early, since core drops a style from theme.json if it reads that file before the style is registered.
add_action( 'init', __NAMESPACE__ . '\register_block_styles', 0 );

add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\load_styles' );
add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\replace_module_printer' );
add_filter( 'render_block_core/page-list', __NAMESPACE__ . '\unwrap_page_list', 10, 3 );
add_filter( 'render_block_core/post-content', __NAMESPACE__ . '\load_classic_style', 10, 3 );
add_filter( 'render_block_core/post-content', __NAMESPACE__ . '\add_page_links' );
add_filter( 'render_block_core/comments', __NAMESPACE__ . '\hide_protected_comments' );
add_filter( 'register_block_type_args', __NAMESPACE__ . '\hide_uncategorized', 10, 2 );
add_filter( 'render_block_core/categories', __NAMESPACE__ . '\hide_empty_categories' );
add_action( 'init', __NAMESPACE__ . '\watch_text_blocks' );
add_filter( 'the_title', __NAMESPACE__ . '\add_fallback_title', 0, 2 );
add_filter( 'single_post_title', __NAMESPACE__ . '\add_fallback_title', 0, 2 );
add_filter( 'pre_load_script_translations', __NAMESPACE__ . '\translate_script', 10, 4 );
add_action( 'admin_enqueue_scripts', __NAMESPACE__ . '\translate_data_views', 20 );

// Core inlines small stylesheets at priority 1 of each.
add_action( 'wp_head', 'Flyleaf\Shared\strip_inline_comments', 2 );
add_action( 'wp_footer', 'Flyleaf\Shared\strip_inline_comments', 2 );

// Failed queries.
add_filter( 'rest_dispatch_request', __NAMESPACE__ . '\catch_database_errors', PHP_INT_MAX, 4 );
handle_uncaught_database_errors();

// Background jobs. Their changes must come before the pages that show them are purged, at priority 5 of `shutdown`.
add_action( 'wp_loaded', 'Flyleaf\Shared\work_on_migrations', 100 );
add_action( 'shutdown', 'Flyleaf\Shared\work_after_request', 3 );
add_action( 'switch_theme', 'Flyleaf\Shared\stop_jobs', 20 );
add_action( 'after_switch_theme', 'Flyleaf\Shared\start_jobs' );

// Headers, footers and the other patterns that an owner fills in.
add_filter( 'render_block_data', __NAMESPACE__ . '\fit_logo' );
add_filter( 'render_block_core/navigation', __NAMESPACE__ . '\add_home_link' );
add_filter( 'pre_render_block', __NAMESPACE__ . '\skip_empty_social_links', 10, 2 );
add_filter( 'render_block_core/social-links', __NAMESPACE__ . '\finish_social_links' );
add_filter( 'pre_render_block', __NAMESPACE__ . '\skip_empty_author_box', 10, 2 );
add_filter( 'render_block_core/group', __NAMESPACE__ . '\hide_empty_newsletter', 10, 2 );
add_filter( 'render_block_core/group', __NAMESPACE__ . '\load_group_style', 10, 2 );
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\load_editor_styles' );

// The inserter.
add_action( 'init', __NAMESPACE__ . '\register_pattern_categories' );
add_filter( 'rest_request_after_callbacks', __NAMESPACE__ . '\curate_patterns', 10, 3 );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor_script' );

// Installing. When a requirement is unmet, the hooks in requirements.php replace all of the theme's others.
add_action( 'wp_loaded', __NAMESPACE__ . '\resume' );
add_action( 'admin_notices', __NAMESPACE__ . '\print_build_notice' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\add_build_notice_to_editor' );
add_action( 'admin_notices', __NAMESPACE__ . '\print_welcome' );
add_action( 'admin_post_' . DISMISS_ACTION, __NAMESPACE__ . '\dismiss_welcome' );

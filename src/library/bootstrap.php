<?php
/**
 * The Library: the screen that manages reviews, with import, export and ISBN look-up.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library;

require_once __DIR__ . '/screen/page.php';
require_once __DIR__ . '/screen/rows.php';
require_once __DIR__ . '/screen/restore.php';
require_once __DIR__ . '/screen/class-listing.php';
require_once __DIR__ . '/screen/params.php';
require_once __DIR__ . '/screen/filters.php';
require_once __DIR__ . '/screen/searching.php';
require_once __DIR__ . '/screen/sorting.php';
require_once __DIR__ . '/screen/answer.php';

require_once __DIR__ . '/import/schema.php';
require_once __DIR__ . '/import/class-row.php';
require_once __DIR__ . '/import/guid.php';
require_once __DIR__ . '/import/class-candidate.php';
require_once __DIR__ . '/import/text.php';
require_once __DIR__ . '/import/candidates.php';
require_once __DIR__ . '/import/class-matcher.php';
require_once __DIR__ . '/import/terms.php';
require_once __DIR__ . '/import/save.php';
require_once __DIR__ . '/import/batch.php';
require_once __DIR__ . '/import/history.php';
require_once __DIR__ . '/import/rest.php';
require_once __DIR__ . '/export/columns.php';
require_once __DIR__ . '/export/csv.php';
require_once __DIR__ . '/export/download.php';
require_once __DIR__ . '/lookup/turns.php';
require_once __DIR__ . '/lookup/record.php';
require_once __DIR__ . '/lookup/client.php';
require_once __DIR__ . '/lookup/announce.php';
require_once __DIR__ . '/lookup/fill.php';
require_once __DIR__ . '/lookup/save-cover.php';
require_once __DIR__ . '/lookup/rest.php';
require_once __DIR__ . '/lookup/editor.php';

// The screen. Its query is taken over before the search feature reads `s`.
add_action( 'admin_menu', __NAMESPACE__ . '\Screen\add_page' );
add_action( 'admin_enqueue_scripts', __NAMESPACE__ . '\Screen\enqueue_assets' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Screen\register_row_fields' );
add_action( 'rest_api_init', __NAMESPACE__ . '\Screen\register_restore_route' );
add_filter( 'rest_post_collection_params', __NAMESPACE__ . '\Screen\add_rest_params' );
add_filter( 'rest_post_query', __NAMESPACE__ . '\Screen\filter_rest_query', 9, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\Screen\filter_where', 10, 2 );
add_filter( 'posts_pre_query', __NAMESPACE__ . '\Screen\answer_query', 10, 2 );

// Import and export.
add_action( 'rest_api_init', __NAMESPACE__ . '\Import\register_routes' );
add_action( 'deleted_post', __NAMESPACE__ . '\Import\reset_clone_guids', 10, 2 );
add_action( 'admin_post_' . Export\ACTION, __NAMESPACE__ . '\Export\send_export' );

// Look-up.
add_action( 'rest_api_init', __NAMESPACE__ . '\Lookup\register_routes' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\Lookup\enqueue_editor_assets' );

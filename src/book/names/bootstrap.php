<?php
/**
 * Names: a term for each author and series.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use Flyleaf\Shared\Job;

use function Flyleaf\Shared\register_job;

require_once __DIR__ . '/backfill.php';
require_once __DIR__ . '/books.php';
require_once __DIR__ . '/filing.php';
require_once __DIR__ . '/guards.php';
require_once __DIR__ . '/lookup.php';
require_once __DIR__ . '/spellings.php';
require_once __DIR__ . '/taxonomies.php';
require_once __DIR__ . '/terms.php';
require_once __DIR__ . '/triggers.php';

add_action( 'init', __NAMESPACE__ . '\register_taxonomies', 0 );
add_action( 'init', __NAMESPACE__ . '\register_file_under' );
add_filter( 'update_post_term_count_statuses', __NAMESPACE__ . '\count_public_statuses', 10, 2 );
add_filter( 'post_class_taxonomies', __NAMESPACE__ . '\omit_post_classes' );

// Terms follow the fields.
add_action( 'flyleaf_content_changed', __NAMESPACE__ . '\on_change' );
add_action( 'transition_post_status', __NAMESPACE__ . '\on_status', 0, 3 );
add_action( 'deleted_term_relationships', __NAMESPACE__ . '\on_terms_touched', 10, 3 );
add_action( 'created_term', __NAMESPACE__ . '\mark_term', 10, 3 );
add_action( 'edited_term', __NAMESPACE__ . '\on_terms_touched', 10, 3 );
add_action( 'wp_restore_post_revision', array( Sync::class, 'run' ), 20 );
add_action( 'shutdown', array( Sync::class, 'run' ), 2 );
add_action( 'flyleaf_work_interrupted', __NAMESPACE__ . '\repair_counts' );

// Posts that were there before the terms. Plugins have added their rewrite rules by priority 99.
register_job( new Job( JOB, sync_next_posts( ... ), is_daily: true ) );
add_action( 'wp_loaded', __NAMESPACE__ . '\install', 99 );
add_action( 'parse_request', __NAMESPACE__ . '\sync_requested_term' );
add_action( 'switch_theme', __NAMESPACE__ . '\uninstall' );
add_action( 'after_switch_theme', __NAMESPACE__ . '\uninstall' );

// "File under".
add_action( 'added_term_meta', __NAMESPACE__ . '\on_term_meta_change', 10, 3 );
add_action( 'updated_term_meta', __NAMESPACE__ . '\on_term_meta_change', 10, 3 );
add_action( 'deleted_term_meta', __NAMESPACE__ . '\on_term_meta_change', 10, 3 );

// Editing a term.
add_filter( 'pre_insert_term', __NAMESPACE__ . '\refuse_new_term', 10, 2 );
add_filter( 'wp_update_term_data', __NAMESPACE__ . '\keep_name', 10, 3 );
add_filter( 'map_meta_cap', __NAMESPACE__ . '\protect_term', 10, 4 );
add_filter( 'rest_prepare_taxonomy', __NAMESPACE__ . '\hide_editor_panel', 10, 2 );
add_action( 'current_screen', __NAMESPACE__ . '\adapt_screen' );

<?php
/**
 * Storage: the book fields in post meta, revisions and REST.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use Flyleaf\Shared\Job;

use function Flyleaf\Shared\register_job;

require_once __DIR__ . '/book-title.php';
require_once __DIR__ . '/meta.php';
require_once __DIR__ . '/reading.php';
require_once __DIR__ . '/reread-migration.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/revisions.php';
require_once __DIR__ . '/writing.php';

// Registration is late so that plugins can add fields on `init`.
add_action( 'init', __NAMESPACE__ . '\register_meta', 20 );
add_filter( 'add_post_metadata', __NAMESPACE__ . '\guard_meta_add', 10, 5 );
add_filter( 'update_post_metadata', __NAMESPACE__ . '\guard_meta_update', 10, 5 );
add_filter( 'update_post_metadata_by_mid', __NAMESPACE__ . '\guard_meta_update_by_mid', 10, 4 );
add_filter( 'rest_prepare_post', __NAMESPACE__ . '\hide_protected_rest_fields', 10, 3 );

// Saving. The script needs the fields, which the Book panel's brings at priority 10.
add_filter( 'rest_pre_insert_post', __NAMESPACE__ . '\validate_rest_fields', 10, 2 );
add_action( 'rest_after_insert_post', __NAMESPACE__ . '\finish_rest_save', 9, 2 );
add_filter( 'rest_prepare_autosave', __NAMESPACE__ . '\autosave_rest_fields', 10, 3 );
add_action( 'post_updated', __NAMESPACE__ . '\keep_book_title', 10, 3 );
add_action( 'update_post_meta', __NAMESPACE__ . '\follow_cover_link', 10, 4 );
add_action( 'load-post.php', __NAMESPACE__ . '\finish_status_change_on_open' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_saving_script', 11 );

// What release 1.1 stored.
register_job( new Job( REREADS_JOB, migrate_next_rereads( ... ), is_migration: true ) );

// Revisions. Core copies and restores their meta at priority 10.
add_action( '_wp_put_post_revision', __NAMESPACE__ . '\record_defined_fields', 10, 2 );
add_action( 'wp_creating_autosave', __NAMESPACE__ . '\refresh_autosave_fields', 9 );
add_action( 'wp_restore_post_revision', __NAMESPACE__ . '\preserve_fields_on_restore', 9, 2 );
add_action( 'wp_restore_post_revision', __NAMESPACE__ . '\begin_restore', 9, 2 );
add_action( 'wp_restore_post_revision', __NAMESPACE__ . '\finish_restore', 11 );
add_filter( 'rest_prepare_revision', __NAMESPACE__ . '\omit_preserved_rest_fields', 10, 2 );

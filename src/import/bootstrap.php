<?php
/**
 * Import and export.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use Flyleaf\Shared\Job;

use function Flyleaf\Shared\register_job;

require_once __DIR__ . '/load.php';

add_action( 'flyleaf_library_enqueue_assets', __NAMESPACE__ . '\enqueue_import_dialog' );
add_action( 'rest_api_init', __NAMESPACE__ . '\register_import_routes' );
add_action( CHECK_EVENT, __NAMESPACE__ . '\check_lock' );
add_action( 'deleted_post', __NAMESPACE__ . '\reset_clone_guids', 10, 2 );
add_action( 'admin_post_' . Export\ACTION, __NAMESPACE__ . '\Export\send_export' );

register_job( new Job( Migration\JOB, Migration\migrate_next_status( ... ), is_migration: true ) );

<?php
/**
 * The classic editor's Book box.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

require_once __DIR__ . '/box.php';
require_once __DIR__ . '/controls.php';
require_once __DIR__ . '/custom-fields.php';
require_once __DIR__ . '/errors.php';
require_once __DIR__ . '/revisions.php';
require_once __DIR__ . '/save.php';

add_action( 'add_meta_boxes_post', __NAMESPACE__ . '\add_box' );

// Saving. Storage keeps the book's title at priority 10, and core autosaves at 500.
add_action( 'post_updated', __NAMESPACE__ . '\save_post_fields', 11, 3 );
add_filter( 'wp_insert_post_empty_content', __NAMESPACE__ . '\allow_fields_alone', 10, 2 );
add_filter( 'redirect_post_location', __NAMESPACE__ . '\drop_success_message', 10, 2 );
add_filter( 'heartbeat_received', __NAMESPACE__ . '\delete_autosave_before_heartbeat', 499, 2 );
add_filter( 'heartbeat_received', __NAMESPACE__ . '\report_autosave_errors', 501, 2 );
add_action( 'admin_action_editpost', __NAMESPACE__ . '\delete_autosave_before_preview' );
add_action( 'wp_creating_autosave', __NAMESPACE__ . '\save_autosave_fields' );

// The revisions screen.
add_filter( '_wp_post_revision_fields', __NAMESPACE__ . '\add_revision_fields' );

// The Custom Fields box of either editor. Core handles its Ajax request at priority 1.
add_action( 'add_meta_boxes_post', __NAMESPACE__ . '\hide_from_custom_fields_box' );
add_action( 'wp_ajax_add-meta', __NAMESPACE__ . '\add_ajax_error_messages', 0 );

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
require_once __DIR__ . '/reading.php';
require_once __DIR__ . '/save.php';

add_action( 'add_meta_boxes_post', __NAMESPACE__ . '\add_box' );
add_action( 'save_post_post', __NAMESPACE__ . '\save_post_fields' );
add_action( 'admin_action_editpost', __NAMESPACE__ . '\delete_autosave_before_preview' );
add_action( 'wp_creating_autosave', __NAMESPACE__ . '\save_preview_fields' );

// The Custom Fields box of either editor. Core handles its Ajax request at priority 1.
add_action( 'add_meta_boxes_post', __NAMESPACE__ . '\hide_from_custom_fields_box' );
add_action( 'wp_ajax_add-meta', __NAMESPACE__ . '\add_ajax_error_messages', 0 );

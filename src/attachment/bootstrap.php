<?php
/**
 * Attachments: their pages, with the media, its details and links to its parent post, and who may see them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

require_once __DIR__ . '/file.php';
require_once __DIR__ . '/locked.php';
require_once __DIR__ . '/page.php';
require_once __DIR__ . '/partials.php';
require_once __DIR__ . '/setting.php';

add_filter( 'register_block_type_args', __NAMESPACE__ . '\extend_post_content', 10, 2 );
add_filter( 'render_block_core/post-title', __NAMESPACE__ . '\append_media_to_title', 10, 3 );
add_filter( 'render_block_core/post-featured-image', __NAMESPACE__ . '\hide_featured_image', 10, 3 );
add_filter( 'the_title', __NAMESPACE__ . '\escape_attachment_title', 1, 2 );

add_action( 'admin_init', __NAMESPACE__ . '\add_setting' );

// The images of reviews that the user may not see.
add_filter( 'post_thumbnail_id', __NAMESPACE__ . '\hide_locked_thumbnail', 100, 2 );
add_filter( 'get_post_status', __NAMESPACE__ . '\make_locked_private', 10, 2 );
add_filter( 'redirect_canonical', __NAMESPACE__ . '\stop_locked_redirect' );
add_filter( 'oembed_response_data', __NAMESPACE__ . '\hide_locked_oembed_thumbnail', PHP_INT_MAX, 2 );
add_filter( 'posts_where', __NAMESPACE__ . '\exclude_locked_images', 10, 2 );
add_filter( 'rest_request_before_callbacks', __NAMESPACE__ . '\refuse_locked_media', 10, 3 );
add_filter( 'rest_prepare_attachment', __NAMESPACE__ . '\hide_locked_parent', 10, 2 );
add_filter( 'attachment_link', __NAMESPACE__ . '\hide_locked_parent_link', 10, 2 );

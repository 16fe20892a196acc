<?php
/**
 * Attachment pages: the media, its details, and links to its parent post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

require_once __DIR__ . '/load.php';

add_filter( 'register_block_type_args', __NAMESPACE__ . '\extend_post_content', 10, 2 );
add_filter( 'render_block_core/post-title', __NAMESPACE__ . '\append_media_to_title', 10, 3 );
add_filter( 'render_block_core/post-featured-image', __NAMESPACE__ . '\hide_featured_image', 10, 3 );
add_filter( 'the_title', __NAMESPACE__ . '\escape_attachment_title', 1, 2 );

add_action( 'admin_init', __NAMESPACE__ . '\add_setting' );

<?php
/**
 * Attachment pages: the media itself, what is known about it, and the way back to its post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

require_once __DIR__ . '/load.php';

add_filter( 'register_block_type_args', __NAMESPACE__ . '\extend_post_content', 10, 2 );
add_filter( 'render_block_core/post-title', __NAMESPACE__ . '\follow_title_with_media', 10, 3 );
add_filter( 'render_block_core/post-featured-image', __NAMESPACE__ . '\drop_cover_art', 10, 3 );
add_filter( 'the_title', __NAMESPACE__ . '\keep_title_text', 1, 2 );

add_action( 'admin_init', __NAMESPACE__ . '\add_setting' );

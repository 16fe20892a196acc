<?php
/**
 * Sharing: what search engines, feeds and social networks see of a review.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

require_once __DIR__ . '/descriptions.php';
require_once __DIR__ . '/excerpts.php';
require_once __DIR__ . '/feeds.php';
require_once __DIR__ . '/head.php';
require_once __DIR__ . '/link-preview.php';
require_once __DIR__ . '/plain-blocks.php';
require_once __DIR__ . '/structured-data.php';
require_once __DIR__ . '/summaries.php';

// Structured data. A block template renders before `wp_head`.
add_filter( 'render_block_core/post-content', __NAMESPACE__ . '\yield_to_other_markup', 10, 3 );
add_action( 'wp_head', __NAMESPACE__ . '\print_structured_data' );

// Excerpts. Core builds its excerpt at priority 10.
add_filter( 'get_the_excerpt', __NAMESPACE__ . '\public_excerpt', 9, 2 );
add_filter( 'get_the_excerpt', __NAMESPACE__ . '\finish_excerpt' );

// Open Graph tags, and spoilers and hidden text in plugins' descriptions.
add_action( 'wp_head', __NAMESPACE__ . '\buffer_head', PHP_INT_MIN );

// Feeds.
add_action( 'wp', __NAMESPACE__ . '\prepare_feed' );

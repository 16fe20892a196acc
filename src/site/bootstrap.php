<?php
/**
 * The site as a whole: what belongs to no one feature.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

require_once __DIR__ . '/styles.php';
require_once __DIR__ . '/page-list.php';

add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\load_styles' );
add_filter( 'render_block_core/page-list', __NAMESPACE__ . '\unwrap_page_list', 10, 3 );

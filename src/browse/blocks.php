<?php
/**
 * Registers the blocks, for the site and for the editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

/**
 * Registers each block with the function that renders it.
 */
function register_blocks(): void {
	register_block_type( __DIR__ . '/index', array( 'render_callback' => Index\render( ... ) ) );
	register_block_type( __DIR__ . '/statistics', array( 'render_callback' => Statistics\render( ... ) ) );
	register_block_type( __DIR__ . '/reading-list', array( 'render_callback' => Reading_List\render( ... ) ) );
}

/**
 * Loads the editor's script.
 */
function enqueue_editor_assets(): void {
	enqueue_script( 'browse/editor' );
}

/**
 * Loads the front end's styles in the editor's canvas.
 */
function enqueue_canvas_styles(): void {
	if ( is_admin() ) {
		enqueue_style( 'browse/index/index.css' );
		enqueue_style( 'browse/statistics/statistics.css' );
		enqueue_style( 'browse/reading-list/reading-list.css' );
	}
}

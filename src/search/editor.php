<?php
/**
 * Loads instant search in the block editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

/**
 * Loads the script.
 */
function enqueue_editor_assets(): void {
	enqueue_script( 'search/editor' );
}

/**
 * Loads the front end's styles, and the editor's own, in the editor's canvas.
 */
function enqueue_canvas_styles(): void {
	if ( is_admin() ) {
		enqueue_style( 'search/search.css' );
		enqueue_style( 'search/suggest/compact.css' );
		enqueue_style( 'search/filters/filters.css' );
		enqueue_style( 'search/editor/canvas.css' );
	}
}

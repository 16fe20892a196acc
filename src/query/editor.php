<?php
/**
 * Loads the loop's controls in the block editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use Flyleaf\Query\Presets\Preset;
use Flyleaf\Shared\Database_Error;
use WP_Block_Patterns_Registry;

use function Flyleaf\Query\Loops\sorted_shelf_names;
use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

/**
 * Loads the script, with the presets and the pattern that the Book Reviews variation starts from.
 */
function enqueue_editor_assets(): void {
	$pattern = WP_Block_Patterns_Registry::get_instance()->get_registered( 'flyleaf/query-grid-reviews' );
	try {
		$sorted = sorted_shelf_names();
	} catch ( Database_Error ) {
		// The editor works without them, and then says nothing about shelves.
		$sorted = null;
	}

	enqueue_script(
		'query/editor',
		array(
			'flyleafReviewsLoop'   => $pattern['content'] ?? '',
			'flyleafSortedShelves' => $sorted,
			// A preset's public properties are its name and label.
			'flyleafQueryPresets'  => array_values( Preset::all() ),
		)
	);
}

/**
 * Loads the styles of the loop's preview in the editor's canvas.
 */
function enqueue_canvas_styles(): void {
	if ( is_admin() ) {
		enqueue_style( 'query/editor/canvas.css' );
		enqueue_style( 'query/name-link.css' );
	}
}

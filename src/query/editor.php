<?php
/**
 * Loads the loop's controls in the block editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use Flyleaf\Query\Presets\Preset;
use WP_Block_Patterns_Registry;

use function Flyleaf\Query\Loops\sorted_shelf_names;
use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

/**
 * Loads the script, with the presets and the pattern that the Book Reviews variation starts from.
 */
function enqueue_editor_assets(): void {
	$pattern = WP_Block_Patterns_Registry::get_instance()->get_registered( 'flyleaf/query-grid-reviews' );

	enqueue_script(
		'query/editor',
		array(
			'flyleafReviewsLoop'   => $pattern['content'] ?? '',
			'flyleafSortedShelves' => (object) sorted_shelf_names(),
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

<?php
/**
 * Adds the look-up to the Book panel and the Library screen.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup;

use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

/**
 * Loads the buttons and the search in every block editor, since any of them can hold a Book block.
 */
function enqueue_lookup_buttons(): void {
	$settings = array( 'canUpload' => current_user_can( 'upload_files' ) );

	enqueue_script( 'lookup/editor', array( 'flyleafLookup' => $settings ) );
	enqueue_style( 'lookup/editor/editor.css' );
}

/**
 * Loads the Library's row actions, and its dialog for covers and details.
 */
function enqueue_lookup_actions(): void {
	enqueue_script( 'lookup/admin' );
	enqueue_style( 'lookup/admin/covers/covers.css' );
}

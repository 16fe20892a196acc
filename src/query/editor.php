<?php
/**
 * Loads the loop's controls in the block editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use Flyleaf\Query\Loops\Page;
use Flyleaf\Query\Presets\Preset;
use Flyleaf\Shared\Database_Error;
use WP_Block_Patterns_Registry;
use WP_REST_Request;

use function Flyleaf\Query\Loops\sorted_shelf_names;
use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\register_endpoint;

const SAMPLE_LOOP = '<!-- wp:query {"query":{"perPage":3,"postType":"post"}} -->'
	. '<!-- wp:post-template -->%s<!-- /wp:post-template --><!-- /wp:query -->';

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

/**
 * Lets the owner edit patterns and parts where they stand. From WordPress 7.0 their blocks' settings would wait behind
 * Edit pattern, and a loop or a tile has little else to edit.
 *
 * @param array<string, mixed> $settings The editor's settings.
 * @return array<string, mixed>
 */
function unlock_patterns( array $settings ): array {
	return $settings + array(
		'disableContentOnlyForUnsyncedPatterns' => true,
		'disableContentOnlyForTemplateParts'    => true,
	);
}

/**
 * Registers the route through which the editor learns which of a loop's blocks need a script.
 */
function register_scripts_route(): void {
	$blocks = array(
		'type'     => 'array',
		'items'    => array( 'type' => 'string' ),
		'maxItems' => 50,
		'required' => true,
	);

	register_endpoint( 'POST', '/needs-script', 'edit_posts', find_scripted_block( ... ), compact( 'blocks' ) );
}

/**
 * Renders each block in a loop of the latest posts, as the site would.
 *
 * @return array{index: int|null} The first block that would make a live loop reload the page.
 */
function find_scripted_block( WP_REST_Request $request ): array {
	Page::restart();
	$scripts             = Page::current()->scripts;
	$scripts->live_loops = 1;

	foreach ( $request['blocks'] as $index => $markup ) {
		// A shortcode may print, as it can on a page.
		ob_start();
		do_blocks( sprintf( SAMPLE_LOOP, $markup ) );
		ob_end_clean();

		if ( $scripts->must_reload ) {
			return array( 'index' => $index );
		}
	}

	return array( 'index' => null );
}

<?php
/**
 * Adds "Find reviews in my posts" to the Library screen.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

/**
 * Loads the buttons and the dialog.
 */
function enqueue_adoption_dialog(): void {
	if ( ! can_adopt() ) {
		return;
	}

	$settings = array(
		'answers'  => saved_answers(),
		'hasPosts' => Scan\has_posts_to_scan(),
		'sources'  => (object) array_column( Source::all(), 'label', 'name' ),
	);

	enqueue_script( 'adopt/admin', array( 'flyleafAdopt' => $settings ) );
	enqueue_style( 'adopt/admin/adopt.css' );
}

<?php
/**
 * The styles that theme.json cannot express.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Shared\enqueue_style;

/**
 * Loads the stand-in fonts that keep the page still while the real ones arrive, and a post's print layout.
 */
function load_styles(): void {
	enqueue_style( 'site/css/font-fallbacks.css' );

	if ( is_single() ) {
		enqueue_style( 'site/css/print.css' );
	}
}

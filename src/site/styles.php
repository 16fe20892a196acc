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
 * Loads the fallback fonts that prevent layout shift while web fonts load, and a post's print styles.
 */
function load_styles(): void {
	enqueue_style( 'site/css/font-fallbacks.css' );

	if ( is_single() ) {
		enqueue_style( 'site/css/print.css' );
	}
}

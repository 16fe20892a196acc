<?php
/**
 * Fonts: stand-ins that keep the page still while the real ones load.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Fonts;

use function Flyleaf\enqueue_style;

/**
 * Declares the fallback families that theme.json names. Its `fontFace` takes only files, not installed fonts.
 */
function load_fallbacks(): void {
	enqueue_style( 'fonts/fallbacks.css' );
}

add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\load_fallbacks' );

<?php
/**
 * A must-use plugin for tests that has a page use its fonts however late they arrive.
 *
 * Core prints `font-display: fallback`, which gives up on a font after three seconds. On a busy machine, one can take longer.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

remove_action( 'wp_head', 'wp_print_font_faces', 50 );
add_action(
	'wp_head',
	static function (): void {
		ob_start( static fn( string $css ): string => str_replace( 'font-display:fallback', 'font-display:block', $css ) );
		wp_print_font_faces();
		ob_end_flush();
	},
	50
);

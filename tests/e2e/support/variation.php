<?php
/**
 * A must-use plugin for tests that shows a page under a style variation without saving it.
 *
 * The request parameter `preview-variation`, or else the cookie of that name, names a file in the theme's or the parent's
 * `styles` folder, without `.json`. Commas mix several: `colors/lamplight,typography/cardo-bold`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

add_filter(
	'wp_theme_json_data_user',
	static function ( WP_Theme_JSON_Data $saved ): WP_Theme_JSON_Data {
		// phpcs:ignore WordPress.Security -- Nothing is written, and each name is checked below.
		$names = $_GET['preview-variation'] ?? $_COOKIE['preview-variation'] ?? '';
		if ( ! is_string( $names ) || '' === $names ) {
			return $saved;
		}

		$styles = new WP_Theme_JSON();
		foreach ( explode( ',', $names ) as $name ) {
			$file = get_theme_file_path( "styles/$name.json" );
			if ( ! preg_match( '#^([a-z]+/)?[a-z0-9-]+$#D', $name ) || ! is_file( $file ) ) {
				// Falling back to the default look would let a test with a mistyped name pass.
				status_header( 400 );
				exit( esc_html( "There is no style variation named $name." ) );
			}
			$styles->merge( new WP_Theme_JSON( wp_json_file_decode( $file, array( 'associative' => true ) ) ) );
		}

		// As in the Site Editor, a variation replaces the saved styles and its presets replace the theme's.
		return new WP_Theme_JSON_Data( $styles->get_raw_data(), 'custom' );
	}
);

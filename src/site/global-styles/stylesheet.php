<?php
/**
 * Builds the CSS that depends on the owner's global styles, for the site and for the editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site\Global_Styles;

use WP_REST_Request;
use WP_Theme_JSON;
use WP_Theme_JSON_Resolver;

use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\register_endpoint;

/**
 * Also names the stylesheet in the editor, where editor/index.ts replaces it.
 */
const STYLESHEET_HANDLE = 'flyleaf-global-styles';

/**
 * The CSS for a set of global styles.
 *
 * @param WP_Theme_JSON|null $user_data The owner's styles. By default, those that are saved.
 */
function build_stylesheet( ?WP_Theme_JSON $user_data = null ): string {
	$user  = ( $user_data ?? WP_Theme_JSON_Resolver::get_user_data() )->get_raw_data();
	$theme = WP_Theme_JSON_Resolver::get_theme_data( array(), array( 'with_supports' => false ) )->get_raw_data();

	$colors  = presets( $user, $theme, 'color', 'palette' );
	$palette = array_filter( array_column( $colors, 'color', 'slug' ), 'is_string' );
	$fonts   = array_column( presets( $user, $theme, 'typography', 'fontFamilies' ), 'slug' );

	$user_styles  = (array) ( $user['styles'] ?? array() );
	$theme_styles = (array) ( $theme['styles'] ?? array() );

	$page_css = page_colors_css( $user_styles, $theme_styles, $palette );
	$dark_css = dark_mode_css( $user_styles, $palette );
	if ( $page_css && $dark_css ) {
		$page_css = "@media (prefers-color-scheme:light){{$page_css}}";
	}

	return fonts_css( $user_styles, $theme_styles, $fonts ) . BLOCK_COLORS_CSS . $page_css . $dark_css;
}

/**
 * A list of presets: the theme's, or the owner's copy of it, and those that the owner added.
 *
 * This reads the layers, because wp_get_global_settings() knows only what is saved.
 *
 * @param array<string, mixed> $user  The owner's settings and styles.
 * @param array<string, mixed> $theme The theme's.
 * @return array<array<string, mixed>>
 */
function presets( array $user, array $theme, string $group, string $name ): array {
	$origins = (array) ( $user['settings'][ $group ][ $name ] ?? array() ) + $theme['settings'][ $group ][ $name ];

	return array_merge( (array) ( $origins['theme'] ?? array() ), (array) ( $origins['custom'] ?? array() ) );
}

/**
 * One value from a tree of styles. Empty if it is unset, or is a `ref` to another.
 *
 * @param array<string, mixed> $styles The tree.
 * @param string               $path   Keys with dots between them, such as `color.text`.
 */
function style_value( array $styles, string $path ): string {
	$value = $styles;
	foreach ( explode( '.', $path ) as $key ) {
		$value = $value[ $key ] ?? null;
	}

	return is_string( $value ) ? $value : '';
}

/**
 * Writes CSS variables.
 *
 * @param string                $prefix What every name starts with.
 * @param array<string, string> $values Each value, by the rest of its name.
 */
function declare_variables( string $prefix, array $values ): string {
	return implode( '', array_map( fn( $name, $value ) => "$prefix$name:$value;", array_keys( $values ), $values ) );
}

/**
 * Prints the CSS in the head, so that the first paint has it.
 */
function enqueue_stylesheet(): void {
	// phpcs:ignore WordPress.WP.EnqueuedResourceParameters -- It has no file.
	wp_register_style( STYLESHEET_HANDLE, false );
	wp_add_inline_style( STYLESHEET_HANDLE, build_stylesheet() );
	wp_enqueue_style( STYLESHEET_HANDLE );
}

/**
 * Gives the CSS to the editor's canvas and previews.
 *
 * @param array<string, mixed> $settings The editor's settings.
 * @return array<string, mixed>
 */
function add_stylesheet_to_editor( array $settings ): array {
	$settings['styles'][] = array(
		'id'  => STYLESHEET_HANDLE,
		'css' => build_stylesheet(),
	);

	return $settings;
}

/**
 * Loads the script that keeps the canvas up to date while styles are edited.
 */
function enqueue_preview_script(): void {
	if ( current_user_can( 'edit_theme_options' ) ) {
		enqueue_script( 'site/global-styles/editor' );
	}
}

/**
 * Registers the route that gives the CSS for styles that are not saved yet. It stores nothing.
 */
function register_preview_route(): void {
	$tree = array(
		'type'    => 'object',
		'default' => array(),
	);

	register_endpoint(
		'POST',
		'/global-styles-preview',
		'edit_theme_options',
		function ( WP_REST_Request $request ): array {
			$edited = array(
				'version'  => WP_Theme_JSON::LATEST_SCHEMA,
				'settings' => $request['settings'],
				'styles'   => $request['styles'],
			);

			return array( 'css' => build_stylesheet( new WP_Theme_JSON( $edited, 'custom' ) ) );
		},
		array(
			'settings' => $tree,
			'styles'   => $tree,
		)
	);
}

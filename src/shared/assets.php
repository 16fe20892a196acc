<?php
/**
 * Loads the features' stylesheets and compiled scripts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * The handles under which core gathers CSS for the blocks of one request.
 */
const VARIATIONS_HANDLE = 'block-style-variation-styles';
const GENERATED_HANDLES = array( VARIATIONS_HANDLE, 'wp-block-custom-css' );

/**
 * Reads what the build recorded about a compiled script.
 *
 * @param string $entry Feature and entry name, such as `book/editor`.
 * @return array{dependencies: array<mixed>, version: string}|null Null until the theme is built.
 */
function built_asset( string $entry ): ?array {
	$path = get_theme_file_path( "build/$entry.asset.php" );

	return is_readable( $path ) ? require $path : null;
}

/**
 * Enqueues a compiled classic script with its translations.
 *
 * @param string               $entry   Feature and entry name, such as `book/editor`.
 * @param array<string, mixed> $globals Data for the script, by global variable name.
 */
function enqueue_script( string $entry, array $globals = array() ): void {
	$asset = built_asset( $entry );
	if ( ! $asset ) {
		return;
	}

	$handle = 'flyleaf-' . str_replace( '/', '-', $entry );
	wp_enqueue_script( $handle, get_theme_file_uri( "build/$entry.js" ), $asset['dependencies'], $asset['version'], true );
	wp_set_script_translations( $handle, 'flyleaf', get_theme_file_path( 'languages' ) );

	$globals['flyleafNumberFormat'] = array_map( 'html_entity_decode', $GLOBALS['wp_locale']->number_format );
	foreach ( $globals as $name => $value ) {
		wp_add_inline_script( $handle, "window.$name = " . wp_json_encode( $value, JSON_HEX_TAG ) . ';', 'before' );
	}
}

/**
 * Enqueues a compiled script module, and registers those of the theme that it imports later.
 *
 * @param string $entry Feature and entry name, such as `search/instant/view`.
 */
function enqueue_script_module( string $entry ): void {
	if ( register_script_module( "flyleaf/$entry" ) ) {
		wp_enqueue_script_module( "flyleaf/$entry" );
	}
}

/**
 * Registers a compiled script module.
 *
 * @param string $id `flyleaf/` and its entry name.
 * @return bool False until the theme is built.
 */
function register_script_module( string $id ): bool {
	$entry = substr( $id, strlen( 'flyleaf/' ) );
	$asset = built_asset( $entry );
	if ( ! $asset ) {
		return false;
	}

	wp_register_script_module( $id, get_theme_file_uri( "build/$entry.js" ), $asset['dependencies'], $asset['version'] );
	foreach ( array_column( $asset['dependencies'], 'id' ) as $import ) {
		if ( str_starts_with( $import, 'flyleaf/' ) ) {
			register_script_module( $import );
		}
	}

	return true;
}

/**
 * Enqueues a stylesheet. Core prints small ones inline, which saves a request.
 *
 * @param string                  $file      Path below `src/`, such as `book/css/card.css`.
 * @param null|callable(): string $extra_css Writes rules to follow the file's. It is called once.
 */
function enqueue_style( string $file, ?callable $extra_css = null ): void {
	$handle = 'flyleaf-' . strtok( $file, '/' ) . '-' . basename( $file, '.css' );

	if ( ! wp_style_is( $handle, 'registered' ) ) {
		$path = get_theme_file_path( "src/$file" );
		wp_register_style( $handle, get_theme_file_uri( "src/$file" ), array(), (string) filemtime( $path ) );
		wp_style_add_data( $handle, 'path', $path );
		if ( $extra_css ) {
			wp_add_inline_style( $handle, $extra_css() );
		}
	}

	wp_enqueue_style( $handle );
}

/**
 * Takes the comments out of the stylesheets that core has inlined. They are a tenth of the theme's CSS on a page.
 */
function strip_inline_comments(): void {
	foreach ( wp_styles()->registered as $handle => $style ) {
		if ( str_starts_with( (string) $handle, 'flyleaf-' ) && isset( $style->extra['path'], $style->extra['after'] ) ) {
			$style->extra['after'] = preg_replace( '#/\*.*?\*/\s*#s', '', $style->extra['after'] );
		}
	}
}

/**
 * The CSS that core wrote for the blocks rendered so far, for a response that has no `<head>`.
 */
function generated_css(): string {
	$css = '';
	foreach ( GENERATED_HANDLES as $handle ) {
		$css .= implode( '', (array) wp_styles()->get_data( $handle, 'after' ) );
	}

	return $css . wp_style_engine_get_stylesheet_from_context( 'block-supports', array( 'prettify' => false ) );
}

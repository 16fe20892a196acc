<?php
/**
 * Caches the CSS of block styles.
 *
 * Core merges all of theme.json for every block with an `is-style-` class. A review has about ten, and a grid one for
 * each cover, so this saves 5 to 10% of a page's time. Core has no hook for it, so this wraps a private function.
 * Core_Internals_Test fails if that changes.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use WP_Theme_JSON_Resolver;

use const Flyleaf\Shared\VARIATIONS_HANDLE;

/**
 * Names a transient for each language, and a non-persistent cache group.
 */
const VARIATIONS_CACHE = 'flyleaf_block_styles';

/**
 * Replaces core's filter with render_variation_styles(), unless a plugin has already removed it.
 */
function cache_variation_styles(): void {
	if ( remove_filter( 'render_block_data', 'wp_render_block_style_variation_support_styles' ) ) {
		wp_cache_add_non_persistent_groups( VARIATIONS_CACHE );
		add_filter( 'render_block_data', __NAMESPACE__ . '\render_variation_styles' );
	}
}

/**
 * Runs core's filter for the first block with a style, and repeats what it did for the rest.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return array<string, mixed>
 */
function render_variation_styles( array $parsed ): array {
	$classes = $parsed['attrs']['className'] ?? null;
	if ( ! is_string( $classes ) || ! preg_match_all( '/is-style-\S+/', $classes, $names ) ) {
		return $parsed;
	}

	$key   = $parsed['blockName'] . ' ' . implode( ' ', $names[0] );
	$style = known_variations()['styles'][ $key ] ?? null;
	if ( null === $style ) {
		return record_variation( $key, $parsed );
	}

	if ( $style ) {
		// Each block gets a class and CSS of its own, so that an inner style overrides an outer one.
		$instance = wp_unique_id( rtrim( $style['class'], '0..9' ) );
		// phpcs:ignore WordPress.WP.EnqueuedResourceParameters -- It has no file.
		wp_register_style( VARIATIONS_HANDLE, false, array( 'wp-block-library', 'global-styles' ) );
		wp_add_inline_style( VARIATIONS_HANDLE, str_replace( $style['class'], $instance, $style['css'] ) );
		$parsed['attrs']['className'] .= " $instance";
	}

	return $parsed;
}

/**
 * Runs core's filter, and caches the class and the CSS that it adds.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return array<string, mixed>
 */
function record_variation( string $key, array $parsed ): array {
	$styled = wp_render_block_style_variation_support_styles( $parsed );
	$class  = trim( substr( $styled['attrs']['className'], strlen( $parsed['attrs']['className'] ) ) );
	$sheets = (array) wp_styles()->get_data( VARIATIONS_HANDLE, 'after' );
	$css    = (string) end( $sheets );

	// If a later WordPress does this differently, nothing is cached.
	if ( $styled === $parsed || ( preg_match( '/^is-style-\S+--\d+$/', $class ) && str_contains( $css, $class ) ) ) {
		$known                   = known_variations();
		$known['styles'][ $key ] = $styled === $parsed ? array() : compact( 'class', 'css' );
		wp_cache_set( 'known', $known, VARIATIONS_CACHE );
		add_action( 'shutdown', __NAMESPACE__ . '\save_variations' );
	}

	return $styled;
}

/**
 * The cached styles. They are dropped if anything in theme.json differs, whether the owner or a plugin changed it.
 *
 * @return array{stamp: string, styles: array<string, array{}|array{class: string, css: string}>}
 */
function known_variations(): array {
	$known = wp_cache_get( 'known', VARIATIONS_CACHE );
	if ( ! $known ) {
		$stamp = theme_json_hash();
		$known = get_transient( VARIATIONS_CACHE . '_' . get_locale() );
		$known = ( $known['stamp'] ?? null ) === $stamp ? $known : compact( 'stamp' ) + array( 'styles' => array() );
		wp_cache_set( 'known', $known, VARIATIONS_CACHE );
	}

	return $known;
}

/**
 * A hash of all that the CSS is made from. wp_get_global_styles() would merge the layers, which is the slow part.
 */
function theme_json_hash(): string {
	$layers = array(
		WP_Theme_JSON_Resolver::get_core_data()->get_raw_data(),
		WP_Theme_JSON_Resolver::get_block_data()->get_raw_data(),
		WP_Theme_JSON_Resolver::get_theme_data( array(), array( 'with_supports' => false ) )->get_raw_data(),
		WP_Theme_JSON_Resolver::get_user_data()->get_raw_data(),
	);

	return md5( wp_get_wp_version() . wp_json_encode( $layers ) );
}

/**
 * Saves the styles for later requests.
 */
function save_variations(): void {
	set_transient( VARIATIONS_CACHE . '_' . get_locale(), known_variations(), DAY_IN_SECONDS );
}

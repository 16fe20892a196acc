<?php
/**
 * Caches which block styles have no theme.json data, because core's look-up is slow in a grid.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

const VARIATIONS_CACHE = 'flyleaf_unstyled_variations';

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
 * Runs core's filter, but skips a style for which it has already found nothing in this request.
 *
 * Core merges all of theme.json for every block with an `is-style-` class, such as each cover in a grid.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return array<string, mixed>
 */
function render_variation_styles( array $parsed ): array {
	$classes = $parsed['attrs']['className'] ?? null;
	if ( ! is_string( $classes ) || ! preg_match_all( '/is-style-\S+/', $classes, $styles ) ) {
		return $parsed;
	}

	$key = $parsed['blockName'] . ' ' . implode( ' ', $styles[0] );
	if ( wp_cache_get( $key, VARIATIONS_CACHE ) ) {
		return $parsed;
	}

	$styled = wp_render_block_style_variation_support_styles( $parsed );
	wp_cache_set( $key, $styled === $parsed, VARIATIONS_CACHE );

	return $styled;
}

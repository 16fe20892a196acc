<?php
/**
 * Sizes a logo by its shape. The Site Logo block has only a width, and no one width suits both a badge and a wordmark.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Shared\has_class;

/**
 * A square logo's width in pixels. editor/logo.tsx repeats these numbers.
 */
const LOGO_SIZE = 48;

const LARGE_LOGO_SIZE = 72;

/**
 * A logo wider than this many times its height gets lower instead of longer.
 */
const MAX_LOGO_RATIO = 5;

/**
 * Gives a width to a logo of ours that the owner has not resized.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return array<string, mixed>
 */
function fit_logo( array $parsed ): array {
	if ( ! isset( $parsed['attrs']['className'] ) ) {
		return $parsed;
	}

	if ( has_class( $parsed, 'flyleaf-logo' ) ) {
		$parsed['attrs']['width'] ??= logo_width( has_class( $parsed, 'flyleaf-logo--large' ) ? LARGE_LOGO_SIZE : LOGO_SIZE );
	}

	return has_class( $parsed, 'is-style-masthead' ) ? fit_legacy_logo( $parsed ) : $parsed;
}

/**
 * Does the same in a header saved under 1.0, whose logo came with a square's width.
 *
 * @param array<string, mixed> $parsed The masthead, or a block in it.
 * @return array<string, mixed>
 */
function fit_legacy_logo( array $parsed ): array {
	if ( 'core/site-logo' === $parsed['blockName'] && LOGO_SIZE === ( $parsed['attrs']['width'] ?? null ) && ! has_class( $parsed, 'flyleaf-logo' ) ) {
		$parsed['attrs']['width'] = logo_width( LOGO_SIZE );
	}
	$parsed['innerBlocks'] = array_map( fit_legacy_logo( ... ), $parsed['innerBlocks'] );

	return $parsed;
}

/**
 * The width at which the site's logo is as high as a square one.
 */
function logo_width( int $square ): int {
	$logo  = (int) get_theme_mod( 'custom_logo' );
	$image = $logo ? wp_get_attachment_image_src( $logo, 'full' ) : false;
	$ratio = $image && $image[2] ? $image[1] / $image[2] : 1;

	return max( 1, (int) ( $square * min( $ratio, MAX_LOGO_RATIO ) ) );
}

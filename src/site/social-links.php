<?php
/**
 * Leaves out Social Icons that have no addresses yet. Core would print an empty list, which takes up a gap.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Shared\enqueue_style;

/**
 * Skips the block before core enqueues its 12 KB of styles.
 *
 * @param mixed                $html   Non-null to skip rendering.
 * @param array<string, mixed> $parsed The parsed block.
 */
function skip_empty_social_links( mixed $html, array $parsed ): mixed {
	if ( 'core/social-links' !== $parsed['blockName'] ) {
		return $html;
	}

	foreach ( $parsed['innerBlocks'] as $link ) {
		// A plugin's block, or a binding, finds its address when it renders.
		if ( 'core/social-link' !== $link['blockName'] || ! empty( $link['attrs']['url'] ) || isset( $link['attrs']['metadata']['bindings'] ) ) {
			return $html;
		}
	}

	return '';
}

/**
 * Loads the styles that make room for icons, or hides an empty list in a menu, where `pre_render_block` does not run.
 */
function finish_social_links( string $html ): string {
	if ( ! str_contains( $html, '<li' ) ) {
		return '';
	}
	enqueue_style( 'site/css/social-links.css' );

	return $html;
}

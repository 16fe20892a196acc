<?php
/**
 * Reads a parsed block, for every feature that walks a template or a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use WP_Block_Patterns_Registry;

/**
 * Whether a block has a class among its additional CSS classes.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function has_class( array $parsed, string $name ): bool {
	$classes = $parsed['attrs']['className'] ?? null;

	return is_string( $classes ) && in_array( $name, explode( ' ', $classes ), true );
}

/**
 * The markup of the pattern that a block points at, if it does.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function referenced_pattern( array $block ): string {
	return match ( $block['blockName'] ) {
		'core/block'   => empty( $block['attrs']['ref'] ) ? '' : get_post( (int) $block['attrs']['ref'] )->post_content ?? '',
		'core/pattern' => WP_Block_Patterns_Registry::get_instance()->get_registered( (string) ( $block['attrs']['slug'] ?? '' ) )['content'] ?? '',
		default        => '',
	};
}

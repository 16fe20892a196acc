<?php
/**
 * Reads a parsed block, for every feature that walks a template or a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use Generator;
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
 * Yields every block, at any depth, and those of the patterns that they point at.
 *
 * @param array<array<string, mixed>> $blocks  Parsed blocks.
 * @param string[]                    $skipped The names of blocks to leave out, with all that is inside them.
 * @param string[]                    $visited Patterns already entered, since one can include itself.
 * @return Generator<array<string, mixed>>
 */
function walk_blocks( array $blocks, array $skipped = array(), array $visited = array() ): Generator {
	foreach ( $blocks as $block ) {
		if ( in_array( $block['blockName'], $skipped, true ) ) {
			continue;
		}
		yield $block;
		if ( $block['innerBlocks'] ) {
			yield from walk_blocks( $block['innerBlocks'], $skipped, $visited );
		}

		$pattern = referenced_pattern( $block );
		if ( '' !== $pattern && ! in_array( $pattern, $visited, true ) ) {
			yield from walk_blocks( parse_blocks( $pattern ), $skipped, array( ...$visited, $pattern ) );
		}
	}
}

/**
 * Finds the blocks of one type, as walk_blocks() reaches them.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @return list<array<string, mixed>>
 */
function find_blocks( array $blocks, string $name ): array {
	return array_values( array_filter( iterator_to_array( walk_blocks( $blocks ), false ), fn( array $block ) => $name === $block['blockName'] ) );
}

/**
 * The markup of the pattern that a block points at, if it does.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function referenced_pattern( array $block ): string {
	return match ( $block['blockName'] ) {
		'core/block'   => synced_pattern( (int) ( $block['attrs']['ref'] ?? 0 ) ),
		'core/pattern' => registered_pattern( (string) ( $block['attrs']['slug'] ?? '' ) ),
		default        => '',
	};
}

/**
 * The markup of a theme's or a plugin's pattern.
 */
function registered_pattern( string $slug ): string {
	return WP_Block_Patterns_Registry::get_instance()->get_registered( $slug )['content'] ?? '';
}

/**
 * The markup of a synced pattern, if core would show it. A block can name any post.
 */
function synced_pattern( int $id ): string {
	$post = $id > 0 ? get_post( $id ) : null;
	if ( 'wp_block' !== $post?->post_type ) {
		return '';
	}

	return 'publish' === $post->post_status && '' === $post->post_password ? $post->post_content : '';
}

/**
 * Changes every block, at any depth, from the innermost outwards.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @param callable                    $change Takes a block, and returns its replacement.
 * @return array<mixed> Parsed blocks.
 */
function map_blocks( array $blocks, callable $change ): array {
	foreach ( $blocks as $index => $block ) {
		$block['innerBlocks'] = map_blocks( $block['innerBlocks'], $change );
		$blocks[ $index ]     = $change( $block );
	}

	return $blocks;
}

/**
 * Returns a block with other blocks inside its wrapper.
 *
 * @param array<string, mixed>        $parsed A parsed block whose inner blocks have no markup between them.
 * @param array<array<string, mixed>> $blocks The new ones.
 * @return array<string, mixed>
 */
function with_inner_blocks( array $parsed, array $blocks ): array {
	$places = array_keys( $parsed['innerContent'], null, true );
	$first  = (int) reset( $places );
	$length = $places ? (int) end( $places ) - $first + 1 : 0;
	array_splice( $parsed['innerContent'], $first, $length, array_fill( 0, count( $blocks ), null ) );

	return array( 'innerBlocks' => array_values( $blocks ) ) + $parsed;
}

/**
 * Returns a block that prints some blocks, and nothing of its own.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @return array<string, mixed>
 */
function block_list( array $blocks ): array {
	$empty = array(
		'blockName'    => null,
		'attrs'        => array(),
		'innerHTML'    => '',
		'innerContent' => array(),
	);

	return with_inner_blocks( $empty, $blocks );
}

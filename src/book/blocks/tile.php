<?php
/**
 * A post's tile in a grid, and the template part that holds its design.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Book;
use WP_Block;

use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\template_part_markup;
use function Flyleaf\Shared\Text\add_class;

const TILE_CLASS = 'flyleaf-book-tile';

/**
 * Marks the tile of a post that has no book to show.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function mark_post_tile( string $html, array $parsed, WP_Block $block ): string {
	return has_class( $parsed, TILE_CLASS ) && ! Book::of_block( $block )->exists() ? add_class( $html, 'is-post' ) : $html;
}

/**
 * Puts the Tile part's blocks into a Query Loop before it renders.
 *
 * Left to core, the part would be looked up and parsed for each post, and each post's image would cost two queries.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return array<string, mixed>
 */
function inline_tile( array $parsed ): array {
	return 'core/query' === $parsed['blockName'] ? replace_tile_parts( $parsed ) : $parsed;
}

/**
 * Replaces the Tile parts in a block. One that has settings of its own, such as a class, needs core's wrapper.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return array<string, mixed>
 */
function replace_tile_parts( array $parsed ): array {
	$settings = array_diff_key( $parsed['attrs'], array_flip( array( 'theme', 'area', 'metadata', 'lock' ) ) );
	if ( 'core/template-part' === $parsed['blockName'] && array( 'slug' => 'tile' ) === $settings ) {
		return tile_block() ?? $parsed;
	}
	$parsed['innerBlocks'] = array_map( replace_tile_parts( ... ), $parsed['innerBlocks'] );

	return $parsed;
}

/**
 * The Tile part's content, with the owner's changes.
 *
 * @return array<string, mixed>|null Null unless it is one block that needs nothing more of core: core runs a part's
 *                                   shortcodes, and keeps a loop inside one from repeating for ever.
 */
function tile_block(): ?array {
	$markup = template_part_markup( 'tile' );
	$parsed = resolve_pattern_blocks( parse_blocks( $markup ) );
	$blocks = array_filter( $parsed, fn( array $block ) => null !== $block['blockName'] );

	$needs_core = has_block( 'core/query', $markup ) || strip_shortcodes( $markup ) !== $markup;

	return 1 === count( $blocks ) && ! $needs_core ? current( $blocks ) : null;
}

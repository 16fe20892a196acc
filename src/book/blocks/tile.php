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

use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\map_blocks;
use function Flyleaf\Shared\template_part_markup;
use function Flyleaf\Shared\Text\add_class;
use function Flyleaf\Shared\with_inner_blocks;

const TILE_CLASS = 'flyleaf-book-tile';
const ROW_CLASS  = 'flyleaf-tile-row';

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
	return 'core/query' === $parsed['blockName'] ? map_blocks( array( $parsed ), prepare_tile( ... ) )[0] : $parsed;
}

/**
 * Replaces the Tile part among a block's children, and lines up a grid's stars.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return array<string, mixed>
 */
function prepare_tile( array $parsed ): array {
	$lists  = array_map( fn( array $block ) => tile_blocks( $block ) ?? array( $block ), $parsed['innerBlocks'] );
	$blocks = array_merge( ...$lists );
	if ( $blocks !== $parsed['innerBlocks'] ) {
		$parsed = with_inner_blocks( $parsed, $blocks );
	}

	return has_class( $parsed, 'flyleaf-book-grid' ) ? split_at_stars( $parsed ) : $parsed;
}

/**
 * The content of the Tile part, with the owner's changes, if a block is that part.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return list<array<string, mixed>>|null Null too if it needs core: to print a setting of its own, such as a class, or
 *                                         to keep a loop inside it from repeating for ever.
 */
function tile_blocks( array $parsed ): ?array {
	$settings = array_diff_key( $parsed['attrs'], array_flip( array( 'theme', 'area', 'metadata', 'lock' ) ) );
	if ( 'core/template-part' !== $parsed['blockName'] || array( 'slug' => 'tile' ) !== $settings ) {
		return null;
	}

	$markup   = template_part_markup( 'tile' );
	$is_block = fn( array $block ): bool => null !== $block['blockName'] || '' !== trim( $block['innerHTML'] );
	$blocks   = array_filter( resolve_pattern_blocks( parse_blocks( $markup ) ), $is_block );

	return has_block( 'core/query', $markup ) ? null : array_values( $blocks );
}

/**
 * If blocks follow the stars, makes rows that a grid's tiles share. The stars then end the first row in every tile.
 *
 * @param array<string, mixed> $parsed A Post Template, or the tile's group inside one.
 * @return array<string, mixed>
 */
function split_at_stars( array $parsed ): array {
	$blocks = $parsed['innerBlocks'];
	$stars  = array_key_first( array_filter( $blocks, shows_stars( ... ) ) );
	// A nested loop comes here twice.
	if ( null === $stars || has_class( end( $blocks ), ROW_CLASS ) ) {
		return $parsed;
	}

	$below = array_splice( $blocks, (int) $stars + 1 );
	$top   = 0 === $stars && has_class( $blocks[0], TILE_CLASS ) ? array( split_at_stars( $blocks[0] ) ) : $blocks;
	if ( ! array_filter( $below, fn( array $block ) => ! has_class( $block, 'flyleaf-unless-review' ) ) ) {
		return $top === $blocks ? $parsed : with_inner_blocks( $parsed, array( ...$top, ...$below ) );
	}

	enqueue_style( 'book/css/tile-rows.css' );
	$gap = has_class( $parsed, TILE_CLASS ) ? $parsed['attrs']['style']['spacing']['blockGap'] ?? null : '0.25rem';
	$top = $top === $blocks ? tile_row( $blocks, $gap ) : $top[0];

	return with_inner_blocks( $parsed, array( $top, tile_row( $below, $gap ) ) );
}

/**
 * Whether a block, or one inside it, is bound to the rating.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function shows_stars( array $parsed ): bool {
	return 'rating' === ( book_bindings( $parsed )['content']['args']['key'] ?? null )
		|| array_filter( $parsed['innerBlocks'], shows_stars( ... ) );
}

/**
 * Returns a Group of some of a tile's blocks.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @param mixed                       $gap    The space between them.
 * @return array<string, mixed>
 */
function tile_row( array $blocks, mixed $gap ): array {
	$start = '<div class="wp-block-group ' . ROW_CLASS . '">';
	$group = array(
		'blockName'    => 'core/group',
		'attrs'        => array(
			'className' => ROW_CLASS,
			'style'     => array( 'spacing' => array( 'blockGap' => $gap ) ),
		),
		'innerHTML'    => "$start</div>",
		'innerContent' => array( $start, null, '</div>' ),
	);

	return with_inner_blocks( $group, $blocks );
}

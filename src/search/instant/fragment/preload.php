<?php
/**
 * Gives a page the stylesheets that its loops may need after a search.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant\Fragment;

use WP_Block_Type_Registry;

use function Flyleaf\Book\Blocks\book_bindings;
use function Flyleaf\Book\Blocks\load_card_style;
use function Flyleaf\Book\enqueue_stars_style;
use function Flyleaf\Search\Instant\has_live_controls;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\referenced_pattern;

use const Flyleaf\Book\Blocks\COVER_CLASS;

/**
 * The stylesheets that bound fields load when they have a value.
 */
const FIELD_STYLES = array(
	'author' => 'query/name-link.css',
	'series' => 'query/name-link.css',
);

/**
 * Enqueues the styles of all that a live loop can show: cards, paging and "no results".
 *
 * It runs for the loop as a whole, because core drops the styles of a block that prints nothing.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function preload_styles( string $html, array $parsed ): string {
	if ( has_live_controls( $html, $parsed ) ) {
		enqueue_block_styles( $parsed['innerBlocks'] );
	}

	return $html;
}

/**
 * Enqueues blocks' styles in the order that rendering them would, which decides between equal rules.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @param string[]                    $opened Patterns that are being read, since one can include itself.
 */
function enqueue_block_styles( array $blocks, array $opened = array() ): void {
	foreach ( $blocks as $block ) {
		enqueue_block_styles( $block['innerBlocks'], $opened );

		$pattern = referenced_pattern( $block );
		if ( '' !== $pattern && ! in_array( $pattern, $opened, true ) ) {
			enqueue_block_styles( parse_blocks( $pattern ), array( ...$opened, $pattern ) );
		}

		if ( has_class( $block, COVER_CLASS ) ) {
			enqueue_style( 'book/css/cover.css' );
		}
		$key = book_bindings( $block )['content']['args']['key'] ?? null;
		if ( 'rating' === $key ) {
			enqueue_stars_style();
		} elseif ( is_string( $key ) && isset( FIELD_STYLES[ $key ] ) ) {
			enqueue_style( FIELD_STYLES[ $key ] );
		}

		$type = WP_Block_Type_Registry::get_instance()->get_registered( (string) $block['blockName'] );
		foreach ( $type ? array_merge( $type->style_handles, $type->view_style_handles ) : array() as $handle ) {
			wp_enqueue_style( $handle );
		}

		load_card_style( '', $block );
	}
}

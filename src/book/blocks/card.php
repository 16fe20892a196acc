<?php
/**
 * The book card, which the template adds to a review that has none.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use function Flyleaf\Book\is_visible_review;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\referenced_pattern;

const BOOK_BLOCK = 'flyleaf/book';
const CARD_CLASS = 'flyleaf-book-card';

/**
 * Whether a post is a review that has no card of its own.
 */
function needs_card( int $post_id ): bool {
	// In a preview, the global post holds the unsaved content.
	return is_visible_review( $post_id ) && ! contains_card( parse_blocks( get_post()->post_content ?? '' ) );
}

/**
 * Whether blocks contain a card, directly or through a pattern. A Book block's card is another book's.
 *
 * @param array<array<string, mixed>> $blocks  Parsed blocks.
 * @param string[]                    $visited Patterns already entered, since one can include itself.
 */
function contains_card( array $blocks, array $visited = array() ): bool {
	foreach ( $blocks as $block ) {
		if ( BOOK_BLOCK === $block['blockName'] ) {
			continue;
		}
		if ( has_class( $block, CARD_CLASS ) || contains_card( $block['innerBlocks'], $visited ) ) {
			return true;
		}

		$pattern = referenced_pattern( $block );
		if ( '' !== $pattern && ! in_array( $pattern, $visited, true ) && contains_card( parse_blocks( $pattern ), array( ...$visited, $pattern ) ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Loads the card's stylesheet where a card renders.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function load_card_style( string $html, array $parsed ): string {
	if ( has_class( $parsed, CARD_CLASS ) || has_class( $parsed, 'flyleaf-book-tile' ) ) {
		enqueue_style( 'book/css/card.css' );
	}

	return $html;
}

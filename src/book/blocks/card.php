<?php
/**
 * The book card, which the template adds to a review that has none.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use WP_Post;

use function Flyleaf\Book\is_visible_review;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\walk_blocks;

const BOOK_BLOCK = 'flyleaf/book';
const CARD_CLASS = 'flyleaf-book-card';

/**
 * Whether a post is a review that has no card of its own.
 */
function needs_card( int $post_id ): bool {
	// In a preview, the global post holds the unsaved content.
	$post = get_post();
	if ( ! $post || ! is_visible_review( $post_id ) ) {
		return false;
	}

	$blocks = parse_blocks( public_content( $post->post_content ) );

	return ! contains_card( $blocks ) && ! has_other_card( $post, $blocks );
}

/**
 * Whether a plugin, or markup from an earlier theme, shows a post's book.
 *
 * @param array<array<string, mixed>>|null $blocks Its public content, if that has been parsed.
 */
function has_other_card( WP_Post $post, ?array $blocks = null ): bool {
	$blocks ??= parse_blocks( public_content( $post->post_content ) );

	/**
	 * Filters whether a review shows a card that is not Flyleaf's. It then gets no second one.
	 *
	 * @param bool                        $has_card False.
	 * @param WP_Post                     $post     The review.
	 * @param array<array<string, mixed>> $blocks   Its parsed content, without the blocks that the page hides.
	 */
	return (bool) apply_filters( 'flyleaf_has_other_card', false, $post, $blocks );
}

/**
 * Whether blocks contain a card, directly or through a pattern. A Book block's card is another book's.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 */
function contains_card( array $blocks ): bool {
	foreach ( walk_blocks( $blocks, array( BOOK_BLOCK ) ) as $block ) {
		if ( has_class( $block, CARD_CLASS ) ) {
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
	if ( has_class( $parsed, CARD_CLASS ) || has_class( $parsed, TILE_CLASS ) ) {
		enqueue_style( 'book/css/card.css' );
	}

	return $html;
}

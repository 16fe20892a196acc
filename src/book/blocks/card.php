<?php
/**
 * The book card. The template adds one to a review that has none, and it does not repeat the page's heading.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Book;
use WP_Block;
use WP_Post;

use function Flyleaf\Book\is_visible_review;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\referenced_pattern;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\Text\split_words;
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

/**
 * Waits for the page's own title, since an owner's template may have none above the card.
 *
 * @param string $html A Post Title block, passed on.
 */
function watch_heading( string $html, mixed $parsed, WP_Block $block ): string {
	$post_id = (int) ( $block->context['postId'] ?? 0 );
	if ( is_singular() && get_queried_object_id() === $post_id && empty( $block->attributes['isLink'] ) ) {
		omit_title_after( $html, $post_id );
	}

	return $html;
}

/**
 * From now on, leaves a review's title out of its cards if a heading has all of it, as "Review: Emma" has.
 *
 * @param string $heading As HTML.
 */
function omit_title_after( string $heading, int $post_id ): void {
	$words = fn( string $text ): string => ' ' . implode( ' ', split_words( $text ) ) . ' ';
	$title = $words( Book::of_post( $post_id )->title() );
	if ( ! str_contains( $words( plain_text( $heading ) ), $title ) ) {
		return;
	}

	// Only the blocks inside a card can tell whose book it shows: it may be in a loop or a Book block.
	$skip = function ( mixed $html, array $parsed, ?WP_Block $outer = null ) use ( $post_id ): mixed {
		$book = $outer && isset( $parsed['isCardTitle'] ) ? Book::of_block( $outer ) : null;

		return $book?->post_id === $post_id && '' === $book->url ? '' : $html;
	};
	add_filter( 'render_block_data', fn( array $parsed ): array => has_class( $parsed, CARD_CLASS ) ? mark_titles( $parsed ) : $parsed );
	add_filter( 'pre_render_block', $skip, 10, 3 );
}

/**
 * Flags the blocks that show the title and nothing else.
 *
 * @param array<string, mixed> $parsed A card, or a block in one.
 * @return array<string, mixed>
 */
function mark_titles( array $parsed ): array {
	if ( array( 'key' => 'title' ) === ( book_bindings( $parsed )['content']['args'] ?? null ) ) {
		$parsed['isCardTitle'] = true;
	}
	$parsed['innerBlocks'] = array_map( mark_titles( ... ), $parsed['innerBlocks'] );

	return $parsed;
}

/**
 * The writer's own blocks among a Book block's inner blocks.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @return array<array<string, mixed>>
 */
function own_words( array $blocks ): array {
	return array_filter( $blocks, fn( array $parsed ) => ! shows_book( $parsed ) );
}

/**
 * Whether a block shows anything of a book, as a card does. Mirrors showsBook() in book-block/editor/card.ts.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function shows_book( array $parsed ): bool {
	return book_bindings( $parsed )
		|| has_class( $parsed, COVER_CLASS )
		|| array_filter( $parsed['innerBlocks'], shows_book( ... ) )
		|| str_contains( referenced_pattern( $parsed ), CARD_CLASS );
}

<?php
/**
 * Leaves the book's title out of a card when the page's heading has just said it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Book;
use WP_Block;

use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\Text\split_words;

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

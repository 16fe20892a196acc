<?php
/**
 * The Book block: one book inside any post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Book_Block;

use Flyleaf\Book\Book;
use WP_Block;

use function Flyleaf\Book\Blocks\book_bindings;
use function Flyleaf\Book\Blocks\has_content;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\referenced_pattern;
use function Flyleaf\Shared\registered_pattern;

use const Flyleaf\Book\Blocks\CARD_CLASS;
use const Flyleaf\Book\Blocks\COVER_CLASS;

/**
 * The pattern that a Book block shows when it has no card of its own.
 */
const DEFAULT_CARD = 'flyleaf/card-compact';

/**
 * Registers the block. It renders its inner blocks itself, once it knows their book.
 */
function register_book_block(): void {
	register_block_type(
		__DIR__,
		array(
			'render_callback'   => render_book( ... ),
			'skip_inner_blocks' => true,
		)
	);
}

/**
 * Renders the block. With no book that the visitor may see, only the writer's own words are left.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 * @param string               $content    The saved title and author, which are for other themes.
 */
function render_book( array $attributes, string $content, WP_Block $block ): string {
	$book   = chosen_book( $attributes );
	$blocks = $block->parsed_block['innerBlocks'] ?? array();
	$words  = own_words( $blocks );

	if ( ! $book->exists() ) {
		$html = render_with_book( $words, Book::of_values( array() ) );
	} else {
		$card = $words === $blocks ? parse_blocks( registered_pattern( DEFAULT_CARD ) ) : array();
		$html = render_with_book( array( ...$card, ...$blocks ), $book );
	}

	if ( ! has_content( $html ) ) {
		return '';
	}

	enqueue_style( 'book/book-block/book.css' );

	return sprintf( '<div %s>%s</div>', get_block_wrapper_attributes(), $html );
}

/**
 * The book that the attributes name. With a `postId`, `book` is only a copy for other themes.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 */
function chosen_book( array $attributes ): Book {
	$post_id = (int) ( $attributes['postId'] ?? 0 );
	if ( $post_id ) {
		$is_post = $post_id > 0 && 'post' === get_post_type( $post_id ) && 'trash' !== get_post_status( $post_id );

		return $is_post ? Book::of_post( $post_id, (string) get_permalink( $post_id ) ) : Book::of_values( array() );
	}

	// The editor escapes them. See editor/attributes.ts.
	$unescape = fn( $value ) => is_string( $value ) ? htmlspecialchars_decode( $value, ENT_NOQUOTES ) : $value;

	return Book::of_values( array_map( $unescape, $attributes['book'] ?? array() ) );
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
 * Whether a block shows anything of a book, as a card does. Mirrors showsBook() in editor/card.ts.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function shows_book( array $parsed ): bool {
	return book_bindings( $parsed )
		|| has_class( $parsed, COVER_CLASS )
		|| array_filter( $parsed['innerBlocks'], shows_book( ... ) )
		|| str_contains( referenced_pattern( $parsed ), CARD_CLASS );
}

/**
 * Renders blocks as a Post Template would, with a book in place of the current post.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 */
function render_with_book( array $blocks, Book $book ): string {
	$context = array(
		'postId'      => $book->post_id,
		'postType'    => 'post',
		Book::CONTEXT => $book,
	);
	$provide = fn( array $inherited ): array => $context + $inherited;
	$current = get_post();

	// phpcs:disable WordPress.WP.GlobalVariablesOverride -- Some of core's post blocks read the global.
	$GLOBALS['post'] = $book->post_id ? get_post( $book->post_id ) : $current;
	// The same priority as a Post Template's filter, so that the innermost wins.
	add_filter( 'render_block_context', $provide, 1 );
	$html = implode( array_map( 'render_block', $blocks ) );
	remove_filter( 'render_block_context', $provide, 1 );
	$GLOBALS['post'] = $current;
	// phpcs:enable

	return $html;
}

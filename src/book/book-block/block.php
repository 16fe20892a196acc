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
use WP_Block_Patterns_Registry;

use function Flyleaf\Book\Blocks\contains_card;
use function Flyleaf\Book\Blocks\has_content;
use function Flyleaf\Book\Blocks\own_words;
use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\registered_pattern;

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

/**
 * The designs that a Book block offers: the card patterns, a plugin's too. The default comes first.
 *
 * @return list<array{name: string, title: string, content: string}>
 */
function card_designs(): array {
	$designs = array();
	foreach ( WP_Block_Patterns_Registry::get_instance()->get_all_registered() as $pattern ) {
		$is_offered = 'flyleaf/book-review-card' === $pattern['name'] || in_array( 'flyleaf-cards', $pattern['categories'] ?? array(), true );
		if ( $is_offered && contains_card( parse_blocks( $pattern['content'] ) ) ) {
			$designs[ $pattern['name'] ] = array(
				'name'    => $pattern['name'],
				'title'   => $pattern['title'],
				'content' => $pattern['content'],
			);
		}
	}

	return array_values( array_intersect_key( $designs, array( DEFAULT_CARD => true ) ) + $designs );
}

/**
 * Loads the block's script.
 */
function enqueue_book_block_script(): void {
	enqueue_script( 'book/book-block/editor', array( 'flyleafCardDesigns' => card_designs() ) );
}

/**
 * Loads the block's styles in the editor's canvas.
 */
function enqueue_book_block_styles(): void {
	if ( is_admin() ) {
		enqueue_style( 'book/book-block/book.css' );
		enqueue_style( 'book/book-block/editor/book-edit.css' );
	}
}

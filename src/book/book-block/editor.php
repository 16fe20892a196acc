<?php
/**
 * Loads the Book block in the editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Book_Block;

use WP_Block_Patterns_Registry;

use function Flyleaf\Book\Blocks\contains_card;
use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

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

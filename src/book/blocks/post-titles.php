<?php
/**
 * Sets a post's title in the blocks that show one: escaped, and a review's subtitle smaller or not at all.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Book;
use WP_Block_Supports;

use function Flyleaf\Book\is_review;
use function Flyleaf\Book\split_title;
use function Flyleaf\Book\title_html;
use function Flyleaf\Shared\enqueue_style;

use const Flyleaf\Shared\Text\INERT_ENTITIES;

/**
 * Loads the stylesheet everywhere. Nearly every page has a title, and instant search can bring a long one to any.
 */
function load_title_style(): void {
	enqueue_style( 'book/css/title.css' );
}

/**
 * Marks up a title in a Post Title block, and shortens it in a link to another post.
 *
 * @param mixed $title The title, as HTML, before core curls its quotes.
 */
function format_post_title( mixed $title, mixed $post_id = 0 ): mixed {
	$block = WP_Block_Supports::$block_to_render['blockName'] ?? '';
	if ( ! is_string( $title ) || ! in_array( $block, array( 'core/post-title', 'core/post-navigation-link', 'core/latest-posts' ), true ) ) {
		return $title;
	}

	list( $main, $separator, $subtitle ) = split_post_title( $title, (int) $post_id );

	return 'core/post-title' === $block ? title_html( $main, $separator, $subtitle ) : $main;
}

/**
 * Splits a review's title where its book's subtitle begins. Other posts have none: "Wrap-up: May" is one title.
 *
 * @param string $html The title.
 * @return array{string, string, string} The main title, the separator and the subtitle, as HTML.
 */
function split_post_title( string $html, int $post_id ): array {
	$whole = array( $html, '', '' );
	$book  = Book::of_post( $post_id );
	// Blanks of the same length keep the offsets, and hide a colon in an attribute.
	$blank_tag = fn( string $part ) => str_starts_with( $part, '<' ) ? str_repeat( "\0", strlen( $part ) ) : $part;
	$text      = implode( array_map( $blank_tag, wp_html_split( $html ) ) );
	if ( '' === split_title( $text )[1] || ! $book->exists() ) {
		return $whole;
	}

	// Words may come before the book's title, such as "Friday read:" or core's "Private:".
	$start = book_title_offset( $html, $book );
	if ( null === $start ) {
		return $whole;
	}

	list( $main, $subtitle ) = split_title( substr( $text, $start ), (string) $book->get( 'series' ) );
	if ( '' === $subtitle ) {
		return $whole;
	}

	$end  = $start + strlen( $main );
	$from = strlen( $html ) - strlen( $subtitle );

	return array(
		force_balance_tags( substr( $html, 0, $end ) ),
		substr( $html, $end, $from - $end ),
		force_balance_tags( substr( $html, $from ) ),
	);
}

/**
 * Where a book's title begins in its post's.
 *
 * @param string $html The post's title.
 * @return int|null Null if the post's title does not name the book.
 */
function book_title_offset( string $html, Book $book ): ?int {
	$main  = $book->split_title()[0];
	$names = null === $book->get( 'title' )
		? array( get_post_field( 'post_title', $book->post_id, 'raw' ) )
		: array( $main, htmlspecialchars( $main, ENT_NOQUOTES ) );

	foreach ( $names as $name ) {
		$offset = stripos( $html, $name );
		if ( false !== $offset ) {
			return $offset;
		}
	}

	return null;
}

/**
 * Stops a review's title from running as a shortcode or an embed in any block. It may come from an imported file.
 *
 * @param mixed $title The title, as HTML.
 */
function escape_review_title( mixed $title, mixed $post_id = 0 ): mixed {
	$escaped = is_string( $title ) && WP_Block_Supports::$block_to_render ? strtr( $title, INERT_ENTITIES ) : $title;

	return $escaped !== $title && is_review( (int) $post_id ) ? $escaped : $title;
}

<?php
/**
 * The Reading List block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Reading_List;

use Flyleaf\Book\Book;
use Flyleaf\Query\Loops\Page;

use function Flyleaf\Book\Blocks\cover_figure;
use function Flyleaf\Book\field_html;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\title_html;
use function Flyleaf\Query\Loops\is_period_list;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\Text\escape_text;

use const Flyleaf\Book\Blocks\COVER_CLASS;

/**
 * Renders the block.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 * @param string               $content    Its inner blocks, such as a heading. They are hidden with an empty list.
 */
function render( array $attributes, string $content ): string {
	// Below a loop that only the first page has, it is one more section of that page. The editor's preview has no loops.
	$is_section = Page::current()->previous?->has( 'hideOnPaged' );
	$excluded   = $is_section ? Page::current()->shown() : $attributes['exclude'] ?? array();

	// A statistics bar has led here, and these books are not among those that it counts.
	$books = is_period_list() ? array() : listed_books( $attributes['status'], (int) $attributes['limit'], $excluded );
	if ( ! $books ) {
		return '';
	}

	enqueue_style( 'browse/reading-list/reading-list.css' );
	$class = 'flyleaf-reading-list' . ( $is_section ? ' is-on-first-page' : '' );

	return sprintf(
		'<div %s>%s<ul class="flyleaf-reading-list__books">%s</ul></div>',
		get_block_wrapper_attributes( array( 'class' => $class ) ),
		$content,
		implode( array_map( book_html( ... ), $books ) )
	);
}

/**
 * One book: its cover, its title without a subtitle, its author and its series.
 */
function book_html( Book $book ): string {
	$title   = '<bdi>' . title_html( escape_text( $book->split_title()[0] ) ) . '</bdi>';
	$details = '';
	foreach ( array_intersect_key( fields(), array_flip( array( 'author', 'series' ) ) ) as $field ) {
		$html     = field_html( $book, $field );
		$details .= null === $html ? '' : " <small><bdi>$html</bdi></small>";
	}

	return sprintf(
		'<li>%s<div><cite>%s</cite>%s</div></li>',
		// The title beside it says the same.
		cover_figure( $book, 'class="wp-block-post-featured-image ' . COVER_CLASS . '" aria-hidden="true"', 'medium' ),
		'' === $book->url ? $title : sprintf( '<a href="%s">%s</a>', esc_url( $book->url ), $title ),
		$details
	);
}

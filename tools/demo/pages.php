<?php
/**
 * Builds the demo's pages and lists from the theme's patterns.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

/**
 * A pattern's markup, as inserting it would leave it.
 *
 * @param string $slug The pattern's slug, without the theme's prefix.
 * @param string $day  The day on which it is inserted, since some patterns keep their month or year.
 */
function pattern( string $slug, string $day = 'now' ): string {
	$backdate = fn( string $date, string $format ): string => gmdate( $format, (int) strtotime( $day ) );

	add_filter( 'wp_date', $backdate, PHP_INT_MAX, 2 );
	ob_start();
	require get_theme_file_path( "patterns/$slug.php" );
	remove_filter( 'wp_date', $backdate, PHP_INT_MAX );

	return trim( (string) ob_get_clean() );
}

/**
 * A Book block, as the editor saves it.
 *
 * @param array{review?: string, book?: array<string, mixed>, words?: string} $item   A review's slug, or a book's fields.
 * @param string                                                              $design A card's slug.
 */
function book_block( array $item, string $design ): string {
	$post_id = isset( $item['review'] ) ? find_post( $item['review'], 'post' ) : 0;
	$book    = $item['book'] ?? array(
		'title'  => get_post_field( 'post_title', $post_id, 'raw' ),
		'author' => get_post_meta( $post_id, 'flyleaf_book_author', true ),
	);

	return get_comment_delimited_block_content(
		'flyleaf/book',
		array_filter( array( 'postId' => $post_id ) ) + compact( 'book' ),
		sprintf(
			'<div class="wp-block-flyleaf-book"><p><cite>%s</cite> – %s</p><div hidden>%s</div>%s</div>',
			esc_html( $book['title'] ),
			esc_html( $book['author'] ),
			pattern( $design ),
			isset( $item['words'] ) ? paragraph( $item['words'] ) : ''
		)
	);
}

/**
 * A pattern of empty Book blocks, filled in.
 *
 * @param array<array{review?: string, book?: array<string, mixed>, words?: string}> $items  As for book_block().
 * @param string                                                                     $design A card's slug.
 */
function book_list( string $slug, array $items, string $design ): string {
	$group = array_values( wp_list_filter( parse_blocks( pattern( $slug ) ), array( 'blockName' => 'core/group' ) ) )[0];
	$books = implode( array_map( fn( array $item ) => book_block( $item, $design ), $items ) );

	return get_comment_delimited_block_content( 'core/group', $group['attrs'], trim( (string) $group['innerContent'][0] ) . "$books</div>" );
}

/**
 * A Reading List under a heading.
 */
function reading_list( string $status, string $heading ): string {
	$markup = '<h2 class="wp-block-heading is-style-section">' . esc_html( $heading ) . '</h2>';

	return get_comment_delimited_block_content( 'flyleaf/reading-list', compact( 'status' ), get_comment_delimited_block_content( 'core/heading', array( 'className' => 'is-style-section' ), $markup ) );
}

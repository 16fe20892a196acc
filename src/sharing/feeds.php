<?php
/**
 * Fits a review for a feed, in HTML that mail and feed readers keep. It gets its cover, author and rating, and a link
 * in place of each spoiler, which mail and many readers would show unfolded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use Flyleaf\Book\Book;
use WP_Post;

use function Flyleaf\Book\Blocks\has_spoiler;
use function Flyleaf\Book\Blocks\is_spoiler;
use function Flyleaf\Book\Blocks\needs_card;
use function Flyleaf\Book\field_text;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\is_review;
use function Flyleaf\Book\is_visible_review;
use function Flyleaf\Shared\Text\add_directions;
use function Flyleaf\Shared\Text\escape_text;

use const Flyleaf\Book\Blocks\SPOILER_CLASS;

/**
 * Adds the hooks that only a feed needs.
 */
function prepare_feed(): void {
	if ( ! is_feed() ) {
		return;
	}

	use_plain_blocks( true );
	add_filter( 'content_pagination', __NAMESPACE__ . '\join_pages', 10, 2 );
	// After an unwritten spoiler has been hidden.
	add_filter( 'render_block', __NAMESPACE__ . '\link_spoiler', 11, 2 );
	add_filter( 'get_post_metadata', __NAMESPACE__ . '\link_spoiler_footnotes', 10, 3 );
	// Before plugins add their headers and footers.
	add_filter( 'the_content_feed', __NAMESPACE__ . '\feed_content', 5 );
	add_filter( 'the_excerpt_rss', __NAMESPACE__ . '\feed_summary', 5 );
}

/**
 * Puts a whole review in the feed. Core sends only the first page, which may lack the card or end inside a spoiler.
 *
 * @param string[] $pages The post's pages.
 * @return string[]
 */
function join_pages( array $pages, WP_Post $post ): array {
	return count( $pages ) > 1 && ( is_review( $post->ID ) || str_contains( $post->post_content, SPOILER_CLASS ) ) ? array( implode( "\n\n", $pages ) ) : $pages;
}

/**
 * Adds a card to the full text of a review that has none, as the template does on the site.
 */
function feed_content( mixed $html ): mixed {
	$post_id = (int) get_the_ID();

	return is_string( $html ) ? add_directions( ( needs_card( $post_id ) ? plain_card( $post_id ) : '' ) . plain_markup( $html ) ) : $html;
}

/**
 * Adds the card to a review's excerpt. Beside the full text, readers show an excerpt as one line, so there it gets only the facts.
 */
function feed_summary( mixed $excerpt ): mixed {
	$post = get_post();
	if ( ! $post || ! is_string( $excerpt ) || ! is_visible_review( $post->ID ) ) {
		return $excerpt;
	}

	if ( ! get_option( 'rss_use_excerpt' ) ) {
		return implode( SEPARATOR, without_empty( array( encode( with_book_facts( '', $post ) ), $excerpt ) ) );
	}

	return add_directions( plain_card( $post->ID ) . wpautop( $excerpt ) );
}

/**
 * A review's cover, then a line for each fact. The disclosure goes wherever the review does.
 */
function plain_card( int $post_id ): string {
	$book  = Book::of_post( $post_id );
	$facts = book_facts( $book );
	$field = fn( string $name ): string => isset( fields()[ $name ] ) ? (string) field_text( $book, fields()[ $name ] ) : '';
	$lines = without_empty( array( $facts['byline'] ?? '', $field( 'series' ), $facts['rating'] ?? '', $facts['status'] ?? '', $field( 'source' ) ) );

	return plain_cover( $book, (string) get_permalink( $post_id ) ) . ( $lines ? '<p>' . implode( "<br />\n", array_map( escape_text( ... ), $lines ) ) . "</p>\n" : '' );
}

/**
 * Replaces a spoiler as it renders, which also finds those in synced patterns.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function link_spoiler( mixed $html, array $parsed ): mixed {
	if ( '' === $html || ! is_spoiler( $parsed ) ) {
		return $html;
	}

	// Inside a Book block the global post is that book's review, but `$id` is still the loop's.
	$link = spoiler_link( (int) ( $GLOBALS['id'] ?? 0 ) );

	return 'core/list-item' === $parsed['blockName'] ? "<li>$link</li>" : "<p>$link</p>";
}

/**
 * Replaces each footnote to a spoiler. Core keeps footnotes in meta, and prints them after the text.
 *
 * @param mixed $value Non-null to use instead of the stored value.
 */
function link_spoiler_footnotes( mixed $value, int $post_id, mixed $key ): mixed {
	$post  = 'footnotes' === $key && null === $value ? get_post( $post_id ) : null;
	$copy  = $post && has_spoiler( $post->post_content ) ? public_copy( $post, is_spoiler( ... ) ) : null;
	$notes = $copy ? json_decode( get_post_meta( $post_id )['footnotes'][0] ?? '', true ) : null;
	if ( ! $copy || ! is_array( $notes ) ) {
		return $value;
	}

	$replace = fn( array $note ): array => str_contains( $copy->post_content, (string) ( $note['id'] ?? '' ) ) ? $note : array( 'content' => spoiler_link( $post_id ) ) + $note;

	return array( wp_json_encode( array_map( $replace, array_filter( $notes, 'is_array' ) ) ) );
}

/**
 * The link that stands for a spoiler.
 */
function spoiler_link( int $post_id ): string {
	return sprintf( '<a href="%s"><em>%s</em></a>', esc_url( (string) get_permalink( $post_id ) ), esc_html__( 'Spoiler: read it on the website', 'flyleaf' ) );
}

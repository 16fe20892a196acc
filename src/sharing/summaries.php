<?php
/**
 * A review in a line of plain text: its rating, its author and its first words.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use Flyleaf\Book\Book;
use Flyleaf\Book\Rating_Symbol;
use WP_Post;

use function Flyleaf\Book\format_rating;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Book\status_labels;
use function Flyleaf\Shared\Text\plain_text;

const SEPARATOR = ' · ';

/**
 * A rating that needs no stylesheet: "★★★★½ (4.5 out of 5)".
 *
 * @param float $rating In quarter steps.
 */
function stars_text( float $rating ): string {
	$part  = array( '', '¼', '½', '¾' )[ (int) ( $rating * 4 ) % 4 ];
	$stars = str_repeat( Rating_Symbol::chosen()->character, (int) $rating ) . $part;

	/* translators: 1: Stars, such as ★★★★½. 2: The same rating as a number, such as 4.5. */
	return sprintf( __( '%1$s (%2$s out of 5)', 'flyleaf' ), $stars, format_rating( $rating ) );
}

/**
 * What to say of a post's book beside the post's title, as plain text.
 *
 * @return array<string, string> Any of `rating`, `status` and `byline`. Empty if the visitor may not see the book.
 */
function book_facts( Book $book ): array {
	$rating = $book->get( 'rating' );
	$author = (string) $book->get( 'author' );
	$title  = (string) $book->get( 'title' );
	$title  = plain_post_title( $book->post_id ) === $title ? '' : $title;

	$facts = array(
		'rating' => null === $rating ? '' : stars_text( (float) $rating ),
		'status' => status_labels()[ (string) $book->get( 'status' ) ] ?? '',
		'byline' => match ( true ) {
			'' === $author => $title,
		/* translators: %s: A book's author. */
		'' === $title  => sprintf( __( 'by %s', 'flyleaf' ), $author ),
		/* translators: 1: A book's title. 2: Its author. */
		default        => sprintf( __( '%1$s by %2$s', 'flyleaf' ), $title, $author ),
		},
	);

	return without_empty( $facts );
}

/**
 * Puts a post's book facts before some plain text.
 */
function with_book_facts( string $text, WP_Post $post ): string {
	return implode( SEPARATOR, without_empty( array( ...book_facts( Book::of_post( $post->ID ) ), $text ) ) );
}

/**
 * A post's description for a shared link, as plain text.
 */
function post_description( WP_Post $post ): string {
	return with_book_facts( shorten_excerpt( get_the_excerpt( opening( $post ) ) ), $post );
}

/**
 * A copy of a post that ends once there is enough text for a description. Core renders every block for an excerpt.
 */
function opening( WP_Post $post ): WP_Post {
	// A shortcode that hides text may close further down.
	$blocks = '' !== $post->post_excerpt || str_contains( $post->post_content, '[/' ) ? array() : parse_blocks( $post->post_content );
	$length = 0;

	foreach ( $blocks as $index => $block ) {
		// A paragraph with attributes may be a spoiler, or hidden.
		$length += 'core/paragraph' === $block['blockName'] && ! $block['attrs'] ? mb_strlen( plain_text( $block['innerHTML'] ) ) : 0;
		if ( $length > DESCRIPTION_LENGTH ) {
			$copy               = clone $post;
			$copy->post_content = serialize_blocks( array_slice( $blocks, 0, (int) $index + 1 ) );

			return $copy;
		}
	}

	return $post;
}

/**
 * Adds the book facts to a description that a plugin made from its template. One that is only the excerpt is replaced by ours.
 *
 * @param string $description As HTML.
 * @return string HTML.
 */
function extend_description( string $description, WP_Post $post ): string {
	$is_excerpt = str_starts_with( alphanumerics( get_the_excerpt( $post ) ), alphanumerics( $description ) );

	return encode( $is_excerpt || reveals_spoiler( $description, $post ) ? post_description( $post ) : with_book_facts( plain_text( $description ), $post ) );
}

/**
 * Escapes plain text. Unlike esc_html(), this keeps a typed "&amp;", and unlike escape_text() it leaves URLs readable.
 */
function encode( string $text ): string {
	return htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE );
}

/**
 * Removes empty strings, but not "0".
 *
 * @template Key of array-key
 * @param array<Key, string> $texts Any strings.
 * @return array<Key, string>
 */
function without_empty( array $texts ): array {
	return array_filter( $texts, fn( string $text ) => '' !== $text );
}

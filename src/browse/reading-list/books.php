<?php
/**
 * Finds the books of a Reading List.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Reading_List;

use Flyleaf\Book\Book;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\cover_image_id;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_restricted;
use function Flyleaf\Query\filter_books;
use function Flyleaf\Query\Loops\post_ids;
use function Flyleaf\Shared\prime_posts;

/**
 * The books with a status, newest first and each once. Every visitor gets the same ones, unless a plugin hides some.
 *
 * @param int[] $excluded Posts to leave out.
 * @return Book[]
 */
function listed_books( string $status, int $limit, array $excluded ): array {
	$args = array(
		'post_type'           => 'post',
		'post_status'         => array( 'publish', 'draft' ),
		'orderby'             => array(
			'date' => 'DESC',
			'ID'   => 'DESC',
		),
		'nopaging'            => true,
		'no_found_rows'       => true,
		'ignore_sticky_posts' => true,
	);

	$found = array_diff( post_ids( filter_books( $args, 'status', array( $status ) ) ), $excluded );

	// A to-read shelf can hold thousands, so load only as many as it takes.
	$books = array();
	foreach ( array_chunk( $found, max( 5, $limit ) ) as $ids ) {
		prime_posts( $ids );
		foreach ( array_filter( array_map( public_book( ... ), $ids ) ) as $book ) {
			// A plugin may have copied the post to revise it.
			$books[ implode( "\n", array( $book->title(), $book->get( 'author' ), $book->get( 'series_position' ) ) ) ] ??= $book;
		}
		if ( count( $books ) >= $limit ) {
			break;
		}
	}

	return array_slice( array_values( $books ), 0, $limit );
}

/**
 * What anyone may know of a post's book, if anything. The query is not trusted with this, since plugins can widen it.
 */
function public_book( int $post_id ): ?Book {
	$post = get_post( $post_id );
	if ( ! $post || '' !== $post->post_password || '' === book_title( $post_id ) || is_restricted( $post_id ) ) {
		return null;
	}
	if ( 'publish' === $post->post_status ) {
		return Book::of_post( $post_id, (string) get_permalink( $post ) );
	}

	// Otherwise a contributor could put text on the site without anyone's approval.
	if ( 'draft' !== $post->post_status || ! user_can( (int) $post->post_author, 'publish_post', $post_id ) ) {
		return null;
	}

	return Book::of_values(
		array(
			'title'           => book_title( $post_id ),
			'author'          => get_field( $post_id, 'author' ),
			'series'          => get_field( $post_id, 'series' ),
			'series_position' => get_field( $post_id, 'series_position' ),
			'cover_id'        => cover_image_id( $post_id ),
			'cover_url'       => get_field( $post_id, 'cover_url' ),
		)
	);
}

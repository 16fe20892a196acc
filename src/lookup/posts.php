<?php
/**
 * Writes look-up results to saved reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup;

use Flyleaf\Book\Field;
use WP_Error;

use function Flyleaf\Book\cover_image_id;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\image_shape;
use function Flyleaf\Book\is_audiobook;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Library\fire_save_hooks;
use function Flyleaf\Library\Rest\can_edit_review;
use function Flyleaf\Lookup\Service\find_books;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\prime_posts;
use function Flyleaf\Shared\Text\name_key;

/**
 * Looks up several posts' ISBNs at once, and stores what each post lacks.
 *
 * @param int[] $post_ids The posts.
 * @return list<array<string, mixed>> Each post's `id`, the names of the fields `filled`, and any `error`.
 */
function fill_posts( array $post_ids ): array {
	$isbns = array_map( __NAMESPACE__ . '\isbn_to_look_up', array_combine( $post_ids, $post_ids ) );
	$books = find_books( array_filter( $isbns, 'is_string' ) );

	$rows = array();
	foreach ( $isbns as $id => $isbn ) {
		$book    = is_string( $isbn ) ? $books[ $isbn ] : $isbn;
		$outcome = $book instanceof WP_Error ? $book : fill_post( $id, $isbn, $book );
		$failed  = $outcome instanceof WP_Error;
		$rows[]  = array(
			'id'     => $id,
			'filled' => $failed ? array() : $outcome,
			'error'  => $failed ? array(
				'code'    => $outcome->get_error_code(),
				'message' => $outcome->get_error_message(),
			) : null,
		);
	}

	return $rows;
}

/**
 * A post's ISBN, or why it cannot be looked up.
 */
function isbn_to_look_up( int $post_id ): string|WP_Error {
	if ( ! can_edit_review( $post_id ) ) {
		return new WP_Error( 'flyleaf_cannot_edit', __( 'This review is gone, or you are not allowed to edit it.', 'flyleaf' ) );
	}

	$isbn = get_field( $post_id, 'isbn' );

	return is_string( $isbn ) ? $isbn : new WP_Error( 'flyleaf_lookup_no_isbn', __( 'This review has no ISBN.', 'flyleaf' ) );
}

/**
 * Fills a post's empty fields, unless its ISBN is no longer the one that was looked up.
 *
 * @param mixed                           $isbn The ISBN that was looked up.
 * @param array<string, string|int|float> $book What was found.
 * @return string[]|WP_Error The names of the fields filled.
 */
function fill_post( int $post_id, mixed $isbn, array $book ): array|WP_Error {
	// Someone may have saved the post during the request.
	reload_post( $post_id );
	if ( get_field( $post_id, 'isbn' ) !== $isbn ) {
		return new WP_Error( 'flyleaf_lookup_changed', __( 'The ISBN changed during the look-up. Try again.', 'flyleaf' ) );
	}

	return fill_empty_fields( $post_id, $book );
}

/**
 * Reads a post and its fields afresh.
 */
function reload_post( int $post_id ): void {
	clean_post_cache( $post_id );
	prime_posts( array( $post_id ) );
}

/**
 * Stores the values that a post has none for.
 *
 * @param array<string, string|int|float> $book What was found.
 * @return string[] The names of the fields filled.
 */
function fill_empty_fields( int $post_id, array $book ): array {
	// A number in one series says nothing about another.
	$series = get_field( $post_id, 'series' );
	if ( null !== $series && name_key( (string) $series ) !== name_key( (string) ( $book['series'] ?? '' ) ) ) {
		unset( $book['series_position'] );
	}
	// Listening to a book reads no pages.
	if ( is_audiobook( (string) get_field( $post_id, 'format' ), null !== get_field( $post_id, 'duration' ) ) ) {
		unset( $book['length'] );
	}
	// The post title already serves as the book title.
	if ( '' !== plain_post_title( $post_id ) ) {
		unset( $book['title'] );
	}

	$filled = array();
	foreach ( $book as $name => $value ) {
		$add = fn() => add_post_meta( $post_id, Field::META_PREFIX . $name, wp_slash( (string) $value ), true );
		// `$unique` checks the database, so an existing value is never overwritten.
		if ( check_queries( $add ) ) {
			$filled[] = $name;
		}
	}

	if ( $filled ) {
		fire_save_hooks( $post_id );
	}

	return $filled;
}

/**
 * Makes an image a post's featured image if it has none. Beside a banner, or if it would be one, it becomes `cover_id`.
 *
 * @return string|null `featured`, `cover_id`, or null if the post was left as it is.
 */
function use_as_cover( int $post_id, int $attachment_id ): ?string {
	if ( ! has_post_thumbnail( $post_id ) && 'wide' !== image_shape( $attachment_id ) ) {
		$used_as = check_queries( fn() => set_post_thumbnail( $post_id, $attachment_id ) ) ? 'featured' : null;
	} else {
		$choose  = fn() => update_post_meta( $post_id, Field::META_PREFIX . 'cover_id', $attachment_id );
		$used_as = ! cover_image_id( $post_id ) && check_queries( $choose ) ? 'cover_id' : null;
	}

	if ( $used_as ) {
		fire_save_hooks( $post_id );
	}

	return $used_as;
}

<?php
/**
 * The REST routes that look up a book, search for one, and fill reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup;

use WP_Error;
use WP_REST_Request;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\describe_valid_value;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Library\Rest\can_edit_review;
use function Flyleaf\Lookup\Service\find_books;
use function Flyleaf\Lookup\Service\search_by_isbn;
use function Flyleaf\Lookup\Service\search_by_words;
use function Flyleaf\Shared\register_endpoint;

/**
 * Mirrored by BATCH_SIZE in api.ts.
 */
const MAX_POSTS = 20;

/**
 * Registers the routes. All are POST, as each may send a request to another site.
 */
function register_lookup_routes(): void {
	$post_id    = array(
		'type'    => 'integer',
		'minimum' => 1,
	);
	$isbn       = field_arg_schema( 'isbn' ) + array( 'required' => true );
	$text       = array(
		'type'      => 'string',
		'required'  => true,
		'maxLength' => 300,
	);
	$ids        = array(
		'type'     => 'array',
		'required' => true,
		'minItems' => 1,
		'maxItems' => MAX_POSTS,
		'items'    => $post_id,
	);
	$cover_args = array(
		'id'      => $post_id,
		'url'     => field_arg_schema( 'cover_url' ),
		// Lets the editor pass a title that is not saved yet.
		'title'   => array( 'type' => 'string' ),
		'feature' => array(
			'type'    => 'boolean',
			'default' => true,
		),
	);
	$can_save   = fn( $request ): bool => current_user_can( 'upload_files' ) && can_edit_review( $request['id'] );
	$fill       = fn( $request ): array => fill_posts( $request['ids'] );

	register_endpoint( 'POST', '/lookup', 'edit_posts', rest_find_book( ... ), compact( 'isbn' ) );
	register_endpoint( 'POST', '/lookup/search', 'edit_posts', rest_search_books( ... ), compact( 'text' ) );
	// Each post is also checked separately, so that one refusal does not fail the rest.
	register_endpoint( 'POST', '/lookup/posts', 'edit_posts', $fill, compact( 'ids' ) );
	register_endpoint( 'POST', '/lookup/posts/(?P<id>[1-9]\d*)/cover', $can_save, rest_save_cover( ... ), $cover_args );
}

/**
 * The schema of a parameter that is validated like a book field.
 *
 * @return array<string, mixed>
 */
function field_arg_schema( string $name ): array {
	return array(
		'type'              => 'string',
		'sanitize_callback' => fn( mixed $value ) => parse_value( $name, $value ) ?? new WP_Error( 'flyleaf_empty_field', __( 'The value is empty.', 'flyleaf' ) ),
	);
}

/**
 * Returns a book's values without saving them.
 *
 * @return array<string, mixed>|WP_Error
 */
function rest_find_book( WP_REST_Request $request ): array|WP_Error {
	$book = find_books( array( $request['isbn'] ) )[ $request['isbn'] ];

	return $book instanceof WP_Error ? $book : array( 'book' => $book );
}

/**
 * Returns the books that match, without saving anything.
 *
 * @return array<string, mixed>|WP_Error
 */
function rest_search_books( WP_REST_Request $request ): array|WP_Error {
	$text = $request['text'];
	$isbn = normalize_isbn( $text );

	// "1984" is a title, but nine digits or more are a mistyped ISBN.
	if ( ! $isbn && preg_match( '/^\s*(?:ISBN\S*\s*)?(?:\d[\s\p{Pd}]*){9,}X?\s*$/iu', $text ) ) {
		return new WP_Error( 'flyleaf_lookup_invalid_isbn', describe_valid_value( 'isbn' ), array( 'status' => 400 ) );
	}

	$books = $isbn ? search_by_isbn( $isbn ) : search_by_words( $text );

	return $books instanceof WP_Error ? $books : array( 'books' => $books );
}

/**
 * Saves a post's cover, and uses it unless the post has one already.
 *
 * @return array<string, int|bool>|WP_Error
 */
function rest_save_cover( WP_REST_Request $request ): array|WP_Error {
	$post_id = $request['id'];
	$url     = $request['url'] ?? get_field( $post_id, 'cover_url' );
	if ( ! is_string( $url ) ) {
		return new WP_Error( 'flyleaf_cover_missing', __( 'This review has no cover image link.', 'flyleaf' ), array( 'status' => 400 ) );
	}

	$attachment_id = save_cover( $post_id, $url, $request['title'] ?? book_title( $post_id ) );
	if ( $attachment_id instanceof WP_Error ) {
		return $attachment_id;
	}

	// Somebody may have chosen an image during the download.
	reload_post( $post_id );
	$used_as = $request['feature'] ? use_as_cover( $post_id, $attachment_id ) : null;

	return array(
		'attachmentId' => $attachment_id,
		'featured'     => 'featured' === $used_as,
		'isCoverImage' => 'cover_id' === $used_as,
	);
}

<?php
/**
 * The REST route of the book search.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup;

use WP_Error;
use WP_REST_Request;

use function Flyleaf\Book\describe_valid_value;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Lookup\Service\search_by_isbn;
use function Flyleaf\Lookup\Service\search_by_words;

/**
 * Registers the route. It is POST, as it may send a request to another site.
 */
function register_search_route(): void {
	register_rest_route(
		'flyleaf/v1',
		'/lookup/search',
		array(
			'methods'             => 'POST',
			'permission_callback' => fn(): bool => current_user_can( 'edit_posts' ),
			'callback'            => __NAMESPACE__ . '\rest_search_books',
			'args'                => array(
				'text' => array(
					'type'      => 'string',
					'required'  => true,
					'maxLength' => 300,
				),
			),
		)
	);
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

<?php
/**
 * What a post still lacks. Adopting fills nothing else.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

use Flyleaf\Book\Field;
use WP_Post;

use function Flyleaf\Book\is_review;
use function Flyleaf\Book\plain_post_title;

/**
 * Keeps the values whose fields are empty. A stored value that is not valid is still the owner's.
 *
 * @param array<string, string|int|float> $book Values by field name.
 * @return array<string, string|int|float>
 */
function only_empty_fields( int $post_id, array $book ): array {
	return array_filter( $book, fn( string $name ) => ! metadata_exists( 'post', $post_id, Field::META_PREFIX . $name ), ARRAY_FILTER_USE_KEY );
}

/**
 * The values worth storing. The title field is for a book whose title is not the post's, but a review needs at least one field.
 *
 * @param array<string, string|int|float> $book Values by field name.
 * @return array<string, string|int|float>
 */
function values_to_store( int $post_id, array $book ): array {
	$book = only_empty_fields( $post_id, $book );
	if ( plain_post_title( $post_id ) === ( $book['title'] ?? null ) && ( count( $book ) > 1 || is_review( $post_id ) ) ) {
		unset( $book['title'] );
	}

	return $book;
}

/**
 * Whether a post may be given genres: it has none yet, and its address does not depend on them. Or it is not a post yet.
 */
function takes_genres( WP_Post $post ): bool {
	// A password does not hide categories.
	if ( '' !== $post->post_password ) {
		return false;
	}

	return 'post' !== $post->post_type
		|| ( ! str_contains( (string) get_option( 'permalink_structure' ), '%category%' ) && ! array_diff( category_ids( $post->ID ), array( (int) get_option( 'default_category' ) ) ) );
}

/**
 * A post's categories. Unlike get_the_category(), it does not ask whether its type has any.
 *
 * @return int[]
 */
function category_ids( int $post_id ): array {
	$ids = wp_get_object_terms( $post_id, 'category', array( 'fields' => 'ids' ) );

	return is_array( $ids ) ? wp_parse_id_list( $ids ) : array();
}

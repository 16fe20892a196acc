<?php
/**
 * Who may adopt what, and which of a post's values adopting may fill.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

use Flyleaf\Book\Field;
use WP_Post;

use function Flyleaf\Book\is_review;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Library\Terms\terms_of_post;

/**
 * Adopting reads and changes the whole site, so it is for editors and administrators.
 */
function can_adopt(): bool {
	return current_user_can( 'edit_others_posts' );
}

/**
 * Whether the user may adopt one post. With its plugin off, a type has no capabilities to check.
 */
function can_adopt_post( WP_Post $post ): bool {
	return ( 'post' === $post->post_type || current_user_can( 'publish_posts' ) )
		&& ( post_type_exists( $post->post_type ) ? current_user_can( 'edit_post', $post->ID ) : current_user_can( 'edit_private_posts' ) );
}

/**
 * Whether the user may read a meta key's values. Plugins hide theirs behind an underscore, and some are secrets.
 */
function can_map_key( string $meta_key ): bool {
	return ! is_protected_meta( $meta_key, 'post' ) || current_user_can( 'manage_options' );
}

/**
 * Keeps the values whose fields are empty. A stored value that is not valid is still the owner's.
 *
 * @param array<string, string|int|float> $book Values by field name.
 * @return array<string, string|int|float>
 */
function only_empty_fields( int $post_id, array $book ): array {
	$is_empty = fn( string $name ) => ! metadata_exists( 'post', $post_id, Field::META_PREFIX . $name );

	return array_filter( $book, $is_empty, ARRAY_FILTER_USE_KEY );
}

/**
 * The values worth storing. The title field is for a book whose title is not the post's, but a review needs at least one field.
 *
 * @param array<string, string|int|float> $book Values by field name.
 * @return array<string, string|int|float>
 */
function values_to_store( int $post_id, array $book ): array {
	$book          = only_empty_fields( $post_id, $book );
	$repeats_title = plain_post_title( $post_id ) === ( $book['title'] ?? null );
	if ( $repeats_title && ( count( $book ) > 1 || is_review( $post_id ) ) ) {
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
	if ( 'post' !== $post->post_type ) {
		return true;
	}

	return ! str_contains( (string) get_option( 'permalink_structure' ), '%category%' )
		&& ! array_diff( terms_of_post( $post->ID, 'category' ), array( (int) get_option( 'default_category' ) ) );
}

<?php
/**
 * Reads the book that a post reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use function Flyleaf\Shared\as_anonymous;
use function Flyleaf\Shared\Text\plain_text;

/**
 * One field of a post. Call can_see_fields() before showing it to anyone.
 *
 * @return string|int|float|null Null if it is empty.
 */
function get_field( int $post_id, string $name ): string|int|float|null {
	return stored_value( $name, get_post_meta( $post_id, Field::META_PREFIX . $name, true ) );
}

/**
 * What a field's meta means. A value that is not valid counts as empty.
 */
function stored_value( string $name, mixed $stored ): string|int|float|null {
	$value = '' === $stored ? null : parse_value( $name, $stored );

	return is_wp_error( $value ) ? null : $value;
}

/**
 * Whether a post has any book field.
 */
function is_review( int $post_id ): bool {
	return has_any_field( fn( string $name ) => get_field( $post_id, $name ) );
}

/**
 * The rule for what is a review.
 *
 * @param callable(string): mixed $read Gives a post's field by name, or null.
 */
function has_any_field( callable $read ): bool {
	foreach ( fields( needs_labels: false ) as $field ) {
		if ( null !== $read( $field->name ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Whether a post's book is still ahead of its reader.
 */
function is_unread( int $post_id ): bool {
	return in_array( get_field( $post_id, 'status' ), UNREAD_STATUSES, true );
}

/**
 * Whether the current visitor may see a post's book fields.
 *
 * @param bool $has_password Whether the request itself carries the post's password, as over REST.
 */
function can_see_fields( int $post_id, bool $has_password = false ): bool {
	$post    = $post_id > 0 ? get_post( $post_id ) : null;
	$can_see = $post
		&& ( $has_password || ! post_password_required( $post ) )
		&& ( is_post_publicly_viewable( $post ) || current_user_can( 'read_post', $post_id ) );

	return $can_see && ! is_restricted( $post_id );
}

/**
 * Whether a plugin hides a post's book fields from the current visitor.
 */
function is_restricted( int $post_id ): bool {
	/**
	 * Filters whether the current visitor may see the book fields of a post that WordPress lets them read.
	 *
	 * @param bool $can_see True.
	 * @param int  $post_id The post.
	 */
	return ! apply_filters( 'flyleaf_can_see_fields', true, $post_id );
}

/**
 * The same for someone who has no account and no cookies.
 */
function is_restricted_to_visitors( int $post_id ): bool {
	return has_filter( 'flyleaf_can_see_fields' ) && as_anonymous( fn() => is_restricted( $post_id ) );
}

/**
 * Whether a post is a review whose fields the current visitor may see.
 */
function is_visible_review( int $post_id ): bool {
	return is_review( $post_id ) && can_see_fields( $post_id );
}

/**
 * Whether anyone may see a post's book. A plugin may share a post while its writer, who sees more, is logged in.
 */
function is_public_post( int $post_id ): bool {
	return is_post_publicly_viewable( $post_id )
		&& '' === get_post_field( 'post_password', $post_id, 'raw' )
		&& ! is_restricted_to_visitors( $post_id );
}

/**
 * Whether a post is a review that anyone may see.
 */
function is_public_review( int $post_id ): bool {
	return is_review( $post_id ) && is_public_post( $post_id );
}

/**
 * The meta keys of the searchable fields.
 *
 * @return list<string>
 */
function searchable_meta_keys(): array {
	return array_map( fn( Field $field ) => $field->meta_key(), array_values( array_filter( fields(), fn( Field $field ) => $field->searchable ) ) );
}

/**
 * The book's title as plain text: its own field, or else the post's title.
 */
function book_title( int $post_id ): string {
	return (string) ( get_field( $post_id, 'title' ) ?? plain_post_title( $post_id ) );
}

/**
 * The post's title as plain text.
 */
function plain_post_title( int $post_id ): string {
	return plain_text( get_post( $post_id )->post_title ?? '' );
}

/**
 * Returns a title, or "Untitled" if it is empty, so that a link to its post has text.
 */
function title_or_untitled( string $title ): string {
	return '' === $title ? __( 'Untitled', 'flyleaf' ) : $title;
}

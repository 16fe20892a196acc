<?php
/**
 * Decides which recorded pages a change makes stale.
 *
 * A cache purges the post, its archives and the home page. It cannot know that another page counts or shows the book.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use Flyleaf\Book\Change;
use WP_Post;

use function Flyleaf\Book\changes_public_review;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_public_review_save;
use function Flyleaf\Book\Names\field_of;

use const Flyleaf\Book\UNREAD_STATUSES;

/**
 * Schedules a purge when a review's fields or terms change, or a genre or a name does. A name's term only follows a field.
 */
function purge_for_change( Change $change ): void {
	$ids = $change->post_ids;

	$affects_all_reviews = match ( $change->kind ) {
		Change::TERM       => 'post_tag' !== $change->taxonomy,
		Change::POST_TERMS => ! field_of( $change->taxonomy ) && changes_public_review( $change ),
		default            => changes_public_review( $change ),
	};

	if ( $affects_all_reviews ) {
		schedule_purge( recorded_pages() );
	}
	// A revision gets a copy of every field.
	if ( Change::FIELD !== $change->kind || 'revision' === $change->post_type ) {
		return;
	}
	if ( 1 === count( $ids ) ) {
		purge_for_book( $ids[0] );
	}
	if ( 'status' === $change->field ) {
		schedule_purge( recorded_pages( READING_LIST_PAGES_OPTION ) );
	}
}

/**
 * Schedules a purge when a public review is saved, published or unpublished.
 */
function purge_for_status( string $status, string $previous, WP_Post $post ): void {
	if ( is_public_review_save( $status, $previous, $post ) ) {
		schedule_purge( recorded_pages() );
	}
}

/**
 * Schedules a purge when a save changes what other pages show of a post. Its text does not count: a draft is saved every minute.
 *
 * @param WP_Post|null $before The post as it was, unless it is new.
 */
function purge_for_save( int $post_id, WP_Post $post, mixed $is_update, ?WP_Post $before = null ): void {
	$shown = fn( ?WP_Post $version ) => array( $version?->post_status, $version?->post_title, $version?->post_password, $version?->post_author, $version?->post_name );

	if ( 'post' === $post->post_type && $shown( $post ) !== $shown( $before ) ) {
		purge_for_book( $post_id );
	}
}

/**
 * Schedules a purge when a featured image changes, since it may be the cover.
 */
function purge_for_image( mixed $meta_id, mixed $post_id, mixed $meta_key ): void {
	if ( '_thumbnail_id' === $meta_key && $post_id ) {
		purge_for_book( (int) $post_id );
	}
}

/**
 * Schedules a purge of the pages that show one post's book.
 */
function purge_for_book( int $post_id ): void {
	$is_listed = in_array( get_field( $post_id, 'status' ), UNREAD_STATUSES, true );

	schedule_purge( array( ...pages_showing( $post_id ), ...( $is_listed ? recorded_pages( READING_LIST_PAGES_OPTION ) : array() ) ) );
}

/**
 * Resets the lists when a template changes, since a block may have been taken out.
 */
function reset_pages( Change $change ): void {
	if ( ! in_array( $change->post_type, array( 'wp_template', 'wp_template_part' ), true ) ) {
		return;
	}

	foreach ( array( PAGES_OPTION, READING_LIST_PAGES_OPTION ) as $option ) {
		if ( in_array( WHOLE_SITE, recorded_pages( $option ), true ) ) {
			purge_pages( recorded_pages( $option ) );
			delete_option( $option );
		}
	}
}

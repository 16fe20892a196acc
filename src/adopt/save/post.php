<?php
/**
 * Adopts one post, and undoes that.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Save;

use Flyleaf\Adopt\Record;
use Flyleaf\Adopt\Source;
use Flyleaf\Book\Field;
use WP_Error;
use WP_Post;

use function Flyleaf\Adopt\can_adopt_post;
use function Flyleaf\Adopt\takes_genres;
use function Flyleaf\Adopt\values_to_store;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Import\Save\add_missing_meta;
use function Flyleaf\Library\Terms\terms_of_post;
use function Flyleaf\Library\Terms\uncategorized_id;

use const Flyleaf\Adopt\OLD_ADDRESS_META;

/**
 * Adopts a post, and leaves its record to be finished. It is never saved, so nothing pings, mails or federates it.
 *
 * @param array{postId: int, book: array<mixed>, genres?: string[], makePost?: bool} $row What the owner approved.
 * @return bool|WP_Error False if there was nothing to fill.
 */
function adopt_post( string $adoption_id, array $row ): bool|WP_Error {
	$post       = $row['postId'] > 0 ? get_post( $row['postId'] ) : null;
	$others     = Source::of_other_types();
	$is_scanned = $post && ( 'post' === $post->post_type || isset( $others[ $post->post_type ] ) );
	if ( ! $is_scanned || in_array( $post->post_status, array( 'trash', 'auto-draft' ), true ) ) {
		return new WP_Error( 'flyleaf_no_post', __( 'This post is no longer on your site.', 'flyleaf' ) );
	}
	if ( ! can_adopt_post( $post ) ) {
		return not_allowed();
	}

	$book = parse_approved_values( $row['book'] );
	if ( is_wp_error( $book ) ) {
		return $book;
	}

	foreach ( Record::of_post( $post->ID ) as $record ) {
		// The answer to an earlier request was lost.
		if ( $record->is_done && $record->adoption_id === $adoption_id ) {
			return true;
		}
		// A killed request's work is done again from the start.
		if ( ! $record->is_done ) {
			return undo_post( $post, $record ) && $record->delete() ? adopt_post( $adoption_id, $row ) : not_saved();
		}
	}

	$source = $others[ $post->post_type ] ?? null;
	if ( $source && empty( $row['makePost'] ) ) {
		return new WP_Error( 'flyleaf_not_a_post', __( 'This review is not a post, and you have not agreed to make it one.', 'flyleaf' ) );
	}

	$book = values_to_store( $post->ID, $book );
	if ( ! $book && ! $source ) {
		return false;
	}

	$record = plan( $adoption_id, $post, $book, $row['genres'] ?? array() );

	return apply( $post, $record, $source ) ? true : not_saved();
}

/**
 * Validates a row's values, and drops the empty ones.
 *
 * @param array<mixed> $values By field name.
 * @return array<string, string|int|float>|WP_Error
 */
function parse_approved_values( array $values ): array|WP_Error {
	$book = array();
	foreach ( $values as $name => $value ) {
		$parsed = parse_value( (string) $name, $value );
		if ( is_wp_error( $parsed ) ) {
			return $parsed;
		}
		$book += null === $parsed ? array() : array( (string) $name => $parsed );
	}

	return $book;
}

/**
 * Decides what to change. Every post needs a category.
 *
 * @param array<string, string|int|float> $book   The fields to fill.
 * @param string[]                        $genres The names of its genres.
 */
function plan( string $adoption_id, WP_Post $post, array $book, array $genres ): Record {
	$is_post  = 'post' === $post->post_type;
	$default  = array( (int) get_option( 'default_category' ) );
	$wanted   = $genres && takes_genres( $post ) ? genre_ids( $genres ) : array();
	$current  = $wanted || ! $is_post ? terms_of_post( $post->ID, 'category' ) : $default;
	$no_genre = $wanted ? array_intersect( $current, array( uncategorized_id() ) ) : array();

	return new Record(
		$adoption_id,
		$post->ID,
		(string) current_time( 'Y-m-d\TH:i:s' ),
		$book,
		added: array_values( array_diff( $wanted || $current ? $wanted : $default, $current ) ),
		removed: array_values( array_diff( $no_genre, $wanted ) ),
		moved_from: $is_post ? null : array(
			'type' => $post->post_type,
			'slug' => $post->post_name,
		)
	);
}

/**
 * Makes a record's changes.
 *
 * @param Source|null $source Its plugin, if it is not a post yet.
 * @return bool False if the database or a plugin refused. The post is then as it was.
 */
function apply( WP_Post $post, Record $record, ?Source $source ): bool {
	if ( ! $record->save() ) {
		return false;
	}

	$is_saved = ! $source || make_post( $post, $source );
	if ( $is_saved ) {
		change_categories( $post->ID, $record->added, $record->removed );
		$keys = array_map( fn( string $name ) => Field::META_PREFIX . $name, array_keys( $record->book ) );
		add_missing_meta( $post->ID, array_combine( $keys, $record->book ) );
	}

	if ( $is_saved && count( unchanged_fields( $record ) ) === count( $record->book ) ) {
		return true;
	}

	if ( undo_post( get_post( $post->ID ) ?? $post, $record ) ) {
		$record->delete();
	}

	return false;
}

/**
 * Reverses a record's changes, however many of them were made. A field that has been edited since stays.
 */
function undo_post( WP_Post $post, Record $record ): bool {
	foreach ( unchanged_fields( $record ) as $name ) {
		if ( ! delete_post_meta( $post->ID, Field::META_PREFIX . $name ) ) {
			return false;
		}
	}

	$has_others = $record->removed && ! $record->moved_from
		&& array_diff( terms_of_post( $post->ID, 'category' ), $record->added );
	change_categories( $post->ID, $has_others ? array() : $record->removed, $record->added );
	delete_unused_genres( $record->added );

	if ( $record->moved_from ) {
		if ( ! change_type( $post, $record->moved_from['type'], $record->moved_from['slug'] ) ) {
			return false;
		}
		delete_post_meta( $post->ID, OLD_ADDRESS_META );
	}

	return true;
}

/**
 * The names of a record's fields that hold its values.
 *
 * @return string[]
 */
function unchanged_fields( Record $record ): array {
	$is_same = fn( mixed $value, string $name ) => (string) get_field( $record->post_id, $name ) === (string) $value;

	return array_keys( array_filter( $record->book, $is_same, ARRAY_FILTER_USE_BOTH ) );
}

/**
 * The error for a write that failed.
 */
function not_saved(): WP_Error {
	return new WP_Error( 'flyleaf_not_saved', __( 'The changes could not be saved. Try again.', 'flyleaf' ) );
}

/**
 * The error for a post that the user may not adopt or restore.
 */
function not_allowed(): WP_Error {
	return new WP_Error( 'flyleaf_cannot_edit', __( 'You are not allowed to edit this post.', 'flyleaf' ) );
}

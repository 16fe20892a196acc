<?php
/**
 * Saves a row as a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Save;

use Flyleaf\Book\Field;
use Flyleaf\Import\Row;
use WP_Error;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\image_shape;
use function Flyleaf\Import\new_guid;

use const Flyleaf\Book\HAND_WRITTEN_META;
use const Flyleaf\Book\IMPORT_META;
use const Flyleaf\Import\KEY_META;

/**
 * Creates a row's post.
 *
 * @param string $status `draft` or `publish`.
 */
function create_post( Row $row, string $status, string $import_id ): int|WP_Error {
	$terms = term_ids( $row );
	$post  = array(
		'guid'          => new_guid( $row->key(), $row->content ),
		'post_title'    => $row->post_title(),
		'post_content'  => $row->content,
		'post_category' => $terms['category'],
		'tags_input'    => $terms['post_tag'],
	) + status_and_date( $row, $status );

	if ( $row->post ) {
		$post += array(
			'post_name'      => $row->post['slug'],
			'post_excerpt'   => $row->post['excerpt'],
			'post_password'  => $row->post['password'],
			'comment_status' => $row->post['allowsComments'] ? 'open' : 'closed',
		);
	}

	$id = wp_insert_post( wp_slash( $post ), true, false ); // @phpstan-ignore argument.type (wp_slash() keeps the array's shape, but its stub does not say so.)
	if ( is_wp_error( $id ) ) {
		return $id;
	}

	if ( ! empty( $row->post['isSticky'] ) && current_user_can( 'edit_others_posts' ) ) {
		stick_post( $id );
	}
	add_missing_meta( $id, post_meta( $row, $import_id ) );
	wp_after_insert_post( $id, false, null );

	return $id;
}

/**
 * Completes a post whose import crashed. Adds missing terms and meta, and overwrites nothing.
 *
 * @param Row $row What it was being made from.
 */
function finish_post( int $post_id, Row $row, string $import_id ): int {
	foreach ( term_ids( $row ) as $taxonomy => $ids ) {
		wp_add_object_terms( $post_id, $ids, $taxonomy );
	}
	if ( ! has_category( '', $post_id ) ) {
		wp_set_post_categories( $post_id );
	}
	add_missing_meta( $post_id, post_meta( $row, $import_id ) );

	return $post_id;
}

/**
 * Adds the meta that a post lacks, with one query per key; `meta_input` takes three.
 *
 * @param array<string, string|int|float> $meta Values by key.
 */
function add_missing_meta( int $post_id, array $meta ): void {
	foreach ( array_diff_key( $meta, (array) get_post_meta( $post_id ) ) as $key => $value ) {
		add_post_meta( $post_id, $key, wp_slash( (string) $value ) );
	}
}

/**
 * The post's status and date, as wp_insert_post() takes them.
 *
 * @param string $chosen `draft` or `publish`.
 * @return array{post_status: string, post_date: string, post_date_gmt: string}
 */
function status_and_date( Row $row, string $chosen ): array {
	$status = post_status( $row, $chosen );
	// An empty date means now. Only Flyleaf's own export can schedule a post.
	$date = $row->post ? $row->date : min( $row->date, (string) current_time( 'mysql' ) );
	// Publishing resets the date of a draft that has no GMT date. That is right only for a review still to be written.
	$is_floating = '' === $date || ( 'draft' === $status && $row->is_unread() );

	return array(
		'post_status'   => $status,
		'post_date'     => $date,
		'post_date_gmt' => $is_floating ? '' : get_gmt_from_date( $date ),
	);
}

/**
 * The post's status. A post that was not public on another Flyleaf site stays that way, and a service's unread or private book is a draft.
 *
 * @param string $chosen `draft` or `publish`.
 */
function post_status( Row $row, string $chosen ): string {
	$original = $row->post['status'] ?? ( $row->is_unread() || $row->is_private ? 'draft' : $chosen );

	return 'publish' === $chosen && in_array( $original, array( 'publish', 'future', 'private', 'pending' ), true ) ? $original : 'draft';
}

/**
 * The post's meta, by key.
 *
 * @return array<string, string|int|float>
 */
function post_meta( Row $row, string $import_id ): array {
	$book = resolve_images( $row->book );
	$meta = array( KEY_META => $row->key() );

	// The title field is for a book whose title is not the post's, but a review needs at least one field.
	if ( empty( $row->post['hasBookTitle'] ) && count( $book ) > 1 ) {
		unset( $book['title'] );
	}

	$image    = $row->post['image'] ?? '';
	$image_id = '' === $image ? 0 : attachment_url_to_postid( $image );
	if ( $image_id ) {
		$meta['_thumbnail_id'] = $image_id;
	} elseif ( '' !== $image && empty( $row->post['hasBanner'] ) && ! isset( $book['cover_id'] ) ) {
		$book += array( 'cover_url' => $image );
	}

	if ( ! empty( $row->post['isHandWritten'] ) ) {
		$meta[ HAND_WRITTEN_META ] = 1;
	}

	foreach ( $book as $name => $value ) {
		$meta[ Field::META_PREFIX . $name ] = $value;
	}

	return $meta + array( IMPORT_META => $import_id );
}

/**
 * Replaces each image's URL with its attachment on this site. A cover that the site lacks becomes the cover link.
 *
 * @param array<string, string|int|float> $book A row's fields.
 * @return array<string, string|int|float>
 */
function resolve_images( array $book ): array {
	foreach ( array_intersect_key( $book, wp_list_filter( fields(), array( 'type' => 'image' ) ) ) as $name => $url ) {
		$id = attachment_url_to_postid( (string) $url );
		unset( $book[ $name ] );

		if ( image_shape( $id ) ) {
			$book[ $name ] = $id;
		} elseif ( 'cover_id' === $name ) {
			$book += array( 'cover_url' => $url );
		}
	}

	return $book;
}

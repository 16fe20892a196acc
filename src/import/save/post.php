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
use function Flyleaf\Import\mark_unedited;
use function Flyleaf\Import\new_guid;
use function Flyleaf\Library\fire_save_hooks;
use function Flyleaf\Shared\charset_of;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\storable_html;
use function Flyleaf\Shared\unstorable_characters;

use const Flyleaf\Book\HAND_WRITTEN_META;
use const Flyleaf\Book\IMPORT_META;
use const Flyleaf\Book\Names\MAX_NAME_LENGTH;
use const Flyleaf\Book\UNDATED_READ_META;
use const Flyleaf\Import\KEY_META;

/**
 * Creates a row's post.
 *
 * @param array<string, string|int|float> $meta   From post_meta().
 * @param string                          $status `draft` or `publish`.
 */
function create_post( Row $row, array $meta, References $references, string $status, string $import_id ): int|WP_Error {
	check_queries( $references->add_terms( ... ) );
	$terms = check_queries( fn() => row_term_ids( $row ) );
	$post  = array(
		'guid'          => new_guid( $row->key(), $row->content, $import_id ),
		'post_title'    => $row->post_title(),
		'post_content'  => check_queries( $references->content( ... ) ),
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

	$id = write_post( $post, fire_after_hooks: false );
	if ( ! is_wp_error( $id ) ) {
		complete_post( $id, $row, $meta, $import_id );
	}

	return $id;
}

/**
 * Completes a post whose import was cut off. Adds missing terms and meta, and overwrites nothing.
 *
 * @param Row                             $row  What it was being made from.
 * @param array<string, string|int|float> $meta From post_meta().
 */
function finish_post( int $post_id, Row $row, array $meta, string $import_id ): int {
	foreach ( check_queries( fn() => row_term_ids( $row ) ) as $taxonomy => $ids ) {
		check_queries( fn() => wp_add_object_terms( $post_id, $ids, $taxonomy ) );
	}
	check_queries( fn() => has_category( '', $post_id ) || wp_set_post_categories( $post_id ) );
	complete_post( $post_id, $row, $meta, $import_id );
	// Whatever follows a field, such as its author's page, may have been cut off too.
	fire_save_hooks( $post_id );

	return $post_id;
}

/**
 * Saves what is not in the post's own row. The import's id says that the post is whole, so it comes last.
 *
 * @param array<string, string|int|float> $meta From post_meta().
 */
function complete_post( int $post_id, Row $row, array $meta, string $import_id ): void {
	if ( ! empty( $row->post['isSticky'] ) && current_user_can( 'edit_others_posts' ) ) {
		check_queries( fn() => stick_post( $post_id ) );
	}
	check_queries( fn() => add_missing_meta( $post_id, $meta ) );

	// The owner may have saved a post that was cut off.
	if ( get_post_field( 'post_modified', $post_id ) === get_post_field( 'post_date', $post_id ) ) {
		check_queries( fn() => mark_unedited( $post_id ) );
	}
	check_queries( fn() => add_post_meta( $post_id, IMPORT_META, $import_id ) );
	wp_after_insert_post( $post_id, false, null );
}

/**
 * Inserts a post, or updates it if it has an `ID`, with every character kept.
 *
 * @param array<string, mixed> $post Not slashed.
 */
function write_post( array $post, bool $fire_after_hooks = true ): int|WP_Error {
	// This comes last, because WordPress's own filters undo the escapes in a block's attributes.
	$make_storable = static function ( array $data ): array {
		foreach ( array( 'post_title', 'post_content', 'post_excerpt' ) as $column ) {
			$data[ $column ] = wp_slash( storable_html( stripslashes( $data[ $column ] ), $column ) );
		}

		return $data;
	};
	$write         = isset( $post['ID'] ) ? wp_update_post( ... ) : wp_insert_post( ... );

	add_filter( 'wp_insert_post_data', $make_storable, PHP_INT_MAX );
	try {
		return check_queries( fn() => $write( wp_slash( $post ), true, $fire_after_hooks ) );
	} finally {
		remove_filter( 'wp_insert_post_data', $make_storable, PHP_INT_MAX );
	}
}

/**
 * Says why the values of a row that are not HTML cannot be stored, on a site whose tables are in latin1 or utf8mb3.
 *
 * @param array<string, string|int|float> $meta From post_meta().
 */
function check_plain_text( Row $row, array $meta ): ?WP_Error {
	$filings = array_column( $row->post['references'] ?? array(), 'fileUnder' );
	$names   = array_merge( $row->tags, ...$row->genres, ...$row->post['genres'] ?? array() );
	// Entities can make a term's name too long for its column.
	$is_too_long = fn( string $name ) => mb_strlen( storable_html( $name, 'name' ) ) > MAX_NAME_LENGTH;

	$columns = array(
		'meta_value'    => array( ...array_values( $meta ), ...$filings ), // phpcs:ignore WordPress.DB.SlowDBQuery -- Not a query.
		'post_password' => array( $row->post['password'] ?? '' ),
		'name'          => array_filter( $names, $is_too_long ),
	);
	foreach ( $columns as $column => $texts ) {
		$lost = unstorable_characters( implode( ' ', $texts ), $column );
		if ( $lost ) {
			/* translators: 1: Some letters or symbols. 2: A character set, such as latin1. */
			$message = __( 'Your site’s database cannot store “%1$s”, because its tables use the old character set %2$s. Ask your host to convert them to utf8mb4, then import the file again.', 'flyleaf' );

			return new WP_Error( 'flyleaf_unstorable', sprintf( $message, implode( ' ', $lost ), charset_of( $column ) ) );
		}
	}

	return null;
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
 * The post's status and date, as wp_insert_post() takes them, and a password if it needs one.
 *
 * @param string $chosen `draft` or `publish`.
 * @return array{post_status: string, post_date: string, post_date_gmt: string, post_password?: string}
 */
function status_and_date( Row $row, string $chosen ): array {
	$status = post_status( $row, $chosen );
	// An empty date means now. Only Flyleaf's own export can schedule a post.
	$date = $row->post ? $row->date : min( $row->date, (string) current_time( 'mysql' ) );
	// Publishing resets the date of a draft that has no GMT date. That is right only for a review still to be written.
	$is_floating = '' === $date || ( 'draft' === $status && $row->is_unread() );

	// Otherwise the Reading List would show the draft as soon as its writer may publish.
	$needs_password = $row->is_private && 'private' !== $status;

	return ( $needs_password ? array( 'post_password' => wp_generate_password( 20, false ) ) : array() ) + array(
		'post_status'   => $status,
		'post_date'     => $date,
		'post_date_gmt' => $is_floating ? '' : get_gmt_from_date( $date ),
	);
}

/**
 * The post's status. A post that was not public on another Flyleaf site stays that way, and a service's unread book is a draft.
 *
 * @param string $chosen `draft` or `publish`.
 */
function post_status( Row $row, string $chosen ): string {
	// Even if drafts were chosen, because the Reading List shows those.
	if ( $row->is_private ) {
		// To WordPress, making a post private is publishing it.
		return current_user_can( get_post_type_object( 'post' )->cap->publish_posts ?? 'do_not_allow' ) ? 'private' : 'draft';
	}

	$original = $row->post['status'] ?? ( $row->is_unread() ? 'draft' : $chosen );

	return 'publish' === $chosen && in_array( $original, array( 'publish', 'future', 'pending' ), true ) ? $original : 'draft';
}

/**
 * The post's meta, by key.
 *
 * @return array<string, string|int|float>
 */
function post_meta( Row $row ): array {
	$book = resolve_images( $row->book );
	$meta = array( KEY_META => $row->key() );

	// The title field is for a book whose title is not the post's, but a review needs at least one field.
	if ( empty( $row->post['hasBookTitle'] ) && count( $book ) > 1 ) {
		unset( $book['title'] );
	}

	$image    = $row->post['image'] ?? '';
	$image_id = attachment_id( $image );
	if ( $image_id ) {
		$meta['_thumbnail_id'] = $image_id;
	} elseif ( '' !== $image && empty( $row->post['hasBanner'] ) && ! isset( $book['cover_id'] ) ) {
		$book += array( 'cover_url' => $image );
	}

	$details = array(
		HAND_WRITTEN_META => (int) ( $row->post['isHandWritten'] ?? 0 ),
		UNDATED_READ_META => (int) ( $row->post['hasUndatedRead'] ?? 0 ),
		'footnotes'       => empty( $row->post['footnotes'] ) ? '' : wp_json_encode( $row->post['footnotes'] ),
	);
	$meta   += array_filter( $details );

	foreach ( $book as $name => $value ) {
		$meta[ Field::META_PREFIX . $name ] = $value;
	}

	return $meta;
}

/**
 * Replaces each image's URL with its attachment on this site. A cover that the site lacks becomes the cover link.
 *
 * @param array<string, string|int|float> $book A row's fields.
 * @return array<string, string|int|float>
 */
function resolve_images( array $book ): array {
	foreach ( array_intersect_key( $book, wp_list_filter( fields(), array( 'type' => 'image' ) ) ) as $name => $url ) {
		$id = attachment_id( (string) $url );
		unset( $book[ $name ] );

		if ( image_shape( $id ) ) {
			$book[ $name ] = $id;
		} elseif ( 'cover_id' === $name ) {
			$book += array( 'cover_url' => $url );
		}
	}

	return $book;
}

/**
 * The attachment at a URL, or 0 if it is not on this site.
 */
function attachment_id( string $url ): int {
	return '' === $url || unstorable_characters( $url, 'meta_value' ) ? 0 : attachment_url_to_postid( $url );
}

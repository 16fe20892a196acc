<?php
/**
 * Finds the reviews that have a cover, by the rule of Book\cover_image_id(), without loading them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Listing;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\has_banner;
use function Flyleaf\Book\has_book_meta_sql;
use function Flyleaf\Book\shape_of;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\select_in_chunks;

/**
 * SQL that matches when a post has a cover image, a featured image that is not a banner, or a cover link.
 */
function has_cover_sql(): string {
	global $wpdb;

	$field    = fn( string $name ): array => wp_array_slice_assoc( fields(), array( $name ) );
	$chosen   = has_book_meta_sql( $field( 'cover_id' ), "EXISTS ( SELECT 1 FROM $wpdb->posts image WHERE image.ID = book.meta_value AND SUBSTR( image.post_mime_type, 1, 6 ) = 'image/' )" );
	$featured = has_book_meta_sql( array(), '1=1', '_thumbnail_id' );

	$is_banner = in_sql( "$wpdb->posts.ID", posts_with_banner() );

	return '( ' . has_book_meta_sql( $field( 'cover_url' ) ) . " OR $chosen OR ( $featured AND NOT ( $is_banner ) ) )";
}

/**
 * The posts whose featured image is a banner.
 *
 * @return int[]
 */
function posts_with_banner(): array {
	global $wpdb;

	// Core stores an image's size first, and the rest of its metadata is kilobytes long.
	$sql = "SELECT featured.post_id, SUBSTR( image.meta_value, 1, 64 ) AS beginning FROM $wpdb->postmeta featured
		JOIN $wpdb->postmeta image ON image.post_id = featured.meta_value AND image.meta_key = '_wp_attachment_metadata'
		WHERE featured.meta_key = '_thumbnail_id'";

	$banners = array();
	foreach ( select_in_chunks( $sql, 'featured.post_id' ) as $rows ) {
		foreach ( $rows as $row ) {
			$has_size = preg_match( '/^a:\d+:\{s:5:"width";i:(\d+);s:6:"height";i:([1-9]\d*);/', (string) $row->beginning, $size );
			if ( $has_size ? 'wide' === shape_of( (int) $size[1], (int) $size[2] ) : has_banner( (int) $row->post_id ) ) {
				$banners[] = (int) $row->post_id;
			}
		}
	}

	return $banners;
}

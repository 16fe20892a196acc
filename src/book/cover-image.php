<?php
/**
 * Which uploaded image is a book's cover. Mirrors model/cover-image.ts; both must pass tests/fixtures/cover-shapes.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use function Flyleaf\Shared\check_queries;

/**
 * An attachment's meta: the address that it was downloaded from. Core's media_sideload_image() uses the same key.
 */
const SOURCE_URL_META = '_source_url';

/**
 * Classifies an image as `upright`, `square` or `wide`. A scan of a square cover is rarely exact.
 */
function shape_of( int $width, int $height ): string {
	return match ( true ) {
		$width * 10 > $height * 11 => 'wide',
		$width * 10 > $height * 8  => 'square',
		default                    => 'upright',
	};
}

/**
 * An attachment's shape. One of unknown size, such as an SVG, counts as upright.
 *
 * @return string|null Null if it is not an image.
 */
function image_shape( int $attachment_id ): ?string {
	if ( ! $attachment_id || ! str_starts_with( (string) get_post_mime_type( $attachment_id ), 'image/' ) ) {
		return null;
	}

	$size = (array) wp_get_attachment_metadata( $attachment_id );

	return empty( $size['width'] ) || empty( $size['height'] ) ? 'upright' : shape_of( (int) $size['width'], (int) $size['height'] );
}

/**
 * Whether a post's featured image is too wide to be a cover.
 */
function has_banner( int $post_id ): bool {
	return 'wide' === image_shape( (int) get_post_thumbnail_id( $post_id ) );
}

/**
 * A post's cover in the media library: `cover_id`, else a featured image that is not a banner.
 * Call can_see_fields() before showing it to anyone.
 *
 * @return int Zero if there is none. The cover is then `cover_url`, else typographic.
 */
function cover_image_id( int $post_id ): int {
	$chosen = (int) get_field( $post_id, 'cover_id' );
	if ( image_shape( $chosen ) ) {
		return $chosen;
	}

	return has_banner( $post_id ) ? 0 : (int) get_post_thumbnail_id( $post_id );
}

/**
 * The image that was downloaded to a post from an address, or 0.
 */
function saved_copy( int $post_id, string $url ): int {
	foreach ( check_queries( fn() => get_attached_media( 'image', $post_id ) ) as $image ) {
		if ( get_post_meta( $image->ID, SOURCE_URL_META, true ) === $url ) {
			return $image->ID;
		}
	}

	return 0;
}

/**
 * The featured image that a post would have with another cover link. Only a copy of its present link is replaced.
 *
 * @param int    $image_id Its featured image, or 0.
 * @param string $link     The other link. An empty one changes nothing, as owners clear a link once it is saved.
 */
function featured_image_for( int $post_id, int $image_id, string $link ): int {
	$present = (string) get_field( $post_id, 'cover_url' );
	$is_copy = $image_id && '' !== $present && get_post_meta( $image_id, SOURCE_URL_META, true ) === $present;

	return $is_copy && '' !== $link && $link !== $present ? saved_copy( $post_id, $link ) : $image_id;
}

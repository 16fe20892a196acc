<?php
/**
 * Reads an attachment's file and metadata, any of which may be missing or malformed.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Whether the file is missing. One that a plugin serves from another host is assumed to exist.
 */
function is_file_missing( int $post_id ): bool {
	$path = (string) get_attached_file( $post_id );

	return '' === $path || ( str_starts_with( file_url( $post_id ), wp_get_upload_dir()['baseurl'] ) && ! file_exists( $path ) );
}

/**
 * The file's address.
 */
function file_url( int $post_id ): string {
	return (string) wp_get_attachment_url( $post_id );
}

/**
 * The file's name.
 */
function file_name( int $post_id ): string {
	return wp_basename( (string) get_attached_file( $post_id ) );
}

/**
 * One value of the metadata, as plain text.
 *
 * @param string ...$path The keys that lead to it.
 * @return string Empty if it is missing or 0, which core stores for "unknown".
 */
function metadata( int $post_id, string ...$path ): string {
	$value = wp_get_attachment_metadata( $post_id );
	foreach ( $path as $key ) {
		$value = is_array( $value ) ? $value[ $key ] ?? null : null;
	}

	return is_scalar( $value ) && $value ? plain_text( (string) $value ) : '';
}

/**
 * The width and height in pixels, if both are known.
 *
 * @return array{int, int}|null
 */
function dimensions( int $post_id ): ?array {
	$size = array( (int) metadata( $post_id, 'width' ), (int) metadata( $post_id, 'height' ) );

	return min( $size ) > 0 ? $size : null;
}

/**
 * The caption as a block's `figcaption`, as text only.
 */
function caption_html( int $post_id ): string {
	$caption = plain_text( (string) wp_get_attachment_caption( $post_id ) );

	return '' === $caption ? '' : '<figcaption class="wp-element-caption">' . escape_text( $caption ) . '</figcaption>';
}

/**
 * The custom properties that attachment.css uses to limit the media's width.
 *
 * @param array{int, int} $size From dimensions().
 */
function size_style( array $size ): string {
	return sprintf( '--flyleaf-width:%dpx;--flyleaf-ratio:%.4F', $size[0], $size[0] / $size[1] );
}

<?php
/**
 * Reads an attachment's file and metadata, any of which may be missing or malformed.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use DateTimeZone;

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

/**
 * The details that have a value. They are an allowlist, so a photo's GPS location can never be shown.
 *
 * @return array<string, string> Plain text, by label.
 */
function details( int $post_id ): array {
	$details = array(
		__( 'Dimensions', 'flyleaf' )        => format_dimensions( $post_id ),
		__( 'Size', 'flyleaf' )              => file_size( $post_id ),
		_x( 'Type', 'of a file', 'flyleaf' ) => file_type( $post_id ),
		__( 'Duration', 'flyleaf' )          => metadata( $post_id, 'length_formatted' ),
		__( 'Artist', 'flyleaf' )            => metadata( $post_id, 'artist' ),
		__( 'Album', 'flyleaf' )             => metadata( $post_id, 'album' ),
	);

	return array_filter( array_merge( $details, photo_details( $post_id ) ), fn( string $detail ) => '' !== $detail );
}

/**
 * What the camera recorded.
 *
 * @return array<string, string> Plain text, by label.
 */
function photo_details( int $post_id ): array {
	$photo = fn( string $key ): string => metadata( $post_id, 'image_meta', $key );
	$iso   = (int) $photo( 'iso' );
	$taken = (int) $photo( 'created_timestamp' );
	// Core stores the camera's clock as if it were UTC.
	$date = $taken > 0 ? (string) wp_date( get_option( 'date_format' ), $taken, new DateTimeZone( 'UTC' ) ) : '';
	/* translators: %s: An f-number, such as 2.8. */
	$aperture = format_measurement( __( 'f/%s', 'flyleaf' ), (float) $photo( 'aperture' ) );
	/* translators: %s: A length in millimetres. */
	$focal_length = format_measurement( __( '%s mm', 'flyleaf' ), (float) $photo( 'focal_length' ) );

	return array(
		__( 'Camera', 'flyleaf' )                          => $photo( 'camera' ),
		__( 'Aperture', 'flyleaf' )                        => $aperture,
		__( 'Shutter speed', 'flyleaf' )                   => shutter_speed( (float) $photo( 'shutter_speed' ) ),
		__( 'ISO', 'flyleaf' )                             => $iso > 0 ? (string) $iso : '',
		__( 'Focal length', 'flyleaf' )                    => $focal_length,
		__( 'Date taken', 'flyleaf' )                      => $date,
		_x( 'Credit', 'who took a photograph', 'flyleaf' ) => $photo( 'credit' ),
	);
}

/**
 * The width and height, such as "800 × 600 pixels".
 */
function format_dimensions( int $post_id ): string {
	$size = array_map( 'number_format_i18n', dimensions( $post_id ) ?? array() );

	/* translators: 1: A width. 2: A height. */
	return $size ? vsprintf( __( '%1$s × %2$s pixels', 'flyleaf' ), $size ) : '';
}

/**
 * The file's size, such as "1.2 MB".
 */
function file_size( int $post_id ): string {
	$path  = (string) get_attached_file( $post_id );
	$bytes = is_file( $path ) ? wp_filesize( $path ) : (int) metadata( $post_id, 'filesize' );

	return $bytes > 0 ? (string) size_format( $bytes, (int) ( $bytes >= MB_IN_BYTES ) ) : '';
}

/**
 * The file's type for display, such as "PDF".
 */
function file_type( int $post_id ): string {
	$extension = pathinfo( file_name( $post_id ), PATHINFO_EXTENSION );

	return '' === $extension ? (string) get_post_mime_type( $post_id ) : strtoupper( $extension );
}

/**
 * Formats an exposure time: "1/250 s", or "2 s".
 */
function shutter_speed( float $seconds ): string {
	if ( $seconds > 0 && $seconds < 1 ) {
		$denominator = $seconds < 0.25 ? round( 1 / $seconds ) : format_measurement( '%s', 1 / $seconds );

		/* translators: %s: The denominator of a fraction of a second. */
		return sprintf( __( '1/%s s', 'flyleaf' ), $denominator );
	}

	/* translators: %s: A number of seconds. */
	return format_measurement( __( '%s s', 'flyleaf' ), $seconds );
}

/**
 * Formats a number with at most one decimal, and its unit.
 *
 * @param string $format With one `%s`.
 * @param float  $number Gives '' unless it is above 0.
 */
function format_measurement( string $format, float $number ): string {
	$decimals = round( $number, 1 ) === round( $number ) ? 0 : 1;

	return $number > 0 ? sprintf( $format, number_format_i18n( $number, $decimals ) ) : '';
}

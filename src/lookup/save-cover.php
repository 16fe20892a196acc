<?php
/**
 * Copies a linked cover into the media library.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup;

use WP_Error;

use function Flyleaf\Book\Blocks\cover_label;
use function Flyleaf\Book\saved_copy;
use function Flyleaf\Lookup\Service\send_rate_limited;
use function Flyleaf\Lookup\Service\service_url;
use function Flyleaf\Lookup\Service\user_agent;
use function Flyleaf\Shared\check_queries;

use const Flyleaf\Book\SOURCE_URL_META;
use const Flyleaf\Lookup\Service\TIMEOUT_SECONDS;

const MAX_COVER_BYTES  = 5 * MB_IN_BYTES;
const MIN_COVER_PIXELS = 20;
const MAX_COVER_PIXELS = 6000;

const COVER_EXTENSIONS = array(
	'image/jpeg' => 'jpg',
	'image/png'  => 'png',
	'image/gif'  => 'gif',
	'image/webp' => 'webp',
	'image/avif' => 'avif',
);

/**
 * Downloads an image and attaches it to a post, or reuses an earlier download of the same URL.
 *
 * @param string $url   An http(s) address.
 * @param string $title The book's title as plain text, or empty.
 * @return int|WP_Error The attachment.
 */
function save_cover( int $post_id, string $url, string $title ): int|WP_Error {
	$saved = saved_copy( $post_id, $url );
	if ( $saved ) {
		return $saved;
	}

	$bytes = download_cover( $url );
	if ( $bytes instanceof WP_Error ) {
		return $bytes;
	}

	require_once ABSPATH . 'wp-admin/includes/file.php';
	require_once ABSPATH . 'wp-admin/includes/image.php';
	require_once ABSPATH . 'wp-admin/includes/media.php';

	$file = wp_tempnam( 'cover' );
	file_put_contents( $file, $bytes ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A temporary file, which core then moves.
	$extension = cover_extension( $file );
	$saved     = $extension instanceof WP_Error ? $extension : attach_cover( $post_id, $title, $file, $extension );

	if ( file_exists( $file ) ) {
		wp_delete_file( $file );
	}
	if ( is_int( $saved ) ) {
		check_queries( fn() => add_post_meta( $saved, SOURCE_URL_META, wp_slash( $url ) ) );
	}

	return $saved;
}

/**
 * Downloads a file into memory.
 *
 * Core's download_url() has no size limit and, without cURL, leaves chunked-encoding markers in the file.
 */
function download_cover( string $url ): string|WP_Error {
	$max_bytes = min( MAX_COVER_BYTES, wp_max_upload_size() );
	$options   = array(
		'timeout'             => TIMEOUT_SECONDS,
		'user-agent'          => user_agent(),
		// Many of Open Library's covers redirect to archive.org. Core validates each redirect.
		'redirection'         => 5,
		// Doubled to allow for chunk markers, so that a truncated file always fails the size check.
		'limit_response_size' => 2 * $max_bytes,
	);

	$send       = fn() => wp_safe_remote_get( $url, $options );
	$is_service = str_starts_with( set_url_scheme( $url, 'https' ), set_url_scheme( service_url( 'covers' ), 'https' ) . '/' );
	$response   = $is_service ? send_rate_limited( $send ) : $send();
	if ( $is_service && $response instanceof WP_Error ) {
		return $response;
	}

	$status = wp_remote_retrieve_response_code( $response );
	if ( 200 !== $status ) {
		return new WP_Error(
			'flyleaf_cover_unreachable',
			/* translators: %s: A technical reason. */
			sprintf( __( 'The cover could not be downloaded. Check its link, or try again later. (%s)', 'flyleaf' ), $response instanceof WP_Error ? $response->get_error_message() : "HTTP $status" ),
			array( 'status' => 502 )
		);
	}

	$bytes = wp_remote_retrieve_body( $response );
	if ( strlen( $bytes ) > $max_bytes ) {
		/* translators: %s: A file size, such as "5 MB". */
		return new WP_Error( 'flyleaf_cover_too_large', sprintf( __( 'The cover is larger than %s.', 'flyleaf' ), size_format( $max_bytes ) ), array( 'status' => 422 ) );
	}

	return $bytes;
}

/**
 * Validates the image, and returns the extension for its real type.
 */
function cover_extension( string $file ): string|WP_Error {
	// PHP logs a notice about a file that is too short to have a type.
	$mime_type = filesize( $file ) >= 12 ? wp_get_image_mime( $file ) : false;
	$extension = COVER_EXTENSIONS[ (string) $mime_type ] ?? null;
	$size      = $extension ? wp_getimagesize( $file ) : false;
	if ( ! $extension || ! $size ) {
		return new WP_Error( 'flyleaf_cover_not_image', __( 'The cover link does not lead to a JPEG, PNG, GIF, WebP or AVIF image.', 'flyleaf' ), array( 'status' => 422 ) );
	}

	if ( min( $size[0], $size[1] ) < MIN_COVER_PIXELS || max( $size[0], $size[1] ) > MAX_COVER_PIXELS ) {
		/* translators: 1: The fewest pixels. 2: The most pixels. */
		return new WP_Error( 'flyleaf_cover_dimensions', sprintf( __( 'A cover needs sides of %1$d to %2$d pixels.', 'flyleaf' ), MIN_COVER_PIXELS, MAX_COVER_PIXELS ), array( 'status' => 422 ) );
	}

	return $extension;
}

/**
 * Moves a downloaded image into the media library, named after the book.
 */
function attach_cover( int $post_id, string $title, string $file, string $extension ): int|WP_Error {
	$label  = cover_label( $title );
	$upload = array(
		'name'     => urldecode( sanitize_title( "$title cover" ) ) . ".$extension",
		'tmp_name' => $file,
	);

	// A title is HTML, and alternative text is not.
	return media_handle_sideload(
		$upload,
		$post_id,
		wp_slash( htmlspecialchars( $label, ENT_NOQUOTES ) ),
		array( 'meta_input' => array( '_wp_attachment_image_alt' => wp_slash( sanitize_text_field( $label ) ) ) )
	);
}

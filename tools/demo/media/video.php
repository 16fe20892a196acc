<?php
/**
 * Makes the demo's video with GD alone: a WebP image is a key frame of WebM's codec.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

const FRAME_MS = 250;

/**
 * A WebM file in which a shelf fills with books.
 */
function shelf_video(): string {
	$frames = '';
	foreach ( range( 0, SPINES ) as $books ) {
		$webp    = encode( draw_shelf( 960, $books ), 'imagewebp' );
		$frames .= ebml( 'A3', pack( 'CnC', 0x81, $books * FRAME_MS, 0x80 ), substr( $webp, (int) strpos( $webp, 'VP8 ' ) + 8 ) );
	}

	$header = ebml( '1A45DFA3', ebml( '4282', 'webm' ), ebml( '4287', "\2" ), ebml( '4285', "\2" ) );
	$info   = ebml( '1549A966', ebml( '2AD7B1', pack( 'N', 1000000 ) ), ebml( '4489', pack( 'E', ( SPINES + 1 ) * FRAME_MS ) ) );
	$size   = ebml( 'E0', ebml( 'B0', pack( 'n', 960 ) ), ebml( 'BA', pack( 'n', 540 ) ) );
	$tracks = ebml( '1654AE6B', ebml( 'AE', ebml( 'D7', "\1" ), ebml( '73C5', "\1" ), ebml( '83', "\1" ), ebml( '86', 'V_VP8' ), $size ) );

	return $header . ebml( '18538067', $info, $tracks, ebml( '1F43B675', ebml( 'E7', "\0" ), $frames ) );
}

/**
 * An element of a WebM file.
 *
 * @param string $id       Its id in the Matroska specification, in hexadecimal.
 * @param string ...$parts Its content.
 */
function ebml( string $id, string ...$parts ): string {
	$content = implode( '', $parts );

	return hex2bin( $id ) . pack( 'N', 0x10000000 | strlen( $content ) ) . $content;
}

<?php
/**
 * Draws the demo's picture.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

use GdImage;

const SPINE_COLOURS = array( 0x7A2A26, 0x1F3D4D, 0xD2A03C, 0x1E5B55, 0x4A2D4F, 0xDCA994, 0x23242B );

const SPINES = 16;

/**
 * A shelf of books, in a 16:9 frame.
 *
 * @param int $width In pixels.
 * @param int $books How many stand on it, up to SPINES.
 * @phpstan-param positive-int $width
 */
function draw_shelf( int $width, int $books = SPINES ): GdImage {
	$image = imagecreatetruecolor( $width, max( 1, intdiv( $width * 9, 16 ) ) );
	// Measured in hundredths of the width.
	$box = fn( int $colour, float ...$edges ) => imagefilledrectangle( $image, ...array( ...array_map( fn( float $edge ) => (int) ( $edge * $width / 100 ), $edges ), $colour ) );

	$box( 0xE4DAC7, 0, 0, 100, 57 );
	$box( 0xC9B28F, 7, 48, 93, 49.5 );
	$box( 0x5B4029, 6, 46, 94, 48 );

	for ( $book = 0, $left = 11; $book < $books; $book++, $left = $right + 0.25 ) {
		$right = $left + 3.6 + $book * 7 % 4 * 0.7;
		$top   = 11 + $book * 5 % 7 * 1.3;
		$box( SPINE_COLOURS[ $book * 3 % 7 ], $left, $top, $right, 46 );
		$box( 0xF1E3BD, $left + 0.8, $top + 5, $right - 0.8, $top + 10 + $book % 3 );
		foreach ( array( $top + 2, $top + 2.8, 43, 43.8 ) as $band ) {
			$box( 0xE6C87D, $left, $band, $right, $band + 0.2 );
		}
	}

	return $image;
}

/**
 * An image as the bytes of a file.
 *
 * @param GdImage  $image  The image.
 * @param callable $encode Such as imagejpeg().
 */
function encode( GdImage $image, callable $encode ): string {
	ob_start();
	$encode( $image, null, 88 );

	return (string) ob_get_clean();
}

<?php
/**
 * Makes the demo's audio.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

const SAMPLE_RATE = 11025;

/**
 * A WAV file of a few chimes.
 */
function chimes(): string {
	$samples = '';
	foreach ( array( 392.0, 494.0, 440.0, 294.0, 294.0, 440.0, 494.0, 392.0 ) as $hertz ) {
		for ( $tick = 0; $tick < SAMPLE_RATE / 2; $tick++ ) {
			$time     = $tick / SAMPLE_RATE;
			$samples .= pack( 'v', (int) ( 9000 * sin( 2 * M_PI * $hertz * $time ) * exp( -8 * $time ) ) );
		}
	}

	$chunk = fn( string $name, string $content ): string => $name . pack( 'V', strlen( $content ) ) . $content;

	return $chunk( 'RIFF', 'WAVE' . $chunk( 'fmt ', pack( 'vvVVvv', 1, 1, SAMPLE_RATE, SAMPLE_RATE * 2, 2, 16 ) ) . $chunk( 'data', $samples ) );
}

<?php
/**
 * Reads the ways in which people write a rating.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Values;

/**
 * Parts of regular expressions.
 */
const STAR       = '[★☆⭐🌟✩✭✮✯✰]';
const STAR_RUN   = STAR . '(?: ?' . STAR . ')*+(?: ?(?:[½¼¾💫✨]|1\/2|[.,](?:5|25|75))(?: ?☆)*)?';
const STAR_WORDS = '(?:stars?|sterne?n?|estrell?as?|stelle|étoiles?|sterren)\b';
const NUMBER     = '(?<![\d.,\/#\pL]|\d[-–])(?<number>\d{1,3}(?:[.,]\d{1,2})?|(?:one|two|three|four|five)\b)(?<half> ?½| 1\/2|[- ](?:and[- ]a[- ])?half)?';
const SCALE      = ' ?(?:\/|out of|of|von|sur|de|su|van) ?(?<scale>5|10|20|100|five|ten)(?:[.,]0)?(?![\d\/]|[.,]\d)';

const NUMBER_WORDS = array(
	'one'   => 1,
	'two'   => 2,
	'three' => 3,
	'four'  => 4,
	'five'  => 5,
	'ten'   => 10,
);

const PART_STARS = array(
	'½'   => 0.5,
	'💫'   => 0.5,
	'1/2' => 0.5,
	'.5'  => 0.5,
	'¼'   => 0.25,
	'.25' => 0.25,
	'¾'   => 0.75,
	'.75' => 0.75,
);

/**
 * Converts a score to five stars, to the nearest quarter.
 *
 * @return float|null Null if it is off the scale.
 */
function to_stars( float $score, float $scale ): ?float {
	return $score > 0 && $score <= $scale ? max( 0.25, round( $score / $scale * 20 ) / 4 ) : null;
}

/**
 * Counts a STAR_RUN.
 *
 * @param float $scale What it is out of, unless its hollow stars say.
 * @return float|null Null if it cannot be told. A hollow star may be full, half or empty, unless it fills up a row of five or ten.
 */
function count_stars( string $run, float $scale = 5 ): ?float {
	if ( ! preg_match( '/^(?<full>(?<star>[★⭐🌟])(?P=star)*)(?<part>[^★☆⭐🌟]*)(?<hollow>☆*)$/u', str_replace( array( ' ', ',' ), array( '', '.' ), $run ), $parts ) ) {
		return null;
	}

	$part   = '' === $parts['part'] ? 0 : PART_STARS[ $parts['part'] ] ?? null;
	$full   = strlen( $parts['full'] ) / strlen( $parts['star'] );
	$places = $full + ( $part ? 1 : 0 ) + strlen( $parts['hollow'] ) / strlen( '☆' );

	return match ( true ) {
		null === $part                            => null,
		'' === $parts['hollow']                   => to_stars( $full + $part, $scale ),
		in_array( $places, array( 5, 10 ), true ) => to_stars( $full + $part, $places ),
		default                                   => null,
	};
}

/**
 * The rating in a match of NUMBER, with or without SCALE.
 *
 * @param array<string> $parts The match.
 * @param float         $scale What it is out of, unless it says.
 */
function number_to_stars( array $parts, float $scale = 5 ): ?float {
	$number = fn( string $text ): float => NUMBER_WORDS[ strtolower( $text ) ] ?? (float) strtr( $text, ',', '.' );

	return to_stars( $number( $parts['number'] ) + ( empty( $parts['half'] ) ? 0 : 0.5 ), empty( $parts['scale'] ) ? $scale : $number( $parts['scale'] ) );
}

/**
 * Reads a stored rating: "3.5", "7/10", "87%", "★★★½" or "three-half-stars".
 *
 * @param float $scale What a bare number is out of.
 * @return float|false|null Null if it means unrated, false if it cannot be read.
 */
function read_rating( string $text, float $scale ): float|false|null {
	$text = (string) preg_replace( array( '/\x{FE0F}/u', '/^(\d+[.,]\d\d)\d+$/' ), array( '', '$1' ), $text );

	return match ( true ) {
		1 === preg_match( '/^(?:-1|0(?:[.,]0*)?|no[- ]rating|unrated)$/i', $text ) => null,
		1 === preg_match( '/^half[- ]star$/i', $text )                     => 0.5,
		1 === preg_match( '/^' . STAR_RUN . '$/u', $text )                 => count_stars( $text ) ?? false,
		1 === preg_match( '/^' . NUMBER . ' ?%$/u', $text, $parts )        => number_to_stars( $parts, 100 ) ?? false,
		1 === preg_match( '/^' . NUMBER . '(?:' . SCALE . ')?(?:[- ]?' . STAR_WORDS . ')?$/iu', $text, $parts ) => number_to_stars( $parts, $scale ) ?? false,
		default                                                            => false,
	};
}

<?php
/**
 * Seeded randomness for property tests.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * Gives the same throws for the same seed, whatever else draws random numbers.
 */
final class Dice {

	/**
	 * Starts a sequence.
	 *
	 * @param int $state The seed.
	 */
	public function __construct( private int $state ) {}

	/**
	 * A whole number.
	 *
	 * @param int $min The lowest.
	 * @param int $max The highest.
	 */
	public function between( int $min, int $max ): int {
		$this->state = (int) hexdec( substr( md5( (string) $this->state ), 0, 12 ) );

		return $min + $this->state % ( $max - $min + 1 );
	}

	/**
	 * One of some values.
	 *
	 * @param array $values The values.
	 */
	public function pick( array $values ) {
		return array_values( $values )[ $this->between( 0, count( $values ) - 1 ) ];
	}

	/**
	 * Some pieces of text, joined.
	 *
	 * @param string[] $pieces    What to pick from.
	 * @param int      $most      How many at most.
	 * @param string   $separator What joins them.
	 */
	public function text( array $pieces, int $most, string $separator = '' ): string {
		return implode( $separator, array_map( fn() => $this->pick( $pieces ), range( 1, $this->between( 1, $most ) ) ) );
	}
}

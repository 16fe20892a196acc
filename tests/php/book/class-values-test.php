<?php
/**
 * Field values are checked and normalised.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

use function Flyleaf\Book\add_check_digit;
use function Flyleaf\Book\describe_valid_value;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Book\parse_input;
use function Flyleaf\Book\parse_value;

/**
 * Field values are checked and normalised.
 */
class Values_Test extends Test_Case {

	/**
	 * The cases that the browser's parser passes give the same here.
	 */
	public function test_shared_cases() {
		$cases = $this->fixture( 'book-values' );
		add_filter( 'flyleaf_book_fields', fn() => array_map( fn( $type ) => compact( 'type' ), array_column( $cases, 'type', 'type' ) ) );

		foreach ( $cases as $case ) {
			$parsed = parse_value( $case['type'], $case['input'] );
			$this->assertSame( wp_json_encode( isset( $case['invalid'] ) ? 'invalid' : $case['value'] ), wp_json_encode( is_wp_error( $parsed ) ? 'invalid' : $parsed ), wp_json_encode( $case ) );
		}
	}

	/**
	 * Typed text reads as a stored value does, except in the cases that say otherwise.
	 */
	public function test_shared_cases_as_typed() {
		$cases = $this->fixture( 'book-values' );
		$types = array_column( $cases, 'type', 'type' );
		add_filter( 'flyleaf_book_fields', fn() => array_map( fn( $type ) => compact( 'type' ), $types ) );

		foreach ( $cases as $case ) {
			$error    = array( 'error' => describe_valid_value( $case['type'] ) );
			$expected = $case['typed'] ?? ( isset( $case['invalid'] ) ? $error : array( 'value' => $case['value'] ) );
			$value    = parse_input( $case['type'], (string) $case['input'] );
			$actual   = is_wp_error( $value ) ? array( 'error' => $value->get_error_message() ) : compact( 'value' );
			$this->assertSame( wp_json_encode( $expected ), wp_json_encode( $actual ), wp_json_encode( $case ) );
		}
	}

	/**
	 * An ISBN survives any hyphenation, and one wrong digit is caught.
	 */
	public function test_isbn_properties() {
		$random = new Dice( 13 );
		for ( $run = 0; $run < 300; $run++ ) {
			$isbn  = add_check_digit( '978' . sprintf( '%09d', $random->between( 0, 999999999 ) ) );
			$typed = implode( '', array_map( fn( $digit ) => $digit . $random->pick( array( '', '', '-', ' ' ) ), str_split( $isbn ) ) );
			$this->assertSame( $isbn, normalize_isbn( $typed ) );

			$place          = $random->between( 0, 12 );
			$isbn[ $place ] = (string) ( ( (int) $isbn[ $place ] + $random->between( 1, 9 ) ) % 10 );
			$this->assertNull( normalize_isbn( $isbn ) );
		}
	}

	/**
	 * Values that are not text are refused.
	 */
	public function test_values_that_are_not_text_are_refused() {
		foreach ( array( array( 'a' ), true, "\xC3\x28" ) as $value ) {
			$this->assertInstanceOf( \WP_Error::class, parse_value( 'author', $value ) );
		}
	}
}

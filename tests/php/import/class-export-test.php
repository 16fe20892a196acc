<?php
/**
 * The export file.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Import\Export\csv_lines;
use function Flyleaf\Import\Export\export_url;
use function Flyleaf\Import\Export\send_export;

/**
 * The export file.
 */
final class Export_Test extends Test_Case {

	/**
	 * The export's rows, by column name.
	 */
	private function export(): array {
		$lines  = array_map( fn( $line ) => str_getcsv( rtrim( $line ), ',', '"', '' ), iterator_to_array( csv_lines(), false ) );
		$header = array( 'post_title', ...array_slice( array_shift( $lines ), 1 ) );

		return array_map( fn( $cells ) => array_combine( $header, $cells ), $lines );
	}

	/**
	 * Nothing in it runs as a formula.
	 */
	public function test_guards_formulas(): void {
		$this->log_in_as( 'editor' );
		$this->create_review(
			array(
				'author'    => '@ustin',
				'series'    => '+1',
				'year'      => -700,
				'format'    => "'=x",
				'publisher' => "'Tis",
			),
			array(
				'post_title'   => '=1+1',
				'post_content' => "\t=2",
			)
		);

		$row = $this->export()[0];

		$this->assertSame(
			array( "'=1+1", "'@ustin", "'+1", "'-700", "''=x", "'Tis", "'\t=2" ),
			array_map( fn( $name ) => $row[ $name ], array( 'post_title', 'book_author', 'book_series', 'book_year', 'book_format', 'book_publisher', 'post_content' ) )
		);
	}

	/**
	 * It holds reviews alone, with fields that plugins add, and only those that the user wrote or may edit.
	 */
	public function test_what_it_holds(): void {
		add_filter( 'flyleaf_book_fields', fn( $fields ) => $fields + array( 'narrator' => array() ) );
		$this->create_post();
		$this->create_review( array( 'narrator' => 'Theirs' ), array( 'post_status' => 'private' ) );
		$this->create_review( array( 'narrator' => 'Trashed' ), array( 'post_status' => 'trash' ) );
		$this->log_in_as( 'contributor' );
		$this->create_review( array( 'narrator' => 'Own' ) );

		$this->assertSame( array( 'Own' ), array_column( $this->export(), 'book_narrator' ) );
		$this->log_in_as( 'editor' );
		$this->assertSame( array( 'Theirs', 'Own' ), array_column( $this->export(), 'book_narrator' ) );
	}

	/**
	 * A subscriber is refused, even with a valid nonce.
	 */
	public function test_refuses_a_subscriber(): void {
		$this->log_in_as( 'subscriber' );
		$this->go_to( '/?' . wp_parse_url( export_url(), PHP_URL_QUERY ) );

		$this->expectExceptionMessage( 'not allowed to export' );
		send_export();
	}
}

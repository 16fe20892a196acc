<?php
/**
 * What the tests of each release's stored data share.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests\Site;

use Flyleaf\Query\Loops\Page;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\Import\Export\csv_lines;

/**
 * Each test starts with a release's rows in the database.
 */
abstract class Stored_Data_Case extends Test_Case {

	/**
	 * The folder in tests/fixtures.
	 */
	protected const RELEASE = '';

	/**
	 * Loads the fixture.
	 */
	protected function setUp(): void {
		$args = array( static::RELEASE );
		require __DIR__ . '/../../fixtures/load.php';
	}

	/**
	 * The path of one of the fixture's files.
	 *
	 * @param string $name Its name.
	 */
	protected function path( string $name ): string {
		return __DIR__ . '/../../fixtures/' . static::RELEASE . "/$name";
	}

	/**
	 * Compares today's export with the release's, in the columns that it had.
	 *
	 * @param int $reviews How many rows there are.
	 */
	protected function assert_exports_as_before( int $reviews ): void {
		wp_set_current_user( 1 );
		add_filter( 'wp_get_attachment_url', fn( string $url ) => str_replace( home_url(), 'https://reviews.example', $url ) );

		$then = $this->columns( implode( '', file( $this->path( 'export.csv' ) ) ) );
		$now  = $this->columns( implode( '', iterator_to_array( csv_lines(), false ) ) );

		$this->assertCount( $reviews, $then['post_title'] );
		$this->assertEquals( $then, array_intersect_key( $now, $then ) );
	}

	/**
	 * Renders a page as a new request would.
	 *
	 * @param string $url Its path.
	 */
	protected function open( string $url ): string {
		Page::restart();

		return $this->render_page( $url );
	}

	/**
	 * Finds text inside the elements that have a class.
	 *
	 * @param string $html       A page.
	 * @param string $class_name The class.
	 * @param string $xpath      What to find; by default, post titles.
	 * @return string[]
	 */
	protected function within( string $html, string $class_name, string $xpath = '//h2' ): array {
		return $this->select( $html, "//*[contains(concat(' ', @class, ' '), ' $class_name ')]$xpath" );
	}

	/**
	 * An export's cells, by column name.
	 *
	 * @param string $csv The file.
	 * @return array<string, string[]>
	 */
	private function columns( string $csv ): array {
		$rows = array_map( fn( string $line ) => str_getcsv( $line, ',', '"', '' ), explode( "\r\n", trim( $csv, "\u{FEFF}\r\n" ) ) );

		return array_combine( array_shift( $rows ), array_map( null, ...$rows ) );
	}
}

<?php
/**
 * Tests of a library with more reviews than a request selects at once.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Import\Export\csv_lines;

use const Flyleaf\Book\IMPORT_META;
use const Flyleaf\Import\GUID_PREFIX;
use const Flyleaf\Import\IDS_AT_ONCE;

/**
 * Each task still reaches every review.
 */
final class Import_Large_Test extends Import_Case {

	private const COUNT = IDS_AT_ONCE + 5;

	/**
	 * Writes one author's imported reviews with SQL, which is much faster than importing them.
	 */
	protected function setUp(): void {
		global $wpdb;

		parent::setUp();
		wp_set_current_user( 1 );

		$text = "'', '', '', '', ''";
		$post = fn( int $number ) => "( 'Book $number', '" . GUID_PREFIX . "$number', $text )";
		$meta = array(
			IMPORT_META           => self::FIRST,
			'flyleaf_book_author' => 'Jane Austen',
		);

		// phpcs:disable WordPress.DB -- Only this test's own values.
		foreach ( array_chunk( range( 1, self::COUNT ), 200 ) as $numbers ) {
			$wpdb->query(
				"INSERT INTO $wpdb->posts
				( post_title, guid, post_content, post_excerpt, to_ping, pinged, post_content_filtered )
				VALUES " . implode( ',', array_map( $post, $numbers ) )
			);
		}
		foreach ( $meta as $key => $value ) {
			$wpdb->query(
				"INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value )
				SELECT ID, '$key', '$value' FROM $wpdb->posts WHERE post_title LIKE 'Book %'"
			);
		}
		// phpcs:enable
	}

	/**
	 * Every answer counts all that is left.
	 *
	 * @testWith ["/flyleaf/v1/imports/first-import", "count"]
	 *           ["/flyleaf/v1/adoption/scan", "scanned"]
	 */
	public function test_a_route_goes_through_them_in_several_requests( string $route, string $count ): void {
		$done  = 0;
		$after = 0;
		while ( null !== $after ) {
			$page  = $this->rest( 'GET', $route, compact( 'after' ) )->get_data();
			$done += $page[ $count ];
			$after = $page['next'];

			$this->assertLessThanOrEqual( IDS_AT_ONCE, $page[ $count ] );
			$this->assertSame( self::COUNT - $done, $page['remaining'] );
		}

		$this->assertSame( self::COUNT, $done );
	}

	/**
	 * All of them share the rows' author.
	 */
	public function test_the_oldest_and_the_newest_are_matched(): void {
		$rows = array_map( fn( int $number ) => $this->row( array( 'title' => "Book $number" ) ), array( 1, self::COUNT ) );

		$this->assertSame( array( 'existing', 'existing' ), array_column( $this->import( $rows, import_id: self::SECOND ), 'result' ) );
	}

	/**
	 * The header is a line too.
	 */
	public function test_all_are_exported(): void {
		$this->assertSame( self::COUNT + 1, iterator_count( csv_lines() ) );
	}
}

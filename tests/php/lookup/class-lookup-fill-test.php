<?php
/**
 * Tests of filling saved reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\get_field;

require_once __DIR__ . '/class-open-library-case.php';

/**
 * The bulk look-up adds, and never overwrites.
 */
final class Lookup_Fill_Test extends Open_Library_Case {

	private const ISBN    = '9780141439518';
	private const UNKNOWN = '9780000000002';
	private const RECORDS = array(
		self::ISBN => array(
			'title'           => 'Persuasion',
			'authors'         => array( array( 'name' => 'O\'Hara \\ "Jo" <b>' ) ),
			'number_of_pages' => 249,
		),
	);

	/**
	 * Fills posts.
	 *
	 * @param int ...$ids The posts.
	 * @return array For each, the fields filled or the error's code.
	 */
	private function fill( int ...$ids ): array {
		$rows = $this->rest( 'POST', '/flyleaf/v1/lookup/posts', compact( 'ids' ) )->get_data();

		return array_map( fn( $row ) => $row['error']['code'] ?? $row['filled'], $rows );
	}

	/**
	 * Creates a review of the book that the mock knows.
	 *
	 * @param array $post As for create_post().
	 */
	private function known_review( array $post = array() ): int {
		return $this->create_review( array( 'isbn' => self::ISBN ), $post );
	}

	/**
	 * One request serves all, and each row has its own outcome.
	 */
	public function test_fills_only_what_is_empty(): void {
		$this->play( self::RECORDS );
		$bare     = $this->known_review();
		$untitled = $this->known_review(
			array(
				'post_title'   => '',
				'post_content' => 'Good.',
			)
		);
		$started  = $this->known_review( array( 'meta_input' => array( 'flyleaf_book_author' => 'Mine' ) ) );

		$this->assertSame(
			array( array( 'author', 'length' ), array( 'title', 'author', 'length' ), array( 'length' ), 'flyleaf_lookup_not_found', 'flyleaf_lookup_no_isbn' ),
			$this->fill( $bare, $untitled, $started, $bare, $this->create_review( array( 'isbn' => self::UNKNOWN ) ), $this->create_post() )
		);
		$this->assertSame( 'O\'Hara \\ "Jo" <b>', get_field( $bare, 'author' ) );
		$this->assertSame( 249, get_field( $started, 'length' ) );
		$this->assertSame( array( 'Mine' ), get_post_meta( $started, 'flyleaf_book_author' ) );

		$this->assertSame( array( array() ), $this->fill( $bare ) );
		$this->assertSame( array( '/api/books.json?bibkeys=ISBN:9780141439518,ISBN:9780000000002&jscmd=data' ), $this->requests() );
	}

	/**
	 * Another process writes, which leaves this one's cache out of date.
	 */
	public function test_keeps_what_is_saved_while_the_answer_is_awaited(): void {
		global $wpdb;

		$this->play( self::RECORDS );
		$edited   = $this->known_review();
		$replaced = $this->known_review();
		$writes   = array(
			$wpdb->prepare( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) VALUES ( %d, 'flyleaf_book_author', 'Mine' )", $edited ),
			$wpdb->prepare( "UPDATE $wpdb->postmeta SET meta_value = %s WHERE post_id = %d AND meta_key = 'flyleaf_book_isbn'", self::UNKNOWN, $replaced ),
		);
		add_action( 'http_api_debug', fn() => array_map( array( $wpdb, 'query' ), $writes ) );

		$this->assertSame( array( array( 'length' ), 'flyleaf_lookup_changed' ), $this->fill( $edited, $replaced ) );
		$this->assertSame( array( 'Mine' ), get_post_meta( $edited, 'flyleaf_book_author' ) );
		$this->assertNull( get_field( $replaced, 'author' ) );
	}

	/**
	 * A refusal reaches every row, and changes none.
	 */
	public function test_reports_the_service_s_failure_by_row(): void {
		$this->play( self::RECORDS, array( 'status' => 503 ) );
		$id = $this->known_review();

		$this->assertSame( array( 'flyleaf_lookup_paused', 'flyleaf_lookup_no_isbn' ), $this->fill( $id, $this->create_post() ) );
		$this->assertNull( get_field( $id, 'author' ) );
	}

	/**
	 * The ISBN of a post that the user may not edit is not sent either.
	 */
	public function test_checks_each_post(): void {
		$this->play( self::RECORDS );
		$others = $this->create_review( array( 'isbn' => self::UNKNOWN ) );
		$denied = 'flyleaf_cannot_edit';
		$filled = array( 'author', 'length' );

		$this->log_in_as( 'author' );
		$this->assertSame( array( $filled, $denied, $denied ), $this->fill( $this->known_review(), $others, 999999 ) );
		$this->log_in_as( 'contributor' );
		$this->assertSame( array( $filled, $denied ), $this->fill( $this->known_review( array( 'post_status' => 'draft' ) ), $this->known_review() ) );
		$this->log_in_as( 'administrator' );
		$this->assertSame( array( $denied ), $this->fill( $this->known_review( array( 'post_type' => 'page' ) ) ) );
		$this->assertStringNotContainsString( self::UNKNOWN, implode( ' ', $this->requests() ) );

		$max = wp_json_file_decode( dirname( __DIR__, 2 ) . '/fixtures/lookup-rules.json' )->maxPosts;
		$this->assertCount( $max, $this->fill( ...range( $others + 1000, $others + 999 + $max ) ) );
		foreach ( array( array(), array( 0 ), array( 'x' ), range( 1, $max + 1 ) ) as $ids ) {
			$this->assertSame( 400, $this->rest( 'POST', '/flyleaf/v1/lookup/posts', compact( 'ids' ) )->get_status() );
		}
		$this->log_in_as( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'POST', '/flyleaf/v1/lookup/posts', array( 'ids' => array( $others ) ) )->get_status() );
		wp_set_current_user( 0 );
		$this->assertSame( 401, $this->rest( 'POST', '/flyleaf/v1/lookup/posts', array( 'ids' => array( $others ) ) )->get_status() );
	}

	/**
	 * Caches and search plugins hear of the new fields as of a save, and the post itself stays as it was.
	 */
	public function test_plugins_hear_of_it(): void {
		$this->play( self::RECORDS );
		$id     = $this->known_review( array( 'post_content' => '<script>kept()</script>' ) );
		$before = get_post( $id )->to_array();
		$heard  = array();
		foreach ( array( 'save_post', 'wp_after_insert_post' ) as $hook ) {
			add_action(
				$hook,
				function ( $post_id ) use ( &$heard, $hook, $id ) {
					$heard = $post_id === $id ? array( ...$heard, "$hook " . get_post_meta( $id, 'flyleaf_book_length', true ) ) : $heard;
				}
			);
		}

		$this->fill( $id );
		$this->fill( $id );
		$this->assertSame( array( 'save_post 249', 'wp_after_insert_post 249' ), $heard );
		$this->assertSame( $before, get_post( $id )->to_array() );
	}
}

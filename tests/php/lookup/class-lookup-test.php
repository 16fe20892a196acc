<?php
/**
 * Tests of asking Open Library.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_REST_Response;

use function Flyleaf\Book\parse_value;
use function Flyleaf\Lookup\Service\backoff_seconds;
use function Flyleaf\Lookup\Service\find_books;
use function Flyleaf\Lookup\Service\parse_record;

require_once __DIR__ . '/class-open-library-case.php';

/**
 * What is sent, how often, and what is made of the answer.
 */
final class Lookup_Test extends Open_Library_Case {

	private const ISBN  = '9780141439518';
	private const OTHER = '9780000000002';
	private const KNOWN = array( self::ISBN => array( 'title' => 'Persuasion' ) );

	/**
	 * Looks up an ISBN.
	 *
	 * @param mixed $isbn As typed.
	 */
	private function look_up( mixed $isbn = self::ISBN ): WP_REST_Response {
		return $this->rest( 'POST', '/flyleaf/v1/lookup', compact( 'isbn' ) );
	}

	/**
	 * The edition's date is not the book's year, and only the id is taken from a cover's address.
	 */
	public function test_reads_a_record_and_names_the_theme(): void {
		$this->play(
			array(
				self::ISBN => array(
					'title'           => " Pride and\nPrejudice ",
					'authors'         => array( array( 'name' => 'Jane Austen' ), array( 'name' => 'Jane Austen' ), array( 'name' => 'Émile & Co' ) ),
					'publishers'      => array( array( 'name' => 'Penguin' ), array( 'name' => 'Viking' ) ),
					'number_of_pages' => 435,
					'publish_date'    => 'December 31, 2002',
					'identifiers'     => array( 'goodreads' => array( '1885' ) ),
					'cover'           => array( 'small' => 'https://covers.invalid/b/id/77-S.jpg' ),
				),
			)
		);

		$this->assertSame(
			array(
				'title'         => 'Pride and Prejudice',
				'author'        => 'Jane Austen, Émile & Co',
				'length'        => 435,
				'publisher'     => 'Penguin',
				'goodreads_url' => 'https://www.goodreads.com/book/show/1885',
				'cover_url'     => self::$mock . '/covers/b/id/77-L.jpg?default=false',
			),
			$this->look_up( '0-14-143951-3' )->get_data()['book']
		);
		$this->assertSame( array( '/api/books.json?bibkeys=ISBN:9780141439518&jscmd=data' ), $this->requests() );
		$this->assertSame( array( 'Flyleaf/' . wp_get_theme()->get( 'Version' ) . ' (WordPress theme; ' . home_url( '/' ) . ')' ), $this->requests( 'userAgent' ) );
	}

	/**
	 * Only an id names a cover, and -1 is the service's id for none.
	 */
	public function test_ignores_a_cover_without_an_id(): void {
		foreach ( array( '/b/isbn/9780141439518-L.jpg', '/b/id/-1-L.jpg', '/b/id/0-L.jpg' ) as $path ) {
			$this->assertSame( array(), parse_record( array( 'cover' => array( 'large' => "https://covers.invalid$path" ) ) ) );
		}
	}

	/**
	 * Whatever shape a record has, only valid values come of it.
	 */
	public function test_any_record_gives_valid_values(): void {
		$dice  = new Dice( 5 );
		$keys  = array( 0, 'name', 'goodreads', 'large' );
		$leafs = array( null, true, false, 0, -3, 12, 1.5, 1e30, '', ' ', '12', "a\0b", 'xii, 300 p.', '<b>', str_repeat( 'é', 501 ), '/b/id/9-M.jpg', array() );
		$junk  = function ( int $depth ) use ( &$junk, $dice, $keys, $leafs ) {
			return $depth ? array( $dice->pick( $keys ) => $junk( $depth - 1 ) ) : $dice->pick( $leafs );
		};

		$seen = array();
		for ( $round = 0; $round < 2000; $round++ ) {
			$parts = array_flip( array( 'title', 'authors', 'publishers', 'number_of_pages', 'identifiers', 'cover' ) );
			$book  = parse_record( $round % 10 ? array_map( fn() => $junk( $dice->between( 0, 3 ) ), $parts ) : $junk( $dice->between( 0, 2 ) ) );
			$seen += $book;
			foreach ( $book as $name => $value ) {
				$this->assertSame( $value, parse_value( $name, $value ) );
				$this->assertLessThanOrEqual( 500, mb_strlen( (string) $value ) );
			}
		}
		$this->assertCount( 6, $seen );
	}

	/**
	 * An empty answer may be an internal error, so it is not kept for long.
	 */
	public function test_remembers_a_book_for_a_week_and_a_miss_for_minutes(): void {
		$this->play( self::KNOWN );
		foreach ( array( 1, 2 ) as $attempt ) {
			$this->assertSame( 200, $this->look_up()->get_status() );
			$this->assertSame( 'flyleaf_lookup_not_found', $this->look_up( self::OTHER )->get_data()['code'] );
		}

		$times = $this->requests( 'at' );
		$this->assertCount( 2, $times );
		$this->assertGreaterThanOrEqual( 1000, $times[1] - $times[0] );
		$this->assertGreaterThan( time() + 6 * DAY_IN_SECONDS, get_option( '_transient_timeout_flyleaf_lookup_isbn_' . self::ISBN ) );
		$this->assertLessThanOrEqual( time() + 120, get_option( '_transient_timeout_flyleaf_lookup_isbn_' . self::OTHER ) );
	}

	/**
	 * Each gets a message, and is not remembered.
	 */
	public function test_malformed_answers_and_time_outs(): void {
		$this->shorten_timeouts();
		$answers = array(
			'flyleaf_lookup_malformed'   => array(
				array( 'body' => '<html>Maintenance</html>' ),
				array( 'body' => '{"ISBN:9780141439518": {"title": "Pers' ),
				array( 'body' => '' ),
				array( 'body' => 'null' ),
				array( 'body' => '[1]' ),
				array( 'body' => wp_json_encode( array( 'padding' => str_repeat( 'x', 4 * MB_IN_BYTES ) ) ) ),
				array(
					'status' => 404,
					'body'   => '{}',
				),
				array(
					'status'  => 302,
					'headers' => array( 'Location' => self::$mock . '/api/books.json' ),
				),
			),
			'flyleaf_lookup_unreachable' => array( array( 'fault' => 'hang' ), array( 'fault' => 'drop' ) ),
		);

		foreach ( $answers as $code => $group ) {
			foreach ( $group as $index => $answer ) {
				$this->play( self::KNOWN, $answer );
				$this->assertSame( $code, $this->look_up()->get_data()['code'], "Answer $index" );
				$this->assertCount( 1, $this->requests() );
				$this->skip_wait();
			}
		}
		$this->assertSame( 200, $this->look_up()->get_status() );
	}

	/**
	 * A path that the service does not serve says nothing about the book.
	 */
	public function test_a_404_is_not_a_miss(): void {
		$this->play( self::KNOWN );
		$this->assertSame( 404, wp_remote_retrieve_response_code( wp_remote_get( self::$mock . '/api/books?bibkeys=ISBN:' . self::ISBN . '&jscmd=data&format=json' ) ) );

		$moved = fn() => self::$mock . '/moved';
		add_filter( 'flyleaf_open_library_url', $moved, 20 );
		$error = $this->look_up()->get_data();
		$this->assertSame( 'flyleaf_lookup_malformed', $error['code'] );
		$this->assertStringContainsString( 'HTTP 404', $error['message'] );

		remove_filter( 'flyleaf_open_library_url', $moved, 20 );
		$this->skip_wait();
		$this->assertSame( 'Persuasion', $this->look_up()->get_data()['book']['title'] );
	}

	/**
	 * Of a blank batch, only what the service's search lacks too is a miss.
	 */
	public function test_a_blank_batch_is_checked(): void {
		$blank = array( 'body' => '{}' );
		$find  = function (): array {
			$this->skip_wait();
			return array_map( fn( $book ) => is_wp_error( $book ) ? $book->get_error_code() : $book['title'], array_values( find_books( array( self::ISBN, self::OTHER ) ) ) );
		};

		$this->play( self::KNOWN, $blank, $blank );
		$this->assertSame( array( 'flyleaf_lookup_malformed', 'flyleaf_lookup_malformed' ), $find(), 'The search failed too.' );

		$this->play( self::KNOWN, $blank );
		$this->assertSame( array( 'flyleaf_lookup_malformed', 'flyleaf_lookup_not_found' ), $find() );
		$times = $this->requests( 'at' );
		$this->assertGreaterThanOrEqual( 1000, $times[1] - $times[0] );

		$this->assertSame( array( 'Persuasion', 'flyleaf_lookup_not_found' ), $find() );
	}

	/**
	 * The service counts by the minute, and does not say how long to wait.
	 */
	public function test_waits_a_minute_when_over_the_limit(): void {
		$this->exceed_limit();

		$this->assertSame( 60, $this->look_up()->get_data()['data']['retryAfter'] );
	}

	/**
	 * Nothing is sent during a pause, which doubles until a request succeeds.
	 */
	public function test_backs_off(): void {
		$pauses = array();
		foreach ( array( 403, 429, 500, 503 ) as $status ) {
			$this->play( self::KNOWN, compact( 'status' ) );
			$pauses[] = $this->look_up()->get_data()['data']['retryAfter'];
			$this->assertSame( 'flyleaf_lookup_paused', $this->look_up( self::OTHER )->get_data()['code'] );
			$this->assertCount( 1, $this->requests() );
			$this->skip_wait();
		}
		$this->assertSame( array( 30, 60, 120, 240 ), $pauses );

		$this->assertSame( 200, $this->look_up()->get_status() );
		$this->skip_wait();
		$this->play( array(), array( 'status' => 502 ) );
		$this->assertSame( 30, $this->look_up( self::OTHER )->get_data()['data']['retryAfter'] );
		$this->assertSame( 200, $this->look_up()->get_status(), 'What is remembered is still given.' );
	}

	/**
	 * The service may say for how long.
	 */
	public function test_obeys_retry_after(): void {
		$this->play(
			array(),
			array(
				'status'  => 429,
				'headers' => array( 'Retry-After' => '600' ),
			)
		);
		$this->assertStringContainsString( 'Try again in 10 minutes.', $this->look_up()->get_data()['message'] );

		$this->assertEqualsWithDelta( 900, backoff_seconds( 1, gmdate( 'D, d M Y H:i:s \G\M\T', time() + 900 ) ), 10 );
		$this->assertSame( DAY_IN_SECONDS, backoff_seconds( 1, str_repeat( '9', 30 ) ) );
		$this->assertSame( 30, backoff_seconds( 1, 'soon' ) );
		$this->assertSame( HOUR_IN_SECONDS, backoff_seconds( 500, '' ) );
	}

	/**
	 * A process that dies holding the lock blocks the others only until it expires.
	 */
	public function test_gives_up_while_another_process_has_the_lock(): void {
		$this->play( self::KNOWN );
		add_option( 'flyleaf_lookup.lock', time(), '', false );

		$this->assertSame( 'flyleaf_lookup_busy', $this->look_up()->get_data()['code'] );
		$this->assertSame( array(), $this->requests() );
		update_option( 'flyleaf_lookup.lock', time() - MINUTE_IN_SECONDS );
		$this->assertSame( 200, $this->look_up()->get_status() );
	}

	/**
	 * Nothing is sent for a bad ISBN, or for somebody who cannot write.
	 */
	public function test_refuses_before_sending(): void {
		$this->play( self::KNOWN );
		foreach ( array( '', null, '9780141439519', self::ISBN . '&a=b', array( self::ISBN ) ) as $isbn ) {
			$this->assertSame( 400, $this->look_up( $isbn )->get_status() );
		}
		$this->log_in_as( 'subscriber' );
		$this->assertSame( 403, $this->look_up()->get_status() );
		wp_set_current_user( 0 );
		$this->assertSame( 401, $this->look_up()->get_status() );
		$this->assertSame( array(), $this->requests() );

		$this->log_in_as( 'contributor' );
		$this->assertSame( 200, $this->look_up()->get_status() );
	}
}

<?php
/**
 * Tests of searching Open Library.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_REST_Response;

require_once __DIR__ . '/class-open-library-case.php';

/**
 * What the book search sends, and what it makes of the answer.
 */
final class Book_Search_Test extends Open_Library_Case {

	private const ISBN = '9780141439518';
	private const WORK = array(
		'title'                  => 'The Salt Road',
		'author_name'            => array( 'Anonymous', 'Anonymous', 'Émile & Co' ),
		'first_publish_year'     => 1911,
		'number_of_pages_median' => 240,
		'series_name'            => array( 'Tides', 'Omnibus' ),
		'series_position'        => array( '2', '7' ),
		'cover_i'                => 7,
		'isbn'                   => array( self::ISBN ),
	);

	/**
	 * Gives the mock a script.
	 *
	 * @param array $script As `Script` in tests/fixtures/open-library.ts.
	 */
	private function serve( array $script ): void {
		$this->play_script( $script );
	}

	/**
	 * Searches, without waiting for the rate limiter.
	 */
	private function search( mixed $text ): WP_REST_Response {
		$this->skip_wait();

		return $this->rest( 'POST', '/flyleaf/v1/lookup/search', compact( 'text' ) );
	}

	/**
	 * Operators never reach the service, and the same words are not sent twice.
	 */
	public function test_finds_a_work_by_title_and_author(): void {
		$this->serve( array( 'works' => array( self::WORK, array( 'title' => 'Salt' ) ) ) );
		$expected = array(
			'title'           => 'The Salt Road',
			'author'          => 'Anonymous, Émile & Co',
			'year'            => 1911,
			'length'          => 240,
			'series'          => 'Tides',
			'series_position' => '2',
			'cover_url'       => self::$mock . '/covers/b/id/7-L.jpg?default=false',
		);

		$this->assertSame( array( 'books' => array( $expected ) ), $this->search( '"Salt: (ROAD)" by -Émile*' )->get_data() );
		$this->assertSame( array( 'books' => array( $expected ) ), $this->search( 'salt road émile' )->get_data() );
		$this->assertCount( 1, $this->requests() );
		$this->assertStringStartsWith( '/search.json?q=salt%20road%20%C3%A9mile&limit=6&', $this->requests()[0] );
	}

	/**
	 * A title may be very short, or a number.
	 */
	public function test_finds_odd_titles(): void {
		$this->serve( array( 'works' => array( array( 'title' => 'It' ), array( 'title' => '1984' ) ) ) );

		foreach ( array( 'It', '1984' ) as $title ) {
			$this->assertSame( array( compact( 'title' ) ), $this->search( $title )->get_data()['books'] );
		}
		$this->assertSame( array(), $this->search( 'Nothing like it' )->get_data()['books'] );
		$this->assertSame( array(), $this->search( ' ?! ' )->get_data()['books'] );
		$this->assertCount( 3, $this->requests() );
	}

	/**
	 * The edition's pages beat the work's median.
	 */
	public function test_an_isbn_gives_its_edition_with_the_works_year_and_series(): void {
		$edition = array(
			'title'           => 'Salt Road',
			'number_of_pages' => 251,
			'publishers'      => array( array( 'name' => 'Harbour' ) ),
		);
		$this->serve(
			array(
				'records' => array( self::ISBN => $edition ),
				'works'   => array( self::WORK ),
			)
		);

		list( $book ) = $this->search( '0-14-143951-3' )->get_data()['books'];

		$this->assertSame(
			array( 'Salt Road', 251, 'Harbour', 1911, 'Tides', self::ISBN ),
			array( $book['title'], $book['length'], $book['publisher'], $book['year'], $book['series'], $book['isbn'] )
		);
		$this->assertSame( array(), $this->search( '9780000000002' )->get_data()['books'] );
	}

	/**
	 * Values of the wrong type are dropped, and so is a result with no title.
	 */
	public function test_survives_odd_answers_and_does_not_cache_a_failure(): void {
		$odd = array( 'title' => 'Kelp' ) + array_fill_keys( array_keys( self::WORK ), array( array( 1 ) ) );
		$this->play( array(), array( 'body' => '{"docs":3}' ), array( 'body' => wp_json_encode( array( 'docs' => array( 5, array( 'cover_i' => 3 ), $odd ) ) ) ) );

		$this->assertSame( 'flyleaf_lookup_malformed', $this->search( 'kelp' )->get_data()['code'] );
		$this->assertSame( array( array( 'title' => 'Kelp' ) ), $this->search( 'kelp' )->get_data()['books'] );
	}

	/**
	 * None of these reaches the service.
	 */
	public function test_refuses_a_mistyped_isbn_bad_input_and_a_subscriber(): void {
		$this->assertSame( 'flyleaf_lookup_invalid_isbn', $this->search( '978-0-14-143951-9' )->get_data()['code'] );
		$this->assertSame( 400, $this->search( array( 'kelp' ) )->get_status() );
		$this->assertSame( 400, $this->search( str_repeat( 'a', 301 ) )->get_status() );
		$this->log_in_as( 'subscriber' );
		$this->assertSame( 403, $this->search( 'kelp' )->get_status() );
		$this->assertSame( array(), $this->requests() );
	}
}

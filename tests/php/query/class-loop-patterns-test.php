<?php
/**
 * The patterns that put several loops on a page.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * The patterns that put several loops on a page.
 */
class Loop_Patterns_Test extends Test_Case {

	/**
	 * A review ends with its series, then the author's other books, and has neither heading when there are none.
	 */
	public function test_end_of_a_review() {
		$saga = array(
			'author' => 'A',
			'series' => 'Saga',
		);
		$ids  = $this->shelve(
			array(
				'This'       => $saga,
				'Sequel'     => $saga,
				'Standalone' => array( 'author' => 'A' ),
				'Alone'      => array( 'author' => 'B' ),
			)
		);
		$ends = fn( string $title ) => $this->select( $this->render_page( get_permalink( $ids[ $title ] ) ), "//main//div[contains(@class, 'wp-block-query')]//*[self::h2 or self::h3]" );

		$this->assertSame( array( 'Rest of this series', 'Sequel', 'More by this author', 'Standalone' ), $ends( 'This' ) );
		$this->assertSame( array( 'More by this author', 'Sequel', 'This' ), $ends( 'Standalone' ) );
		$this->assertSame( array(), $ends( 'Alone' ) );
	}

	/**
	 * The magazine shows each book once across its pages, and a featured one can still be found.
	 */
	public function test_magazine_home() {
		$books = array();
		foreach ( range( 1, 34 ) as $number ) {
			$books[ "Book $number" ] = array( 'rating' => 0 === $number % 4 ? 5 : 3 );
		}
		stick_post( $this->shelve( $books )['Book 28'] );
		$this->use_template( 'home', '<!-- wp:pattern {"slug":"flyleaf/page-magazine-home"} /-->' );

		$pages = array_map( fn( string $url ) => $this->titles( $this->render_page( $url ) ), array( '/', '/page/2/', '/page/3/' ) );
		$this->assertSame( array( 19, 12, 3 ), array_map( 'count', $pages ) );
		$this->assertSame( array( 'Book 28', 'Book 32', 'Book 24' ), array_slice( $pages[0], 0, 3 ) );
		$this->assertEqualsCanonicalizing( array_keys( $books ), array_merge( ...$pages ) );

		$this->go_to( '/page/4/' );
		$this->assertTrue( is_404() );
		$this->assertSame( array( 'Book 28' ), array_slice( $this->titles( $this->render_page( '/?instant-search=28' ) ), 7 ) );
	}
}

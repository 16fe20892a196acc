<?php
/**
 * Tests which URL parameters belong to a loop.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * Loops written by hand or by old patterns lack attributes that the editor would save.
 */
final class Loop_Parameters_Test extends Test_Case {

	/**
	 * Publishes three reviews.
	 */
	protected function setUp(): void {
		parent::setUp();
		$this->shelve( array_fill_keys( array( 'Emma', 'Dune', 'Beloved' ), array( 'rating' => 4 ) ) );
	}

	/**
	 * Core's default `query` inherits, so the loop's settings and its search use the main query.
	 */
	public function test_loop_without_a_query_inherits() {
		$this->use_template( 'home', preg_replace( '/\{"flyleafLoop.*? -->/', '{"queryId":1,"flyleafLoop":{"perPage":2}} -->', $this->loop( 1, array(), '', array( 'flyleafLoop' => array() ) ), 1 ) );

		$this->assertSame( array( 'Beloved', 'Dune' ), $this->titles( $this->render_page( '/' ) ) );
		$this->assertSame( array( 'Emma' ), $this->titles( $this->render_page( '/page/2/' ) ) );
		$this->assertSame( array( 'Dune' ), $this->select( $this->render_page( '/?instant-search=dune' ), '//mark' ) );
	}

	/**
	 * Core pages a loop that has no id with `query-page`. A filter's link must go back to the first page.
	 */
	public function test_loop_without_an_id_pages_as_in_core() {
		$this->use_template( 'home', str_replace( '"queryId":1,', '', $this->loop( 1, array( 'perPage' => 2 ), '<!-- wp:flyleaf/rating-filter /-->' ) ) );

		$html = $this->render_page( '/?query-page=2' );

		$this->assertSame( array( 'Beloved' ), $this->titles( $html ) );
		$this->assertContains( '/?query-0-rating=4', $this->select( $html, '//details//a/@href' ) );
	}
}

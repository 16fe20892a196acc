<?php
/**
 * What the Library lists, and in which order.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Library;

use Flyleaf\Tests\Test_Case;

use function Flyleaf\rebuild_search_index;

/**
 * What the Library lists, and in which order.
 */
final class Screen_Listing_Test extends Test_Case {

	/**
	 * Post ids, by title.
	 *
	 * @var array<string, int>
	 */
	private $ids;

	/**
	 * Fills a small library, oldest first.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'administrator' );
		$this->create_post( array( 'post_title' => 'Notes on Emma' ) );
		$this->ids = $this->shelve(
			array(
				'Emma'        => array(
					'author'    => 'Jane Austen',
					'rating'    => 5,
					'length'    => 1000,
					'finished'  => '2021-03-04',
					'cover_url' => 'https://example.org/emma.jpg',
				),
				'The Odyssey' => array(
					'author' => 'Homer',
					'rating' => 4.75,
					'year'   => -700,
					'length' => 99,
				),
				'Persuasion'  => array(
					'author'   => 'Jane Austen',
					'isbn'     => '9780553383041',
					'year'     => 1817,
					'finished' => '2022-01-01',
					'post'     => array( 'post_status' => 'draft' ),
				),
				'A 100% Life' => array(
					'author' => 'Ann O\'Zed',
					'rating' => 4,
					'length' => 200,
					'post'   => array( 'post_password' => 'secret' ),
				),
			)
		);
	}

	/**
	 * Makes the screen's request.
	 *
	 * @param array $params Further parameters.
	 */
	private function request( $params = array() ) {
		return $this->rest(
			'GET',
			'wp/v2/posts',
			$params + array(
				'library' => 'true',
				'context' => 'edit',
				'status'  => 'publish,future,draft,pending,private',
				'_fields' => 'id',
			)
		);
	}

	/**
	 * The titles listed.
	 *
	 * @param string $query Further parameters.
	 */
	private function listed( $query = '' ) {
		parse_str( $query, $params );
		$response = $this->request( $params );
		$this->assertSame( 200, $response->get_status(), $query );

		return array_map( fn( $row ) => array_search( $row['id'], $this->ids, true ), $response->get_data() );
	}

	/**
	 * Ordinary posts stay out, and a sticky review keeps its place.
	 */
	public function test_lists_reviews_newest_first() {
		stick_post( $this->ids['Emma'] );

		$this->assertSame( array( 'A 100% Life', 'Persuasion', 'The Odyssey', 'Emma' ), $this->listed() );
		$this->assertSame( array( 'Persuasion' ), $this->listed( 'status=draft' ) );
		$this->assertSame( array( 'Emma' ), $this->listed( 'libraryFilters[rating][min]=5&ignore_sticky=false' ) );
	}

	/**
	 * Search finds drafts and protected posts too, whether or not the index answers.
	 */
	public function test_search() {
		$cases = array(
			'austen'            => array( 'Persuasion', 'Emma' ),
			'jane persua'       => array( 'Persuasion' ),
			'emma'              => array( 'Emma' ),
			'978-0-553-38304-1' => array( 'Persuasion' ),
			'0553383043'        => array( 'Persuasion' ),
			"o'zed"             => array( 'A 100% Life' ),
			'%'                 => array( 'A 100% Life' ),
			'_'                 => array(),
			'odysey'            => array(),
			"\\' OR 1=1 --"     => array(),
		);

		rebuild_search_index();
		foreach ( array( '__return_true', '__return_false' ) as $use_index ) {
			add_filter( 'flyleaf_use_search_index', $use_index );
			foreach ( $cases as $text => $expected ) {
				$this->assertSame( $expected, $this->listed( 'search=' . rawurlencode( $text ) ), "$text, $use_index" );
			}
		}
	}

	/**
	 * Numbers are compared as numbers, and filters combine.
	 */
	public function test_filters() {
		update_post_meta( $this->ids['The Odyssey'], '_thumbnail_id', 999 );

		$cases = array(
			'libraryFilters[rating][min]=4&libraryFilters[rating][max]=4.75' => array( 'A 100% Life', 'The Odyssey' ),
			'libraryFilters[rating][empty]=true'       => array( 'Persuasion' ),
			'libraryFilters[length][min]=100'          => array( 'A 100% Life', 'Emma' ),
			'libraryFilters[year][max]=-1'             => array( 'The Odyssey' ),
			'libraryFilters[finished][max]=2021-12-31' => array( 'Emma' ),
			'libraryFilters[isbn][contains]=0-553'     => array( 'Persuasion' ),
			'libraryFilters[author][contains]=%25'     => array(),
			'libraryCover=false'                       => array( 'A 100% Life', 'Persuasion' ),
			'libraryCover=true&search=austen'          => array( 'Emma' ),
			'libraryFilters[author][contains]=AUST&libraryFilters[rating][empty]=false' => array( 'Emma' ),
		);
		foreach ( $cases as $query => $expected ) {
			$this->assertSame( $expected, $this->listed( $query ), $query );
		}
	}

	/**
	 * Sorting drops no review, and puts those with no value last.
	 */
	public function test_sorting() {
		$cases = array(
			'orderby=title&order=asc'          => array( 'A 100% Life', 'Emma', 'The Odyssey', 'Persuasion' ),
			'libraryOrderby=author&order=asc'  => array( 'Emma', 'Persuasion', 'The Odyssey', 'A 100% Life' ),
			'libraryOrderby=length&order=asc'  => array( 'The Odyssey', 'A 100% Life', 'Emma', 'Persuasion' ),
			'libraryOrderby=rating&order=desc' => array( 'Emma', 'The Odyssey', 'A 100% Life', 'Persuasion' ),
			'libraryOrderby=year&order=asc'    => array( 'The Odyssey', 'Persuasion', 'Emma', 'A 100% Life' ),
			'libraryOrderby=finished'          => array( 'Persuasion', 'Emma', 'A 100% Life', 'The Odyssey' ),
		);
		foreach ( $cases as $query => $expected ) {
			$this->assertSame( $expected, $this->listed( $query ), $query );
		}
	}

	/**
	 * An offset past the end still gives the total, from which the screen finds its last page.
	 */
	public function test_paging() {
		$this->assertSame( array( 'The Odyssey', 'Emma' ), $this->listed( 'per_page=2&page=2' ) );
		$this->assertSame( array( 'Persuasion' ), $this->listed( 'per_page=3&offset=3&libraryOrderby=rating' ) );

		$this->assertSame( 4, $this->request( array( 'offset' => 3 ) )->get_headers()['X-WP-Total'] );
		$this->assertSame( array(), $this->request( array( 'offset' => 20 ) )->get_data() );
		$this->assertSame( 'rest_post_invalid_page_number', $this->request( array( 'page' => 2 ) )->get_data()['code'] );
	}

	/**
	 * A parameter that makes no sense is refused.
	 */
	public function test_bad_parameters() {
		$queries = array(
			'libraryOrderby=ID',
			'libraryCover=maybe',
			'libraryFilters=x',
			'libraryFilters[colour][contains]=x',
			'libraryFilters[rating][min]=many',
			'libraryFilters[rating][min]=1e999',
			'libraryFilters[rating][contains]=4',
			'libraryFilters[author][contains][]=x',
			'libraryFilters[finished][min]=soon',
		);
		foreach ( $queries as $query ) {
			parse_str( $query, $params );
			$this->assertSame( 400, $this->request( $params )->get_status(), $query );
		}
	}
}

<?php
/**
 * Each bar of the statistics links to exactly the books that it counts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\rebuild_search_index;
use function Flyleaf\Shared\restart_job;

/**
 * Each bar of the statistics links to exactly the books that it counts.
 */
class Statistics_Links_Test extends Test_Case {

	/**
	 * The posts.
	 *
	 * @var int[]
	 */
	private array $ids = array();

	/**
	 * Publishes a random library that has every kind of book, some of them sticky, and posts that are not books.
	 */
	protected function setUp(): void {
		$dice   = new Dice( 15 );
		$parent = wp_insert_term( 'Myth & Magic', 'category' )['term_id'];
		$genres = array( $parent, wp_insert_term( 'Comic', 'category', compact( 'parent' ) )['term_id'], wp_insert_term( 'Поэзия', 'category' )['term_id'] );
		$date   = fn() => sprintf( '%d-%02d-%02d', $dice->between( 2019, 2020 ), $dice->pick( array( 1, 2, 12 ) ), $dice->between( 1, 28 ) );

		for ( $number = 0; $number < 70; $number++ ) {
			$book = array(
				'author'        => $dice->pick( array( 'Ann Lee', 'Ann Lee, Bo King', 'J.R.R. O’Neil & Co', 'Cy' ) ),
				'rating'        => $dice->between( 0, 20 ) / 4,
				'status'        => $dice->pick( array( '', '', '', '', 'reading', 'did-not-finish' ) ),
				'finished'      => $dice->between( 0, 2 ) ? $date() : '',
				'earlier_reads' => $dice->between( 0, 3 ) ? '' : $date() . ',' . $date(),
			);

			$this->ids[] = $this->create_review(
				$number % 10 ? $book : array(),
				array(
					'post_date'     => $date() . ' 12:00:00',
					'post_category' => array( $dice->pick( $genres ), $dice->pick( $genres ) ),
					'post_password' => 7 === $number % 20 ? 'x' : '',
					'meta_input'    => $dice->between( 0, 1 ) ? array( '_flyleaf_import' => 'one' ) : array(),
				)
			);
		}
		$this->create_review( array( 'author' => 'All Read' ) );
		array_map( 'stick_post', array_slice( $this->ids, 0, 4 ) );
		rebuild_search_index();
	}

	/**
	 * The ways in which a site can list its posts.
	 */
	public function sites(): array {
		$front = fn( self $test, int $posts_page ) => array_map( 'update_option', array( 'show_on_front', 'page_on_front', 'page_for_posts' ), array( 'page', $test->create_post( array( 'post_type' => 'page' ) ), $posts_page ) );

		return array(
			'the usual home'     => array( fn() => null ),
			'no index'           => array( fn() => restart_job( \Flyleaf\Search\Index\JOB ) ),
			'plain permalinks'   => array( fn( self $test ) => $test->set_permalinks( '' ) ),
			'the magazine'       => array( fn( self $test ) => $test->use_template( 'home', '<!-- wp:pattern {"slug":"flyleaf/page-magazine-home"} /-->' ) ),
			'a posts page'       => array( fn( self $test ) => $front( $test, $test->create_post( array( 'post_type' => 'page' ) ) ) ),
			'no posts page'      => array( fn( self $test ) => $front( $test, 0 ) ),
			'restricted reviews' => array( fn( self $test ) => add_filter( 'flyleaf_can_see_fields', fn( $can_see, $id ) => ! in_array( $id, array_slice( $test->ids, 0, 25 ), true ), 10, 2 ) ),
		);
	}

	/**
	 * Follows every link of a year and of all time.
	 *
	 * @dataProvider sites
	 * @param callable $set_up Changes the site.
	 */
	public function test_each_bar_equals_its_list( callable $set_up ): void {
		$set_up( $this );

		foreach ( array( '{"year":2020}', '{}' ) as $attributes ) {
			$html = do_blocks( "<!-- wp:flyleaf/reading-statistics $attributes /-->" );
			$this->assertCount( 4, $this->select( $html, '//figure[.//a]' ) );
			$this->assertSame( array( '0 books' ), array_unique( $this->select( $html, '//li/div/span[3]' ) ) );

			foreach ( array_map( null, $this->select( $html, '//a/@href' ), $this->select( $html, '//a/span[3]' ) ) as list( $url, $count ) ) {
				$this->go_to( $url );
				$this->assertSame( (int) $count, $GLOBALS['wp_query']->found_posts, $url );
			}

			// No other book is on the page.
			$page = $this->render_page( $this->select( $html, '//a/@href' )[0] );
			$this->assertSame( array_column( $GLOBALS['wp_query']->posts, 'post_title' ), $this->select( $page, '//main//li//*[contains(@class, "wp-block-post-title")]' ) );
		}
	}
}

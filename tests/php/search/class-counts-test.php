<?php
/**
 * Counting a list's posts by rating and by term.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Search\Criteria;
use Flyleaf\Search\Results\Results;
use Flyleaf\Tests\Dice;
use Flyleaf\Tests\Test_Case;
use WP_Query;

use function Flyleaf\Search\Results\criteria_args;
use function Flyleaf\Shared\forget_memoized;

/**
 * Counting a list's posts by rating and by term.
 */
final class Counts_Test extends Test_Case {

	/**
	 * The counts that a new request gets.
	 *
	 * @param string $url The list.
	 */
	private function counts( $url = '/?query-rating=1' ) {
		wp_cache_flush();
		$this->go_to( $url );

		return Results::of( $GLOBALS['wp_query'] )->counts();
	}

	/**
	 * They are kept between requests, and follow a rating, a post's terms, a term's parent and a post's status.
	 */
	public function test_cached_counts_follow_changes() {
		$prose = wp_insert_term( 'Prose', 'category' )['term_id'];
		$tales = wp_insert_term( 'Tales', 'category' )['term_id'];
		$ids   = array_map( fn() => $this->create_review( array( 'rating' => 4.5 ), array( 'post_category' => array( $tales ) ) ), range( 1, 3 ) );

		$this->assertSame( array( 4 => 3 ), $this->counts()->stars );
		$this->assertSame( array( $tales => 3 ), $this->counts()->terms( 'category' ) );
		$this->assertSame( array(), preg_grep( '/AS `rating`/', $this->statements_of( $this->counts( ... ) ) ) );

		update_post_meta( $ids[0], 'flyleaf_book_rating', 2 );
		$this->assertSame( array_combine( array( 2, 4 ), array( 1, 2 ) ), $this->counts()->stars );

		wp_set_post_categories( $ids[0], array( $prose, $tales ) );
		$this->assertSame( array_combine( array( $tales, $prose ), array( 3, 1 ) ), $this->counts()->terms( 'category' ) );

		wp_update_term( $tales, 'category', array( 'parent' => $prose ) );
		$this->assertSame( array_fill_keys( array( $prose, $tales ), 3 ), $this->counts()->terms( 'category' ) );

		wp_trash_post( $ids[1] );
		$this->assertSame( array_fill_keys( array( $prose, $tales ), 2 ), $this->counts()->terms( 'category' ) );
		$this->assertSame( 2, $GLOBALS['wp_query']->found_posts );
	}

	/**
	 * Visitors can type anything, so nothing of a search is stored.
	 */
	public function test_a_search_stores_nothing() {
		$this->create_review( array( 'rating' => 4 ), array( 'post_title' => 'Emma' ) );
		$this->counts( '/?instant-search=emma' );

		$statements = $this->statements_of( fn() => $this->assertSame( 1, $this->counts( '/?instant-search=emm' )->total ) );
		$this->assertSame( array(), preg_grep( '/^\s*(INSERT|UPDATE)/', $statements ) );
	}

	/**
	 * A page needs the counts with and without its filter. If they shared a place in the cache, each visit would count both again.
	 */
	public function test_no_filter_displaces_the_unfiltered_counts() {
		$this->create_review( array( 'rating' => 4 ) );
		$count = fn( $year ) => Results::of( new WP_Query( criteria_args( new Criteria( finished: $year ) ) ) )->counts();

		$count( null );
		array_map( $count, array_map( 'strval', range( 1400, 2100 ) ) );
		forget_memoized();

		$this->assertSame( array(), preg_grep( '/AS `rating`/', $this->statements_of( fn() => $count( null ) ) ) );
	}

	/**
	 * Hundreds of results are listed and counted with other SQL than a few. A search takes one pass for all its filters.
	 */
	public function test_many_results() {
		$dice  = new Dice( 27 );
		$shelf = wp_insert_term( 'Owned', 'post_tag' )['term_id'];
		$books = array();
		foreach ( range( 1, 480 ) as $day ) {
			$book = array(
				'rating'   => $day % 30 ? $dice->pick( array( 3, 4, 5 ) ) : 1,
				'is_owned' => 0 !== $day % 23,
				'word'     => $day % 41 ? 'harbour' : 'meadow',
			);
			$post = array(
				'post_title' => $book['word'],
				'post_date'  => gmdate( 'Y-m-d H:i:s', $day * DAY_IN_SECONDS ),
				'tags_input' => $book['is_owned'] ? array( $shelf ) : array(),
			);

			$books[ $this->create_review( array( 'rating' => $book['rating'] ), $post ) ] = $book;
		}

		foreach ( array( '', 'harbour', 'meadow' ) as $text ) {
			$found = array_filter( $books, fn( $book ) => in_array( $text, array( '', $book['word'] ), true ) );
			$owned = array_filter( $found, fn( $book ) => $book['is_owned'] );
			$good  = array_filter( $found, fn( $book ) => $book['rating'] >= 3 );
			$both  = array_keys( array_intersect_key( $owned, $good ) );

			$this->assertSame( count( $both ), $this->counts( "/?instant-search=$text&query-rating=3&query-post_tag=owned&query-sort=oldest" )->total );
			$this->assertSame( array_slice( $both, 0, 12 ), wp_list_pluck( $GLOBALS['wp_query']->posts, 'ID' ) );

			$results    = Results::of( $GLOBALS['wp_query'] );
			$statements = $this->statements_of(
				function () use ( $results, $owned, $good, $both, $shelf ) {
					$this->assertEquals( array_count_values( array_column( $owned, 'rating' ) ), $results->without( 'rating' )->counts()->stars );
					$this->assertSame( count( $good ), $results->without( 'post_tag' )->counts()->total );
					$this->assertSame( array( $shelf => count( $both ) ), $results->without( 'post_tag' )->counts()->terms( 'post_tag' ) );
				}
			);
			$this->assertCount( '' === $text ? 2 : 0, preg_grep( '/AS `rating`/', $statements ) );
		}

		// A deep page does not read the posts before it.
		$statements = $this->statements_of( fn() => $this->counts( '/page/30/?instant-search=harbour&query-sort=oldest' ) );
		$found      = array_keys( wp_list_filter( $books, array( 'word' => 'harbour' ) ) );
		$this->assertSame( array_slice( $found, 29 * 12, 12 ), wp_list_pluck( $GLOBALS['wp_query']->posts, 'ID' ) );
		$this->assertSame( array(), preg_grep( '/ID ASC LIMIT 0,/', $statements ) );
	}

	/**
	 * A plugin's join may repeat a post.
	 */
	public function test_a_post_counts_once() {
		global $wpdb;

		$this->create_review(
			array(
				'rating' => 4,
				'author' => 'Jane Austen',
			)
		);
		add_filter( 'posts_join', fn( $join, $query ) => $query->is_main_query() ? "$join JOIN $wpdb->postmeta ON post_id = ID" : $join, 10, 2 );
		add_filter( 'posts_distinct', fn() => 'DISTINCT' );

		$this->assertSame( array( 4 => 1 ), $this->counts()->stars );
		$this->assertCount( 1, $GLOBALS['wp_query']->posts );
	}
}

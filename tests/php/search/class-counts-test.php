<?php
/**
 * Counting a list's posts by rating and by term.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Search\Results\Results;
use Flyleaf\Tests\Test_Case;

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

<?php
/**
 * Counting posts by rating and by term, with bitmaps and with lists.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Tests\Dice;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\Search\Index\catch_up;
use function Flyleaf\Search\Results\bitmap_length;
use function Flyleaf\Search\Results\count_bits;
use function Flyleaf\Search\Results\count_groups;
use function Flyleaf\Search\Results\group_bitmaps;
use function Flyleaf\Search\Results\to_bitmap;

/**
 * Counting posts by rating and by term, with bitmaps and with lists.
 */
final class Counts_Test extends Test_Case {

	/**
	 * The counts that a new request gets.
	 *
	 * @param string $attribute What to count by.
	 * @param int[]  $ids       The posts.
	 */
	private function counts( $attribute, $ids ) {
		catch_up();
		wp_cache_flush();
		$counts = array_filter( count_groups( $attribute, array_flip( $ids ) ) );
		ksort( $counts );

		return $counts;
	}

	/**
	 * Two bitmaps share as many bits as their lists share ids, even if one list has ids too high for them.
	 */
	public function test_bitmaps_agree_with_lists() {
		$dice = new Dice( 14 );
		$draw = fn( $highest ) => array_unique( array_map( fn() => $dice->between( 1, $highest ), range( 0, $dice->between( 0, 300 ) ) ) );

		for ( $run = 0; $run < 200; $run++ ) {
			$group  = $draw( $dice->pick( array( 7, 31, 32, 64, 1000 ) ) );
			$found  = array( ...$draw( $dice->pick( array( 33, 2000 ) ) ), PHP_INT_MAX );
			$length = bitmap_length( max( $group ) );

			$this->assertSame( count( $group ), count_bits( to_bitmap( $group, $length ) ) );
			$this->assertSame( count( array_intersect( $group, $found ) ), count_bits( to_bitmap( $group, $length ) & to_bitmap( $found, $length ) ) );
		}
	}

	/**
	 * Cached bitmaps follow a rating, a post's terms, a term's parent and a post's status.
	 */
	public function test_bitmaps_follow_changes() {
		$prose = wp_insert_term( 'Prose', 'category' )['term_id'];
		$tales = wp_insert_term( 'Tales', 'category' )['term_id'];
		// Low ids, however far earlier tests have moved the table's counter.
		$ids = range( 501, 540 );
		foreach ( $ids as $id ) {
			$this->create_review(
				array( 'rating' => 4.5 ),
				array(
					'import_id'     => $id,
					'post_category' => array( $tales ),
				)
			);
		}
		$found = array_slice( $ids, 0, 3 );

		$this->assertSame( array( '4.5' => 3 ), $this->counts( 'rating', $found ) );
		$this->assertSame( array( $tales => 3 ), $this->counts( 'category', $found ) );
		$this->assertNotEmpty( group_bitmaps( 'rating' ) );
		$this->assertNotEmpty( group_bitmaps( 'category' ) );
		$this->assertSame( array(), preg_grep( "/kind = 'rating'|flyleaf_book_rating/", $this->statements_of( fn() => $this->counts( 'rating', $ids ) ) ) );

		update_post_meta( $ids[0], 'flyleaf_book_rating', 2 );
		$this->assertSame( array( 1, 2 ), array_values( $this->counts( 'rating', $found ) ) );

		wp_set_post_categories( $ids[0], array( $prose, $tales ) );
		$this->assertSame( array_combine( array( $prose, $tales ), array( 1, 3 ) ), $this->counts( 'category', $found ) );

		wp_update_term( $tales, 'category', array( 'parent' => $prose ) );
		$this->assertSame( array_combine( array( $prose, $tales ), array( 3, 3 ) ), $this->counts( 'category', $found ) );

		wp_trash_post( $ids[1] );
		$this->assertSame( array_combine( array( $prose, $tales ), array( 2, 2 ) ), $this->counts( 'category', $found ) );
	}

	/**
	 * A plugin's taxonomy named "rating" may have terms whose ids look like numbers of stars.
	 */
	public function test_taxonomy_named_rating() {
		$ids = array_map( fn( $rating ) => $this->create_review( compact( 'rating' ) ), array( 3, 4 ) );
		register_taxonomy( 'rating', 'post', array( 'hierarchical' => true ) );
		update_option( 'rating_children', array( 3 => array( 4 ) ) );
		$counts = $this->counts( 'rating', $ids );
		unregister_taxonomy( 'rating' );

		$this->assertSame( array_fill_keys( array( 3, 4 ), 1 ), $counts );
	}

	/**
	 * After years of revisions and uploads, ids are far apart. Bitmaps would be mostly zeros, so lists are counted.
	 */
	public function test_scattered_ids() {
		$prose = wp_insert_term( 'Prose', 'category' )['term_id'];
		$tales = wp_insert_term( 'Tales', 'category', array( 'parent' => $prose ) )['term_id'];
		$ids   = array_map( fn() => $this->create_review( array( 'rating' => 3 ), array( 'post_category' => array( $prose, $tales ) ) ), range( 1, 61 ) );
		$ids[] = $this->create_review(
			array( 'rating' => 3 ),
			array(
				'import_id'     => end( $ids ) + 20000,
				'post_category' => array( $tales ),
			)
		);

		foreach ( array( 2, 62 ) as $count ) {
			$this->assertSame( array( 3 => $count ), $this->counts( 'rating', array_slice( $ids, -$count ) ) );
			$this->assertSame( array_fill_keys( array( $prose, $tales ), $count ), $this->counts( 'category', array_slice( $ids, -$count ) ) );
		}
		$this->assertSame( array( array(), array() ), array( group_bitmaps( 'rating' ), group_bitmaps( 'category' ) ) );
	}
}

<?php
/**
 * Random magazine pages, walked to their end, agree with a simple model.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Query;

use Flyleaf\Tests\Test_Case;
use Flyleaf\Tests\Dice;

/**
 * Random magazine pages, walked to their end, agree with a simple model.
 */
final class Loop_Model_Test extends Test_Case {

	/**
	 * Combines per-page, offset, sticky, hide, exclude and rating.
	 */
	public function test_random_pages() {
		$dice  = new Dice( 2024 );
		$posts = array();
		foreach ( range( 1, 17 ) as $number ) {
			$rating = $dice->between( 0, 5 );
			// Some posts share a date.
			$post  = array(
				'post_title' => "P$number",
				'post_date'  => sprintf( '2020-01-%02d 00:00:00', 1 + intdiv( $number, 3 ) ),
			);
			$posts = array( "P$number" => array( $this->create_review( compact( 'rating' ), $post ), $rating ) ) + $posts;
		}

		for ( $run = 0; $run < 40; $run++ ) {
			$sticky = array_filter( $posts, fn() => ! $dice->between( 0, 6 ) );
			update_option( 'sticky_posts', array_column( $sticky, 0 ) );
			update_option( 'posts_per_page', $dice->between( 1, 10 ) );

			$loops = array_map( fn() => $this->random_loop( $dice ), range( 0, $dice->between( 0, 3 ) ) );
			$last  = array_key_last( $loops );

			$loops[ $last ]['hideOnPaged'] = false;
			$loops[ $last ]['inherit']     = (bool) $dice->between( 0, 1 );
			$this->use_template( 'home', implode( '', array_map( $this->markup( ... ), array_keys( $loops ), $loops ) ) );

			$shown = array();
			$lists = array();
			foreach ( $loops as $id => $loop ) {
				$lists[ $id ] = $this->model( $loop, $posts, $sticky, $shown );
				$shown        = array_merge( $shown, array_slice( $lists[ $id ], 0, $loop['perPage'] ) );
			}

			$case  = "Run $run: " . wp_json_encode( $loops );
			$pages = array_chunk( $lists[ $last ], $loops[ $last ]['perPage'] );
			$url   = '/';
			foreach ( $pages ? $pages : array( array() ) as $index => $expected ) {
				$this->assertNotNull( $url, $case );
				$html = $this->render_page( $url );
				foreach ( $loops as $id => $loop ) {
					$first = $index && $loop['hideOnPaged'] ? array() : array_slice( $lists[ $id ], 0, $loop['perPage'] );
					$this->assertSame( $id === $last ? $expected : $first, $this->titles( $html, $id ), "$case, loop $id of $url" );
				}
				$this->assertSame( count( $lists[ $last ] ), (int) $this->select( $html, "//div[contains(@class, 'loop-$last')]/div[contains(@class, 'query-total')]" )[0], $case );
				$url = $this->select( $html, "//div[contains(@class, 'loop-$last')]//a[contains(@class, 'pagination-next')]/@href" )[0] ?? null;
			}
			$this->assertNull( $url, $case );

			if ( $loops[ $last ]['inherit'] ) {
				$this->go_to( '/page/' . ( max( 1, count( $pages ) ) + 1 ) . '/' );
				$this->assertTrue( is_404(), $case );
			}
		}
	}

	/**
	 * Settings for one loop.
	 *
	 * @param Dice $dice The dice.
	 */
	private function random_loop( $dice ) {
		return array(
			'inherit'          => false,
			'perPage'          => $dice->between( 2, 7 ),
			'offset'           => $dice->pick( array( 0, 0, 1, 4 ) ),
			'sticky'           => $dice->pick( array( '', '', 'ignore', 'exclude', 'only' ) ),
			'bookRating'       => $dice->pick( array( 0, 0, 2, 4 ) ),
			'hideOnPaged'      => (bool) $dice->between( 0, 1 ),
			'excludeDisplayed' => (bool) $dice->between( 0, 3 ),
		);
	}

	/**
	 * A loop's blocks.
	 *
	 * @param int   $id   Its id.
	 * @param array $loop From random_loop().
	 */
	private function markup( $id, $loop ) {
		$query = array(
			'order'             => 'desc',
			'bookRatingCompare' => 'at-least',
		);
		return $this->loop( $id, $query + $loop, '', array( 'flyleafLoop' => $loop ) );
	}

	/**
	 * The titles on all pages of a loop.
	 *
	 * @param array    $loop   From random_loop().
	 * @param array    $posts  Id and rating by title, newest first.
	 * @param array    $sticky The sticky ones.
	 * @param string[] $shown  The titles that earlier loops show.
	 */
	private function model( $loop, $posts, $sticky, $shown ) {
		if ( $loop['inherit'] ) {
			$loop = array_fill_keys( array( 'offset', 'bookRating' ), 0 ) + array( 'sticky' => '' ) + $loop;
		}
		$list = match ( $loop['sticky'] ) {
			''        => $sticky + $posts,
			'ignore'  => $posts,
			'exclude' => array_diff_key( $posts, $sticky ),
			'only'    => $sticky,
		};
		$list = array_keys( array_filter( $list, fn( $post ) => $post[1] >= $loop['bookRating'] ) );

		return array_slice( array_diff( $list, $loop['excludeDisplayed'] ? $shown : array() ), $loop['offset'] );
	}
}

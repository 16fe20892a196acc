<?php
/**
 * A loop can be limited to a rating, or to reviews.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * A loop can be limited to a rating, or to reviews.
 */
class Rating_Filter_Test extends Test_Case {

	/**
	 * The front end and REST agree, and the next loop is untouched.
	 */
	public function test_front_end_and_rest() {
		$ids = $this->shelve(
			array(
				'Low'     => array( 'rating' => 3.75 ),
				'Four'    => array( 'rating' => 4 ),
				'High'    => array( 'rating' => 4.75 ),
				'Five'    => array( 'rating' => 5 ),
				'Unrated' => array( 'author' => 'A' ),
				'News'    => array(),
				'Locked'  => array(
					'rating' => 4,
					'post'   => array( 'post_password' => 'x' ),
				),
			)
		);
		stick_post( $ids['Low'] );

		$cases = array(
			array( array( 'bookRating' => 4 ), array( 'Four', 'High' ) ),
			array(
				array(
					'bookRating'        => '4',
					'bookRatingCompare' => 'at-least',
				),
				array( 'Four', 'High', 'Five' ),
			),
			array(
				array(
					'bookRating'        => 5,
					'bookRatingCompare' => 'exactly',
				),
				array( 'Five' ),
			),
			array( array( 'bookRating' => 1 ), array() ),
			array(
				array(
					'bookRating'  => '',
					'reviewsOnly' => true,
				),
				array( 'Low', 'Four', 'High', 'Five', 'Unrated' ),
			),
		);
		foreach ( $cases as list( $query, $expected ) ) {
			$html = do_blocks( $this->loop( 1, $query ) . $this->loop( 2 ) );
			$this->assertSame( $expected, $this->titles( $html, 1 ) );
			$this->assertCount( 7, $this->titles( $html, 2 ) );

			$posts = $this->rest(
				'GET',
				'wp/v2/posts',
				$query + array(
					'order'         => 'asc',
					'ignore_sticky' => false,
				)
			)->get_data();
			$this->assertSame( $expected, array_column( array_column( $posts, 'title' ), 'rendered' ) );
		}
	}

	/**
	 * A bad rating is an error over REST and ignored in a block.
	 */
	public function test_bad_rating() {
		$this->create_post();
		foreach ( array( 6, 'many', array( 4 ) ) as $rating ) {
			$this->assertSame( 400, $this->rest( 'GET', 'wp/v2/posts', array( 'bookRating' => $rating ) )->get_status() );
			$this->assertSame( array( 'A post' ), $this->titles( do_blocks( $this->loop( 1, array( 'bookRating' => $rating ) ) ) ) );
		}
	}

	/**
	 * No total counts a post by its fields unless the user may read it.
	 */
	public function test_totals_give_nothing_away() {
		$today  = today_in_a_far_zone();
		$fields = array(
			'rating'   => 5,
			'author'   => 'Quill',
			'series'   => 'Tides',
			'finished' => $today,
		);
		$public = $this->create_review( $fields );
		$writer = $this->log_in_as( 'contributor' );
		foreach ( array( 'private', 'draft', 'pending', 'trash' ) as $status ) {
			foreach ( array( 1, $writer ) as $author ) {
				$this->create_review(
					$fields,
					array(
						'post_status' => $status,
						'post_author' => $author,
					)
				);
			}
		}

		$queries = array( array( 'bookRating' => 5 ), array( 'reviewsOnly' => true ), array( 'bookStatus' => 'read' ), array( 'bookFinished' => substr( $today, 0, 7 ) ), array( 'search' => 'quill' ) );
		foreach ( array( 'more-by-author', 'rest-of-series', 'best-of-year', 'recently-finished' ) as $preset ) {
			$queries[] = compact( 'preset' ) + array( 'presetPost' => $public );
		}
		foreach ( array(
			$writer                      => 1,
			$this->log_in_as( 'editor' ) => 2,
		) as $user => $total ) {
			wp_set_current_user( $user );
			foreach ( $queries as $query ) {
				foreach ( array( 'private', 'draft', 'pending', 'trash' ) as $status ) {
					$response = $this->rest( 'GET', 'wp/v2/posts', $query + compact( 'status' ) );
					$this->assertSame( $total, $response->get_headers()['X-WP-Total'], wp_json_encode( $query + compact( 'status' ) ) );
				}
			}
		}
	}
}

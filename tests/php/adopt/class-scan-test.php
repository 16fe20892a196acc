<?php
/**
 * The routes that find reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Tests\Blog\add_blog;
use function Flyleaf\Tests\Blog\add_post;
use function Flyleaf\Tests\Blog\book_review_meta;
use function Flyleaf\Tests\Blog\content_rows;

/**
 * The routes that find reviews.
 */
class Scan_Test extends Adoption_Test_Case {

	/**
	 * The public route.
	 */
	public function test_it_pages_as_core_does_and_changes_nothing(): void {
		$ids    = add_blog();
		$before = content_rows();
		$page   = fn( int $page ) => $this->rest( 'GET', 'flyleaf/v1/adoption', compact( 'page' ) + array( 'per_page' => 5 ) );

		$first = $page( 1 );
		$rows  = array( ...$first->get_data(), ...$page( 2 )->get_data() );
		$this->assertSame( array( '8', '2' ), array( $first->get_headers()['X-WP-Total'], $first->get_headers()['X-WP-TotalPages'] ) );
		$this->assertStringContainsString( 'page=2', $first->get_headers()['Link'] );
		$this->assertSame( array_values( array_diff_key( $ids, array_flip( array( 'wrap-up', 'other', 'meta' ) ) ) ), array_column( $rows, 'postId' ) );
		$this->assertSame( array( 'text', 'text', 'text', 'tutorial', 'book-review', 'book-review-block', 'jetpack', 'recencio' ), array_column( $rows, 'source' ) );
		$this->assertSame( array( true, false, false, true, true, true, true, true ), array_column( $rows, 'sure' ) );
		$this->assertSame( 'rest_post_invalid_page_number', $page( 3 )->get_data()['code'] );
		$this->assertSame( 400, $page( 0 )->get_status() );
		$this->assertSame( $before, content_rows() );
	}

	/**
	 * The dialog's route goes on from a post, and finds the same.
	 */
	public function test_it_resumes_after_a_post(): void {
		$ids = add_blog();
		$all = array_values( $this->scan() );

		$this->assertSame( array( $all, 11, null, 0 ), array_values( $this->json( 'GET', 'adoption/scan' ) ) );
		$this->assertSame( array_slice( $all, -2 ), $this->json( 'GET', 'adoption/scan', array( 'after' => $ids['block'] ) )['rows'] );
	}

	/**
	 * What a post has already is shown, and is not offered again.
	 */
	public function test_it_offers_only_what_is_missing(): void {
		$partial = add_post( 'Review: Emma by Jane Austen', "Pages: 352\n★★★", array( 'flyleaf_book_rating' => '5' ) );
		$whole   = add_post( 'Kim', '', book_review_meta( 'title=Kim&author=R. Kipling' ) + array( 'flyleaf_book_author' => 'Rudyard Kipling' ) );
		$rows    = $this->scan();

		$this->assertSame( array( array( 'length', 'title', 'author' ), array( 'rating' => 5 ) ), array( array_keys( $rows[ $partial ]['book'] ), $rows[ $partial ]['kept'] ) );
		$this->assertArrayNotHasKey( $whole, $rows );
	}

	/**
	 * Keys with examples and a guess. Those of WordPress, Flyleaf and the known plugins are left out.
	 */
	public function test_it_lists_the_keys_to_map(): void {
		add_post( 'One', '', wp_parse_args( '_ubb_book_rating=four-half-stars&wp_review_total=8.5&novelist=<b>Anne</b>&_novelist=field_5f3a&_seo_title=One&_edit_lock=1&flyleaf_book_year=1847&empty=' ) + book_review_meta() );
		add_post( 'Two', '', array( 'novelist' => 'Emily' ) + array( 'layout' => array( 'a' => array( 1 ) ) ) );
		$keys = array_column( $this->json( 'GET', 'adoption/keys' ), null, 'key' );

		$this->assertEquals(
			array(
				'novelist'         => array( 'novelist', 2, array( 'Emily', 'Anne' ), null, 5 ),
				'_seo_title'       => array( '_seo_title', 1, array( 'One' ), null, 5 ),
				'_ubb_book_rating' => array( '_ubb_book_rating', 1, array( 'four-half-stars' ), 'rating', 5 ),
				'wp_review_total'  => array( 'wp_review_total', 1, array( '8.5' ), 'rating', 10 ),
			),
			array_map( 'array_values', $keys )
		);
	}

	/**
	 * A mapped rating, on its scale.
	 *
	 * @testWith ["half-star", 5, 0.5]
	 *           ["one-star", 5, 1]
	 *           ["one-half-stars", 5, 1.5]
	 *           ["five-stars", 5, 5]
	 *           ["4.000000", 5, 4]
	 *           ["8.5", 10, 4.25]
	 *           ["87", 100, 4.25]
	 *           ["4.2", 100, false]
	 *           ["7/10", 5, 3.5]
	 *           ["0", 5, null]
	 *           ["9", 5, false]
	 *           ["superb", 5, false]
	 *
	 * @param string           $stored The meta's value.
	 * @param int              $scale  What it is out of.
	 * @param float|false|null $stars  Null for none, and false if the owner should check.
	 */
	public function test_it_reads_mapped_ratings( string $stored, int $scale, $stars ): void {
		$id  = add_post( 'Villette', '', array( 'novelist' => 'Charlotte Brontë' ) + array( '_score' => $stored ) );
		$row = $this->scan( array( 'mapping' => array( wp_parse_args( 'key=novelist&field=author' ), wp_parse_args( "key=_score&field=rating&scale=$scale" ) ) ) )[ $id ];

		$this->assertSame( array( 'meta', 'Charlotte Brontë', false !== $stars ), array( $row['source'], $row['book']['author'], $row['sure'] ) );
		$this->assertEquals( (float) $stars, $row['book']['rating'] ?? 0 );
	}

	/**
	 * A mapping that makes no sense is refused.
	 */
	public function test_it_refuses_a_bad_mapping(): void {
		foreach ( array( 'key=a&field=nothing', 'key=&field=author', 'key=a&field=rating&scale=0', 'field=author' ) as $entry ) {
			$this->assertSame( 400, $this->rest( 'GET', 'flyleaf/v1/adoption', array( 'mapping' => array( wp_parse_args( $entry ) ) ) )->get_status(), $entry );
		}
	}

	/**
	 * It shows drafts and private posts, and a hidden key may hold a secret.
	 */
	public function test_who_may_use_the_routes(): void {
		$id       = add_post( 'Review: Emma by Jane Austen', '', array( '_secret' => 'hush' ) );
		$rows     = array( 'rows' => array_values( $this->scan() ) );
		$statuses = fn() => array(
			...array_map( fn( $route ) => $this->rest( 'GET', "flyleaf/v1/$route" )->get_status(), array( 'adoption', 'adoption/scan', 'adoption/keys', 'adoptions' ) ),
			$this->rest( 'POST', 'flyleaf/v1/adoption/answers' )->get_status(),
			$this->rest( 'POST', 'flyleaf/v1/adoptions/adoption-1', $rows )->get_status(),
			$this->rest( 'DELETE', 'flyleaf/v1/adoptions/adoption-1' )->get_status(),
		);

		wp_set_current_user( 0 );
		$this->assertSame( array_fill( 0, 7, 401 ), $statuses() );
		$this->log_in_as( 'author' );
		$this->assertSame( array_fill( 0, 7, 403 ), $statuses() );
		$this->log_in_as( 'editor' );
		$this->assertSame( array_fill( 0, 7, 200 ), $statuses() );

		$this->assertSame( array(), $this->json( 'GET', 'adoption/keys' ) );
		$this->assertSame( 403, $this->rest( 'GET', 'flyleaf/v1/adoption', array( 'mapping' => array( wp_parse_args( 'key=_secret&field=source' ) ) ) )->get_status() );

		add_filter( 'map_meta_cap', fn( $caps, $cap ) => 'edit_post' === $cap ? array( 'do_not_allow' ) : $caps, 10, 2 );
		$this->assertSame( array(), $this->scan() );
		$this->assertSame( array( $id => 'You are not allowed to edit this post.' ), $this->adopt( $rows['rows'] ) );
	}
}

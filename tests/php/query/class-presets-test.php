<?php
/**
 * Presets choose a loop's posts, on the front end and over REST alike.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\register_query_preset;

/**
 * Presets choose a loop's posts, on the front end and over REST alike.
 */
class Presets_Test extends Test_Case {

	private const LOCKED = array( 'post' => array( 'post_password' => 'x' ) );

	/**
	 * Whole names match, whichever of several they are.
	 */
	public function test_more_by_author() {
		$ids = $this->shelve(
			array(
				'This'    => array( 'author' => 'Ann Lee, Bo King' ),
				'Second'  => array( 'author' => 'Cy,ann lee' ),
				'Rated'   => array(
					'author' => 'Bo King',
					'rating' => 5,
				),
				'Longer'  => array( 'author' => 'Joann Leeds' ),
				'Son'     => array( 'author' => 'Bo King, Jr.' ),
				'Locked'  => array( 'author' => 'Ann Lee' ) + self::LOCKED,
				'Draft'   => array(
					'author' => 'Ann Lee',
					'post'   => array( 'post_status' => 'draft' ),
				),
				'Odd'     => array( 'author' => "100% O'_\\ %s" ),
				'Odd too' => array( 'author' => "100% O'_\\ %s" ),
				'News'    => array(),
			)
		);
		stick_post( $ids['Rated'] );
		stick_post( $ids['News'] );

		$preset = array( 'preset' => 'more-by-author' );
		$this->assert_finds( array( 'Second', 'Rated' ), $preset, $ids['This'] );
		$this->assert_finds( array( 'Rated' ), $preset + array( 'bookRating' => 5 ), $ids['This'] );
		$this->assert_finds( array( 'Odd too' ), $preset, $ids['Odd'] );
		foreach ( array( $ids['Son'], $ids['News'], $ids['Locked'], 0 ) as $id ) {
			$this->assert_finds( array(), $preset, $id );
		}
		$this->assertSame( array(), $this->rest_titles( $preset + array( 'presetPost' => $ids['Draft'] ) ) );
		$this->assertSame(
			array( 'Second' ),
			$this->rest_titles(
				$preset + array(
					'presetPost' => $ids['This'],
					'include'    => array(
						$ids['This'],
						$ids['Second'],
					),
				)
			)
		);

		$this->log_in_as( 'editor' );
		$this->assertSame( array( 'This', 'Second' ), $this->rest_titles( $preset + array( 'presetPost' => $ids['Draft'] ) ) );
	}

	/**
	 * Positions are numbers, and the loop's own order gives way.
	 */
	public function test_rest_of_series() {
		$books = array();
		foreach ( array(
			'None'    => '',
			'Ten'     => '10',
			'Omnibus' => '1-3',
			'Two'     => '2',
			'One'     => '1',
			'Prequel' => '0.5',
			'This'    => '3',
		) as $title => $position ) {
			$books[ $title ] = array(
				'series'          => 'Saga',
				'series_position' => $position,
			);
		}
		$ids = $this->shelve(
			$books + array(
				'Other'  => array( 'series' => 'Saga II' ),
				'Locked' => array( 'series' => 'Saga' ) + self::LOCKED,
				'News'   => array(),
			)
		);

		$this->assert_finds(
			array( 'Prequel', 'One', 'Omnibus', 'Two', 'Ten', 'None' ),
			array(
				'preset' => 'rest-of-series',
				'order'  => 'desc',
			),
			$ids['This']
		);
		$this->assert_finds( array(), array( 'preset' => 'rest-of-series' ), $ids['News'] );
	}

	/**
	 * The default category relates nothing.
	 */
	public function test_related_by_genre() {
		$default = (int) get_option( 'default_category' );
		$crime   = wp_insert_term( 'Crime', 'category' )['term_id'];
		$filed   = fn( int ...$terms ) => array( 'post' => array( 'post_category' => $terms ) );
		$ids     = $this->shelve(
			array(
				'This'    => $filed( $crime, $default ),
				'Crime'   => $filed( $crime ),
				'Unfiled' => $filed( $default ),
			)
		);

		$this->assert_finds( array( 'Crime' ), array( 'preset' => 'related-by-genre' ), $ids['This'] );
		$this->assert_finds( array(), array( 'preset' => 'related-by-genre' ), $ids['Unfiled'] );
		$this->assert_finds( array(), array( 'preset' => 'related-by-genre' ) );
	}

	/**
	 * The date finished counts before the post's own.
	 */
	public function test_best_of_year_and_recently_finished() {
		$year = (int) wp_date( 'Y' );
		$new  = array( 'post' => array( 'post_date' => "$year-01-01 00:00:00" ) );
		$this->shelve(
			array(
				'Good'      => array(
					'rating'   => 4,
					'finished' => "$year-12-31",
				),
				'Best'      => array(
					'rating'   => 5,
					'finished' => "$year-01-01",
				),
				'Undated'   => array( 'rating' => 4.25 ) + $new,
				'Last year' => array(
					'rating'   => 5,
					'finished' => ( $year - 1 ) . '-12-31',
				) + $new,
				'Old'       => array( 'rating' => 5 ),
				'Unrated'   => array( 'finished' => "$year-02-01" ),
				'Locked'    => array(
					'rating'   => 5,
					'finished' => "$year-03-01",
				) + self::LOCKED,
			)
		);

		$this->assert_finds( array( 'Best', 'Undated', 'Good' ), array( 'preset' => 'best-of-year' ) );
		$this->assert_finds(
			array( 'Undated', 'Good' ),
			array(
				'preset'     => 'best-of-year',
				'bookRating' => 4,
			)
		);
		$this->assert_finds( array( 'Good', 'Unrated', 'Undated', 'Best', 'Last year', 'Old' ), array( 'preset' => 'recently-finished' ) );
		$this->assert_finds(
			array( 'Best' ),
			array(
				'preset' => 'recently-finished',
				'search' => 'Best',
			)
		);
	}

	/**
	 * A site's own preset gets its context, for a type registered late, and cannot list drafts.
	 */
	public function test_own_preset_on_a_custom_post_type() {
		$post = $this->create_post();
		register_post_type(
			'essay',
			array(
				'public'       => true,
				'show_in_rest' => true,
			)
		);
		$essay = array( 'post_type' => 'essay' );
		$this->shelve(
			array(
				'B'     => array( 'post' => $essay ),
				'A'     => array( 'post' => $essay ),
				'Draft' => array( 'post' => $essay + array( 'post_status' => 'draft' ) ),
			)
		);

		$contexts = array();
		register_query_preset(
			'site/by-title',
			'By title',
			function ( array $args, array $context ) use ( &$contexts ) {
				$contexts[ (int) $context['is_rest'] ] = $context;
				return array(
					'orderby'     => 'title',
					'post_status' => 'any',
				) + $args;
			}
		);
		add_filter( 'rest_essay_query', fn( array $args ) => array( 'orderby' => 'date' ) + $args, 999 );

		$this->assert_finds(
			array( 'A', 'B' ),
			array(
				'preset'   => 'site/by-title',
				'postType' => 'essay',
			),
			$post
		);
		foreach ( array( false, true ) as $is_rest ) {
			$this->assertSame(
				array(
					'post_id'  => $post,
					'is_rest'  => $is_rest,
					'per_page' => 50,
					'page'     => 1,
				),
				$contexts[ (int) $is_rest ]
			);
		}

		$response = $this->rest(
			'GET',
			'wp/v2/essay',
			array(
				'preset'  => 'site/by-title',
				'orderby' => 'id',
				'order'   => 'asc',
			)
		);
		$this->assertSame( 2, $response->get_headers()['X-WP-Total'] );
		$this->assertSame( 'A', $response->get_data()[0]['title']['rendered'] );
	}

	/**
	 * An unknown preset leaves the query as it is, sticky posts included.
	 */
	public function test_unknown_preset() {
		stick_post(
			$this->shelve(
				array(
					'A' => array(),
					'B' => array(),
				)
			)['B']
		);

		$this->assert_finds( array( 'B', 'A' ), array( 'preset' => 'gone' ) );
		$this->assertSame( array( 'A', 'B' ), $this->rest_titles( array( 'stickyFirst' => false ) ) );
		$this->assertSame( 400, $this->rest( 'GET', 'wp/v2/posts', array( 'preset' => array( 'x' ) ) )->get_status() );
	}

	/**
	 * A bad name is refused.
	 */
	public function test_bad_name() {
		$this->expect_doing_it_wrong( 'Flyleaf\register_query_preset' );
		$this->create_post();
		register_query_preset( 'Bad name', 'Bad', fn() => array( 'post__in' => array( 0 ) ) );

		$this->assert_finds( array( 'A post' ), array( 'preset' => 'Bad name' ) );
	}

	/**
	 * A callback that returns no array changes nothing.
	 */
	public function test_bad_callback() {
		$this->expect_doing_it_wrong( 'Flyleaf\register_query_preset' );
		$this->create_post();
		register_query_preset( 'silent', 'Silent', fn() => null );

		$this->assert_finds( array( 'A post' ), array( 'preset' => 'silent' ) );
	}

	/**
	 * No shipped preset costs more than one query.
	 */
	public function test_query_count() {
		$book = array(
			'author'   => 'A',
			'series'   => 'S',
			'rating'   => 5,
			'finished' => wp_date( 'Y-m-d' ),
			'post'     => array( 'post_category' => array( wp_insert_term( 'Crime', 'category' )['term_id'] ) ),
		);
		$ids  = $this->shelve( array_fill_keys( array( 'A', 'B', 'C' ), $book ) );
		$cost = function ( string $preset ) use ( $ids ): int {
			wp_cache_flush();
			$this->go_to( get_permalink( $ids['A'] ) );
			$before = get_num_queries();
			$this->assertContains( 'C', $this->titles( do_blocks( $this->loop( 1, array( 'preset' => $preset ) ) ) ) );
			return get_num_queries() - $before;
		};

		// The first of these writes the new posts' rows.
		$cost( 'rest-of-series' );
		$plain = $cost( '' );
		foreach ( array( 'more-by-author', 'rest-of-series', 'related-by-genre', 'best-of-year', 'recently-finished' ) as $preset ) {
			$this->assertLessThanOrEqual( $plain + 1, $cost( $preset ), $preset );
		}
	}

	/**
	 * Checks a loop on a post, or on the home page, and the same request over REST.
	 *
	 * @param string[] $expected Titles, in order.
	 * @param array    $query    The loop's `query`.
	 * @param int      $post_id  The post being viewed.
	 */
	private function assert_finds( array $expected, array $query, int $post_id = 0 ): void {
		$this->go_to( $post_id ? get_permalink( $post_id ) : '/' );

		$this->assertSame( $expected, $this->titles( do_blocks( $this->loop( 1, $query ) ) ), 'Front end' );
		$this->assertSame( $expected, $this->rest_titles( $query + array( 'presetPost' => $post_id ) ), 'REST' );
	}

	/**
	 * The titles that the editor's preview gets.
	 *
	 * @param array $query The loop's `query`, and other parameters.
	 * @return string[]
	 */
	private function rest_titles( array $query ): array {
		$route = rest_get_route_for_post_type_items( $query['postType'] ?? 'post' );
		$posts = $this->rest(
			'GET',
			$route,
			$query + array(
				'order'       => 'asc',
				'per_page'    => 50,
				'stickyFirst' => true,
			)
		)->get_data();

		return array_column( array_column( $posts, 'title' ), 'rendered' );
	}
}

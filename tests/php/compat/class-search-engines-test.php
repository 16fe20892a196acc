<?php
/**
 * Search beside stand-ins for Relevanssi and ElasticPress.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Compat;

use Flyleaf\Search\Index;
use Flyleaf\Tests\Test_Case;

/**
 * Search beside stand-ins for Relevanssi and ElasticPress.
 */
final class Search_Engines_Test extends Test_Case {

	// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- The stand-ins fire their plugins' hooks.

	private const CONTROLS = '<!-- wp:search /--><!-- wp:flyleaf/rating-filter /--><!-- wp:flyleaf/term-filter /--><!-- wp:flyleaf/sort /-->';

	/**
	 * What the engines find for "ocean", best first. No post has that word, so the theme's own search would find none.
	 *
	 * @var int[]
	 */
	private $hits;

	/**
	 * How often an engine has searched.
	 *
	 * @var int
	 */
	private $searches = 0;

	/**
	 * Publishes some posts, and gives each template a loop of the main query and one of reviews.
	 */
	protected function setUp(): void {
		$ids        = $this->shelve(
			array(
				'Kelp' => array( 'rating' => 5 ),
				'News' => array(),
				'Foam' => array( 'rating' => 2 ),
				'Tide' => array( 'rating' => 4 ),
				'Sand' => array( 'rating' => 5 ),
			)
		);
		$this->hits = array( $ids['Foam'], $ids['News'], $ids['Tide'], $ids['Kelp'] );

		foreach ( array( 'home', 'search' ) as $template ) {
			$this->use_template( $template, $this->loop( 1, array( 'inherit' => true ), self::CONTROLS ) . $this->loop( 2, array( 'reviewsOnly' => true ), self::CONTROLS ) );
		}
		Index\catch_up();
	}

	/**
	 * Answers a query as an engine does: from its text and paging alone.
	 *
	 * @param \WP_Query $query The query.
	 */
	private function search( $query ) {
		$this->searches += (int) ( '' !== $query->get( 's' ) );

		$hits     = in_array( $query->get( 's' ), array( 'ocean', '' ), true ) ? $this->hits : array();
		$per_page = $query->get( 'posts_per_page' );
		$page     = $per_page < 0 ? $hits : array_slice( $hits, max( 0, $query->get( 'paged' ) - 1 ) * $per_page + (int) $query->get( 'offset' ), $per_page );

		$query->found_posts = count( $hits );
		$query->set( 'no_found_rows', true );

		return 'ids' === $query->get( 'fields' ) ? $page : array_map( 'get_post', $page );
	}

	/**
	 * Answers the main search, and empties the SQL of any other.
	 */
	private function add_relevanssi() {
		add_filter( 'posts_request', fn( $sql, $query ) => $query->is_search() && $query->get( 's' ) && apply_filters( 'relevanssi_prevent_default_request', true, $query ) ? "SELECT * FROM {$GLOBALS['wpdb']->posts} WHERE 1=2" : $sql, 10, 2 );
		add_filter( 'posts_pre_query', fn( $posts, $query ) => apply_filters( 'relevanssi_search_ok', $query->is_search() && $query->is_main_query(), $query ) ? $this->search( $query ) : $posts, 99, 2 );
	}

	/**
	 * Answers every search and every main query, whatever was answered before.
	 */
	private function add_elasticpress() {
		add_filter( 'posts_pre_query', fn( $posts, $query ) => ( $query->is_main_query() || ( $query->is_search() && $query->get( 's' ) ) ) && ! apply_filters( 'ep_skip_query_integration', false, $query ) ? $this->search( $query ) : $posts, 10, 2 );
	}

	/**
	 * Each engine, with the theme's index on and off.
	 */
	public function engines() {
		return array(
			array( 'add_relevanssi', '__return_true' ),
			array( 'add_relevanssi', '__return_false' ),
			array( 'add_elasticpress', '__return_true' ),
			array( 'add_elasticpress', '__return_false' ),
		);
	}

	/**
	 * Every box uses the engine, at most twice a page; filters, counts, orders and a loop's limits hold.
	 *
	 * @dataProvider engines
	 * @param string $engine    Adds the engine.
	 * @param string $use_index The theme's filter.
	 */
	public function test_narrowing( $engine, $use_index ) {
		$this->$engine();
		add_filter( 'flyleaf_use_search_index', $use_index );

		$cases = array(
			''           => array( 'Foam', 'News', 'Tide', 'Kelp' ),
			'rating=4'   => array( 'Tide', 'Kelp' ),
			'sort=title' => array( 'Foam', 'Kelp', 'News', 'Tide' ),
		);
		foreach ( $cases as $choice => $titles ) {
			foreach ( array(
				"/?s=ocean&query-$choice"                  => 1,
				"/?instant-search=ocean&query-$choice"     => 1,
				"/?instant-search-2=ocean&query-2-$choice" => 2,
			) as $url => $loop ) {
				wp_cache_flush();
				$this->searches = 0;
				$html           = $this->render_page( $url );

				$this->assertSame( array_values( array_diff( $titles, 2 === $loop ? array( 'News' ) : array() ) ), $this->titles( $html, $loop ), $url );
				$this->assertSame( array( '1', '2', '2', '3', '3' ), $this->select( $html, "//div[contains(@class, 'loop-$loop')]//div[contains(@class, 'rating-filter')]//small" ), $url );
				$this->assertLessThanOrEqual( '/?s=ocean&query-' === $url ? 2 : 1, $this->searches, $url );
			}
		}
	}

	/**
	 * Later pages follow on from a first page that is longer.
	 *
	 * @dataProvider engines
	 * @param string $engine Adds the engine.
	 */
	public function test_uneven_pages( $engine ) {
		$this->$engine();
		$share = fn( $id, $settings ) => $this->loop( $id, array( 'inherit' => true ), '', array( 'flyleafLoop' => $settings + array( 'perPage' => 1 ) ) );
		$this->use_template( 'search', $share( 1, array( 'hideOnPaged' => true ) ) . $share( 2, array() ) );

		$this->assertSame( array( 'Foam', 'News' ), $this->titles( $this->render_page( '/?s=ocean' ) ) );
		$this->assertSame( array( 'Tide' ), $this->titles( $this->render_page( '/page/2/?s=ocean' ) ) );
	}

	/**
	 * ElasticPress does not bring back the posts that an earlier loop showed.
	 */
	public function test_exclusions() {
		$this->add_elasticpress();
		$this->use_template( 'home', $this->loop( 1, array( 'perPage' => 2 ) ) . $this->loop( 2, array( 'inherit' => true ), '', array( 'flyleafLoop' => array( 'excludeDisplayed' => true ) ) ) );

		$this->assertSame( array( 'Kelp', 'News', 'Sand', 'Tide', 'Foam' ), $this->titles( $this->render_page( '/' ) ) );
	}

	/**
	 * Both are given the searchable fields, but not those of a protected post.
	 */
	public function test_indexed_fields() {
		$keys   = array( 'mood', 'flyleaf_book_title', 'flyleaf_book_author', 'flyleaf_book_isbn', 'flyleaf_book_series', 'flyleaf_book_narrator', 'flyleaf_book_contributors' );
		$locked = $this->create_post( array( 'post_password' => 'x' ) );
		foreach ( array(
			$this->hits[0] => $keys,
			$locked        => array( 'mood' ),
		) as $id => $expected ) {
			$this->assertSame( $expected, apply_filters( 'relevanssi_index_custom_fields', array( 'mood' ), $id ) );
			$this->assertSame( $expected, apply_filters( 'ep_prepare_meta_allowed_protected_keys', array( 'mood' ), get_post( $id ) ) );
		}

		$this->assertTrue( apply_filters( 'ep_weighting_default_post_type_weights', array(), 'post' )['meta.flyleaf_book_author.value']['enabled'] );
		$weights = apply_filters( 'ep_weighting_configuration_for_search', array( 'post' => array( 'meta.flyleaf_book_isbn.value' => array( 'enabled' => false ) ) ) )['post'];
		$this->assertTrue( $weights['meta.flyleaf_book_author.value']['enabled'] );
		$this->assertFalse( $weights['meta.flyleaf_book_isbn.value']['enabled'] );
	}
}

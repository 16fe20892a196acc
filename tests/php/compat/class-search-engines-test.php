<?php
/**
 * Search beside stand-ins for Relevanssi and ElasticPress.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Compat;

use Flyleaf\Search\Index;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\Search\Suggest\suggest;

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
	 * The most hits that ElasticPress lists at once, and that its server counts unless it is asked to count all.
	 *
	 * @var int
	 */
	private $window = 10000;

	/**
	 * ElasticPress's index, by post ID.
	 *
	 * @var array<int, array<string, mixed>>
	 */
	private $documents = array();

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
	 * @param \WP_Query $query    The query.
	 * @param int[]     $excluded Posts to leave out.
	 */
	private function search( $query, $excluded = array() ) {
		$this->searches += (int) ( '' !== $query->get( 's' ) );

		$hits     = in_array( $query->get( 's' ), array( 'ocean', '', '0' ), true ) ? $this->hits : array();
		$hits     = array_values( array_diff( $hits, $excluded ) );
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
	 * Indexes the posts, and again as they are saved. Answers every search and every main query.
	 */
	private function add_elasticpress() {
		$args = array(
			'has_password' => false,
			'post_type'    => array( 'post', 'page' ),
			'numberposts'  => -1,
		);
		array_map( $this->sync( ... ), get_posts( apply_filters( 'ep_index_posts_args', $args ) ) );

		// A post that is skipped keeps its old document.
		$is_skipped = fn( $post ) => apply_filters( 'ep_pre_kill_sync_for_password_protected', null, false, $post->ID ) ?? $post->post_password;
		add_action( 'wp_insert_post', fn( $id, $post ) => $is_skipped( $post ) || $this->sync( $post ), 10, 2 );
		add_filter( 'posts_pre_query', $this->elasticpress_answer( ... ), 10, 2 );
	}

	/**
	 * Updates a post's document.
	 *
	 * @param \WP_Post $post The post.
	 */
	private function sync( $post ) {
		$document = array_diff_key( $post->to_array(), array_flip( array( 'post_password', 'filter' ) ) );
		$document = apply_filters( 'ep_post_sync_args', $document + array( 'meta' => get_post_meta( $post->ID ) ), $post->ID );

		$this->documents[ $post->ID ] = apply_filters( 'ep_post_sync_args_post_prepare_meta', $document, $post->ID );
	}

	/**
	 * Answers whatever was answered before, with posts that are built from the index. To it, "0" is no text.
	 *
	 * @param mixed     $posts The earlier answer.
	 * @param \WP_Query $query The query.
	 */
	private function elasticpress_answer( $posts, $query ) {
		$is_enabled = $query->is_main_query() || ( $query->is_search() && $query->get( 's' ) );
		if ( ! $is_enabled || apply_filters( 'ep_skip_query_integration', false, $query ) ) {
			return $posts;
		}

		$filters = apply_filters( 'ep_post_filters', array(), $query->query_vars, $query );
		$request = apply_filters( 'ep_post_formatted_args', array(), $query->query_vars, $query );
		$refused = array_column( array_column( array_column( $filters, 'bool' ), 'must_not' ), 'terms' );
		$page    = $this->search( $query, array_merge( ...array_column( $refused, 'post_id' ) ) );

		if ( empty( $request['track_total_hits'] ) ) {
			$query->found_posts = min( $query->found_posts, $this->window );
		}
		if ( 'ids' === $query->get( 'fields' ) ) {
			return array_slice( $page, 0, $this->window );
		}

		$marks = array(
			'elasticsearch' => true,
			'site_id'       => get_current_blog_id(),
		);

		return array_map( fn( $post ) => (object) ( $marks + $this->documents[ $post->ID ] ), $page );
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
	 * A visitor's lists and counts lack a members-only review. ElasticPress still answers, for its own filter blocks.
	 */
	public function test_hidden_review() {
		$this->add_elasticpress();
		add_filter( 'flyleaf_can_see_fields', fn( $can_see, $id ) => is_user_logged_in() || $id !== $this->hits[2], 10, 2 );

		foreach ( array( '/', '/?s=ocean', '/?instant-search=ocean' ) as $url ) {
			$this->assertSame( array( 'Foam', 'News', 'Kelp' ), $this->titles( $this->render_page( $url ), 1 ), $url );
			$this->assertSame( 3, $GLOBALS['wp_query']->found_posts, $url );
		}

		$this->log_in_as( 'subscriber' );
		$this->assertSame( array( 'Foam', 'News', 'Tide', 'Kelp' ), $this->titles( $this->render_page( '/?s=ocean' ), 1 ) );
	}

	/**
	 * An author's page comes from the database, since ElasticPress may have been kept from a review's author.
	 */
	public function test_author_page() {
		$id = $this->create_review( array( 'author' => 'Ann Shore' ) );
		$this->add_elasticpress();

		$this->go_to( get_term_link( 'ann-shore', 'flyleaf_author' ) );

		$this->assertSame( array( $id ), array_column( $GLOBALS['wp_query']->posts, 'ID' ) );
	}

	/**
	 * The theme finds what ElasticPress cannot: an ISBN in any form, and "0".
	 */
	public function test_numbers() {
		$this->create_review( array( 'isbn' => '9780141439518' ), array( 'post_title' => 'Reef 0' ) );
		Index\catch_up();
		$this->add_elasticpress();

		foreach ( array( '9780141439518', '978-0-14-143951-8', '0141439513', '0' ) as $text ) {
			foreach ( array( "/?s=$text", "/?instant-search=$text" ) as $url ) {
				$this->assertSame( array( 'Reef 0' ), $this->titles( $this->render_page( $url ), 1 ), $url );
			}
		}
	}

	/**
	 * With more matches than ElasticPress lists, the theme searches instead. Its filters would miss the others.
	 */
	public function test_more_matches_than_the_window() {
		$this->create_review( array( 'rating' => 4 ), array( 'post_title' => 'Ocean' ) );
		Index\catch_up();
		$this->add_elasticpress();
		$this->window = 3;

		foreach ( array( '/?s=ocean', '/?s=ocean&query-rating=4', '/?instant-search=ocean' ) as $url ) {
			$this->assertSame( array( 'Ocean' ), $this->titles( $this->render_page( $url ), 1 ), $url );
		}

		$this->go_to( '/' );
		$this->assertSame( 4, $GLOBALS['wp_query']->found_posts );
	}

	/**
	 * The server suggests by names alone, as the browser does.
	 *
	 * @dataProvider engines
	 * @param string $engine    Adds the engine.
	 * @param string $use_index The theme's filter.
	 */
	public function test_suggestions( $engine, $use_index ) {
		$this->$engine();
		add_filter( 'flyleaf_use_search_index', $use_index );

		$this->assertSame( array(), suggest( 'ocean' )['titles'] );
		$this->assertSame( array( 'Sand' ), suggest( 'sand' )['titles'] );
	}

	/**
	 * The plain search is left alone, so a REST search finds the drafts that ElasticPress does not index.
	 */
	public function test_drafts() {
		$this->add_elasticpress();
		$this->log_in_as( 'editor' );
		$this->edit( $this->hits[0], 'post_status', 'draft' );

		$params = array(
			'search' => 'foam',
			'status' => 'draft',
		);

		$this->assertSame( array( $this->hits[0] ), array_column( $this->rest( 'GET', '/wp/v2/posts', $params )->get_data(), 'id' ) );
	}

	/**
	 * A post from ElasticPress has its whole content, though the index does not. One that is now a draft has none.
	 */
	public function test_content_of_hits() {
		list( $foam, $news ) = $this->hits;

		$content = '<!-- wp:paragraph --><p>See</p><!-- /wp:paragraph --><!-- wp:flyleaf/book {"postId":' . $this->hits[2] . '} /-->';
		$this->add_elasticpress();
		$this->edit( $foam, 'post_content', $content );
		$missed = $this->documents[ $news ];
		$this->edit( $news, 'post_content', 'Not ready' );
		$this->edit( $news, 'post_status', 'draft' );
		$this->documents[ $news ] = $missed;

		$this->go_to( '/' );

		$this->assertStringNotContainsString( 'flyleaf/book', $this->documents[ $foam ]['post_content'] );
		$this->assertSame( $content, $GLOBALS['wp_query']->posts[0]->post_content );
		$this->assertSame( '', $GLOBALS['wp_query']->posts[1]->post_content );
	}

	/**
	 * ElasticPress has only the title of a protected post, whenever it got its password, and lists it as protected.
	 */
	public function test_protected_posts() {
		list( $before, , $after ) = $this->hits;

		$this->edit( $before, 'post_content', 'Secret' );
		$this->edit( $before, 'post_password', 'x' );
		$this->edit( $after, 'post_excerpt', 'Secret' );
		$this->create_post(
			array(
				'post_type'     => 'page',
				'post_content'  => 'Secret',
				'post_password' => 'x',
			)
		);
		$this->add_elasticpress();
		$this->edit( $after, 'post_password', 'x' );

		$this->assertStringNotContainsString( 'Secret', wp_json_encode( $this->documents ) );
		$this->assertArrayNotHasKey( 'meta', $this->documents[ $before ] + $this->documents[ $after ] );
		$this->assertSame( array( 'Protected: Foam', 'News', 'Protected: Tide', 'Kelp' ), $this->titles( $this->render_page( '/' ), 1 ) );
	}

	/**
	 * ElasticPress lists posts of the same date as the database does, and a random order stays random.
	 */
	public function test_ties() {
		$by_date = array( 'post_date' => array( 'order' => 'desc' ) );
		$by_id   = array( 'post_id' => array( 'order' => 'desc' ) );
		$sort    = fn( $terms ) => apply_filters( 'ep_post_formatted_args', array( 'sort' => $terms ) )['sort'];

		$this->assertSame( array( $by_date, $by_id ), $sort( array( $by_date ) ) );
		$this->assertSame( array(), $sort( array() ) );
	}

	/**
	 * Changes one field of a post.
	 *
	 * @param int    $id    The post.
	 * @param string $field Its field.
	 * @param string $value The new value.
	 */
	private function edit( $id, $field, $value ) {
		wp_update_post(
			array(
				'ID'   => $id,
				$field => $value,
			)
		);
	}

	/**
	 * Both are given the searchable fields. Relevanssi is not given those of a protected post.
	 */
	public function test_indexed_fields() {
		$keys   = array( 'mood', 'flyleaf_book_title', 'flyleaf_book_author', 'flyleaf_book_isbn', 'flyleaf_book_series', 'flyleaf_book_narrator', 'flyleaf_book_contributors' );
		$locked = $this->create_post( array( 'post_password' => 'x' ) );

		$this->assertSame( $keys, apply_filters( 'relevanssi_index_custom_fields', array( 'mood' ), $this->hits[0] ) );
		$this->assertSame( array( 'mood' ), apply_filters( 'relevanssi_index_custom_fields', array( 'mood' ), $locked ) );
		$this->assertSame( $keys, apply_filters( 'ep_prepare_meta_allowed_protected_keys', array( 'mood' ), get_post( $this->hits[0] ) ) );

		$this->assertTrue( apply_filters( 'ep_weighting_default_post_type_weights', array(), 'post' )['meta.flyleaf_book_author.value']['enabled'] );
		$weights = apply_filters( 'ep_weighting_configuration_for_search', array( 'post' => array( 'meta.flyleaf_book_isbn.value' => array( 'enabled' => false ) ) ) )['post'];
		$this->assertTrue( $weights['meta.flyleaf_book_author.value']['enabled'] );
		$this->assertFalse( $weights['meta.flyleaf_book_isbn.value']['enabled'] );
	}
}

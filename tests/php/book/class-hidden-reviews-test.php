<?php
/**
 * One rule for who may see a book.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

use Flyleaf\Search\Index;

use function Flyleaf\Book\Access\hidden_reviews;
use function Flyleaf\rebuild_search_index;
use function Flyleaf\Search\Suggest\stored_catalogue;
use function Flyleaf\Search\Suggest\suggest;
use function Flyleaf\Shared\restart_job;

/**
 * One rule for who may see a book.
 */
final class Hidden_Reviews_Test extends Test_Case {

	private const WAYS = array( 'draft', 'pending', 'private', 'future', 'trash', 'password', 'meta', 'option', 'term', 'rename' );

	/**
	 * Hidden reviews have words that open ones have, and words that are one typo from those.
	 */
	private const OPEN_WORDS   = array( 'harbour', 'lantern', 'orchard', 'winter' );
	private const HIDDEN_WORDS = array( 'harbour', 'lantern', 'orchart', 'wintery', 'secretive' );

	/**
	 * How often the plugin has been asked.
	 *
	 * @var int
	 */
	private $checks = 0;

	/**
	 * Adds a plugin that keeps reviews for members by their meta, by an option and by their terms.
	 */
	protected function setUp(): void {
		register_taxonomy( 'access', 'post', array( 'public' => false ) );
		add_filter(
			'flyleaf_can_see_fields',
			function ( $can_see, $id ) {
				++$this->checks;
				$is_closed = get_post_meta( $id, 'members_only', true )
					|| in_array( $id, get_option( 'closed_posts', array() ), true )
					|| has_term( 'members', 'access', $id )
					|| preg_grep( '/^vip/', array_column( (array) get_the_tags( $id ), 'name' ) )
					|| has_term( 'The Vault', 'flyleaf_series', $id );

				return $can_see && ( ! $is_closed || get_user_meta( get_current_user_id(), 'has_paid', true ) );
			},
			10,
			2
		);
	}

	/**
	 * Seeds, who looks, and whether the derived data is there.
	 */
	public function sites() {
		return array(
			'a visitor'               => array( 1, null, true ),
			'a user who is no member' => array( 2, 'subscriber', true ),
			'with no table or index'  => array( 3, null, false ),
		);
	}

	/**
	 * Every public output is that of a site that never had the hidden reviews. A protected one is just a protected post.
	 *
	 * @dataProvider sites
	 * @param int         $seed     The seed.
	 * @param string|null $role     The visitor's role.
	 * @param bool        $is_built Whether the books table and the search index are ready.
	 */
	public function test_nothing_shows( $seed, $role, $is_built ) {
		$dice = new Dice( $seed );
		$open = array_map( fn( $number ) => $this->random_review( $dice, self::OPEN_WORDS, $number ), range( 1, 14 ) );
		// Two of each way, in no order.
		$ways = array_merge( self::WAYS, self::WAYS );
		usort( $ways, fn() => $dice->between( -1, 1 ) );

		$protected = array();
		foreach ( array_keys( $ways, 'password', true ) as $number ) {
			$protected[ $number ] = $this->create_post( array( 'post_password' => 'pw' ) + $this->random_post( $dice, self::OPEN_WORDS, 100 + $number ) );
		}
		$user = $role ? $this->log_in_as( $role ) : 0;

		$without = $this->outputs( $open, $is_built );

		wp_set_current_user( 1 );
		$ids = array();
		foreach ( $ways as $number => $way ) {
			$ids[ $number ] = 'password' === $way ? $this->add_secrets( $protected[ $number ], $dice ) : $this->random_review( $dice, self::HIDDEN_WORDS, 100 + $number );
		}
		wp_set_current_user( $user );
		$while_open = $this->outputs( $open, $is_built );
		array_map( $this->hide( ... ), $ids, $ways );

		foreach ( $this->outputs( $open, $is_built ) as $name => $output ) {
			$this->assertSame( $without[ $name ], $output, $name );
		}
		// Most outputs would have shown them.
		$this->assertGreaterThan( count( $without ) * 0.7, count( array_diff_assoc( $while_open, $without ) ) );
	}

	/**
	 * A member lists, counts and finds them, from the moment that they have paid.
	 */
	public function test_a_member_sees_them() {
		$ids = $this->shelve( array_fill_keys( array( 'Emma', 'Persuasion' ), wp_parse_args( 'author=Jane Austen&rating=4' ) ) );
		$this->hide( $ids['Emma'], 'meta' );
		rebuild_search_index();

		$found = function () {
			wp_cache_flush();
			$lists = array( '/', '/?s=austen', '/?query-rating=4', '/book-author/jane-austen/' );

			return array_map( fn( $url ) => count( $this->titles( $this->render_page( $url ) ) ), $lists );
		};
		$this->assertSame( array( 1, 1, 1, 1 ), $found() );

		$user = $this->log_in_as( 'subscriber' );
		$this->assertSame( array( 1, 1, 1, 1 ), $found() );
		update_user_meta( $user, 'has_paid', 1 );
		$this->assertSame( array( 2, 2, 2, 2 ), $found() );
		$this->assertSame( 2, get_term_by( 'slug', 'jane-austen', 'flyleaf_author' )->count );

		wp_set_current_user( 0 );
		$this->assertSame( array( 1, 1, 1, 1 ), $found() );
	}

	/**
	 * Its own address stays, for the plugin's message, and whoever may edit it still lists it.
	 */
	public function test_its_page_and_its_writer() {
		$writer = $this->log_in_as( 'author' );
		$id     = $this->create_review( array( 'rating' => 4 ), array( 'post_author' => $writer ) );
		$this->hide( $id, 'meta' );
		$this->assertCount( 1, $this->rest( 'GET', 'wp/v2/posts', array( 'library' => true ) )->get_data() );

		wp_set_current_user( 0 );
		$this->go_to( get_permalink( $id ) );
		$this->assertTrue( is_single( $id ) );

		wp_insert_comment( array( 'comment_post_ID' => $id ) );
		$this->assertCount( 1, get_comments( array( 'post_id' => $id ) ) );
		$this->assertSame( array(), $this->rest( 'GET', 'wp/v2/comments' )->get_data() );
		$this->assertFalse( apply_filters( 'wpseo_sitemap_entry', array( 'loc' => '/' ), 'post', get_post( $id ) ) ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals
		$this->assertTrue( apply_filters( 'jetpack_sitemap_skip_post', false, get_post( $id ) ) ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals
	}

	/**
	 * Each review is checked once, and then only those that change. A member is asked only about the hidden ones.
	 */
	public function test_a_visit_does_not_check_every_book() {
		wp_set_current_user( 1 );
		$ids = array_map( fn() => $this->create_review( array( 'rating' => 4 ) ), range( 1, 30 ) );
		wp_set_current_user( 0 );

		$checks = function () {
			wp_cache_flush();
			$this->checks = 0;
			hidden_reviews();
			return $this->checks;
		};

		// One review's daily check may fall due between two of these.
		$this->assertSame( 30, $checks() );
		$this->assertLessThan( 2, $checks() );

		$this->hide( $ids[3], 'meta' );
		update_post_meta( $ids[4], 'views', 1 );
		$this->assertContains( $checks(), array( 1, 2 ) );
		$this->assertSame( array( $ids[3] ), array_keys( hidden_reviews() ) );

		$this->log_in_as( 'subscriber' );
		$this->assertContains( $checks(), array( 1, 2 ) );
	}

	/**
	 * A plugin may decide by something that no hook tells of. The first list that has the review notices.
	 */
	public function test_an_unannounced_change() {
		$ids    = $this->shelve( array_fill_keys( array( 'Emma', 'Persuasion' ), array( 'rating' => 4 ) ) );
		$closed = 0;
		add_filter(
			'flyleaf_can_see_fields',
			function ( $can_see, $id ) use ( &$closed ) {
				return $can_see && $id !== $closed;
			},
			10,
			2
		);
		$this->assertSame( array(), hidden_reviews() );

		$closed = $ids['Emma'];
		$this->assertSame( array( 'Persuasion' ), $this->titles( $this->render_page( '/?query-rating=4' ) ) );
		$this->go_to( '/?query-rating=4' );
		$this->assertSame( 1, $GLOBALS['wp_query']->found_posts );
	}

	/**
	 * Plugins share a post as it is published, while its writer is logged in.
	 */
	public function test_it_is_not_shared_as_its_writer_sees_it() {
		$id = $this->create_review( array( 'rating' => 4 ) );
		update_user_meta( $this->log_in_as( 'editor' ), 'has_paid', 1 );
		$this->go_to( get_permalink( $id ) );
		$this->assertNotNull( \Flyleaf\Sharing\shared_review() );

		$this->hide( $id, 'meta' );
		$this->assertNull( \Flyleaf\Sharing\shared_review() );
	}

	/**
	 * One visitor's cookie opens nothing for the others.
	 */
	public function test_a_cookie_is_not_shared() {
		$id = $this->create_review( array( 'rating' => 4 ) );
		add_filter( 'flyleaf_can_see_fields', fn() => isset( $_COOKIE['pass'] ) );

		$_COOKIE['pass'] = '1';
		$this->assertSame( array( $id ), array_keys( hidden_reviews() ) );
	}

	/**
	 * The columns of a post with some words.
	 *
	 * @param Dice     $dice   The dice.
	 * @param string[] $words  Its vocabulary.
	 * @param int      $number Makes its date unique.
	 */
	private function random_post( $dice, $words, $number ) {
		return array(
			'post_title'    => ucwords( $dice->text( $words, 3, ' ' ) ) . " $number",
			'post_content'  => $dice->text( $words, 4, ' ' ),
			'post_date'     => gmdate( 'Y-m-d H:i:s', strtotime( '2020-01-01' ) + $dice->between( 0, 500 ) * DAY_IN_SECONDS + $number ),
			'post_category' => array( wp_create_category( $dice->pick( array( 'Crime', 'Verse' ) ) ) ),
			'tags_input'    => array( $dice->pick( array( 'loved', 'borrowed' ) ) ),
			'post_author'   => 1,
		);
	}

	/**
	 * The fields of a book with some words.
	 *
	 * @param Dice     $dice  The dice.
	 * @param string[] $words Its vocabulary.
	 */
	private function random_fields( $dice, $words ) {
		return array(
			'author'          => 'Ada ' . ucfirst( $dice->pick( $words ) ),
			'series'          => 'The ' . ucfirst( $dice->pick( $words ) ),
			'series_position' => $dice->between( 1, 9 ),
			'rating'          => $dice->between( 4, 20 ) / 4,
			'length'          => $dice->between( 100, 900 ),
			'finished'        => sprintf( '202%d-%02d-05', $dice->between( 0, 1 ), $dice->between( 1, 3 ) ),
			'status'          => $dice->pick( array( '', '', '', 'did-not-finish', 'reading' ) ),
		);
	}

	/**
	 * Publishes a review with a cover.
	 *
	 * @param Dice     $dice   The dice.
	 * @param string[] $words  Its vocabulary.
	 * @param int      $number As for random_post().
	 */
	private function random_review( $dice, $words, $number ) {
		require_once ABSPATH . 'wp-admin/includes/taxonomy.php';

		$id = $this->create_review( $this->random_fields( $dice, $words ), $this->random_post( $dice, $words, $number ) );
		update_post_meta( $id, '_thumbnail_id', $this->create_image( 200, 300 ) );
		wp_insert_comment(
			array(
				'comment_post_ID' => $id,
				'comment_author'  => 'Reader',
				'comment_content' => "On $number",
				// Comments of one second come in any order.
				'comment_date'    => gmdate( 'Y-m-d H:i:s', strtotime( '2020-01-01' ) + $id ),
			)
		);

		return $id;
	}

	/**
	 * Turns a protected post into a review, with other text.
	 *
	 * @param int  $id   The post.
	 * @param Dice $dice The dice.
	 */
	private function add_secrets( $id, $dice ) {
		global $wpdb;

		// Core shows when a protected post was last saved.
		$wpdb->update( $wpdb->posts, array( 'post_content' => implode( ' ', self::HIDDEN_WORDS ) ), array( 'ID' => $id ) ); // phpcs:ignore WordPress.DB
		clean_post_cache( $id );
		foreach ( array( 'title' => 'Secretive' ) + $this->random_fields( $dice, self::HIDDEN_WORDS ) as $name => $value ) {
			update_post_meta( $id, "flyleaf_book_$name", $value );
		}
		update_post_meta( $id, '_thumbnail_id', $this->create_image( 200, 300 ) );

		return $id;
	}

	/**
	 * Hides a published review.
	 *
	 * @param int    $id  The review.
	 * @param string $way One of WAYS.
	 */
	private function hide( $id, $way ) {
		$save = fn( $columns ) => wp_update_post( array( 'ID' => $id ) + wp_parse_args( $columns ) );

		// The Reading List shows drafts of the books being read, as its owner is told.
		if ( 'draft' === $way ) {
			delete_post_meta( $id, 'flyleaf_book_status' );
		}

		match ( $way ) {
			'password' => null,
			'meta'     => update_post_meta( $id, 'members_only', 1 ),
			'option'   => update_option( 'closed_posts', array( ...get_option( 'closed_posts', array() ), $id ) ),
			'term'     => wp_set_object_terms( $id, 'members', 'access' ),
			'rename'   => $this->rename_own_shelf( $id ),
			'future'   => $save( 'post_status=future&post_date=2099-01-01 00:00:00&post_date_gmt=2099-01-01 00:00:00' ),
			default    => $save( "post_status=$way" ),
		};
	}

	/**
	 * Gives a review a shelf of its own, lets a visitor see that, and then renames the shelf to one for members.
	 *
	 * @param int $id The review.
	 */
	private function rename_own_shelf( $id ) {
		wp_add_post_tags( $id, "own $id" );
		hidden_reviews();
		wp_update_term( get_term_by( 'name', "own $id", 'post_tag' )->term_id, 'post_tag', array( 'name' => "vip $id" ) );
	}

	/**
	 * Everything that the current visitor can list, count or search.
	 *
	 * @param int[] $open     The reviews that are always public.
	 * @param bool  $is_built As for test_nothing_shows().
	 * @return array<string, string>
	 */
	private function outputs( $open, $is_built ) {
		Index\catch_up();
		if ( ! $is_built ) {
			restart_job( \Flyleaf\Book\Table\JOB );
			restart_job( Index\JOB );
		}

		$outputs = array();
		foreach ( $this->readers( $open ) as $name => $read ) {
			wp_cache_flush();
			$outputs[ $name ] = wp_json_encode( $read(), JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES );
		}

		return $outputs;
	}

	/**
	 * A function for each output.
	 *
	 * @param int[] $open As for outputs().
	 */
	private function readers( $open ) {
		$shown = fn( $html ) => $this->select( $html, '//text()[normalize-space()][not(ancestor::script or ancestor::style)] | //a/@href[not(starts-with(., "#"))] | //img/@src' );
		$words = array( 'harbour', 'orchart', 'wintery', 'secretive', 'secretiv', 'lantern secretive', 'ada' );
		$sorts = array( 'oldest', 'rating', 'title', 'author', 'length' );

		$readers = array();
		foreach ( array(
			'/',
			'/page/2/',
			'/category/crime/',
			'/tag/loved/?query-rating=3',
			'/?query-status=reading',
			'/?query-finished=2020&query-stars=4',
			'/?query-author=Ada+Secretive',
			'/?query-series=The+Harbour',
			'/book-author/ada-harbour/',
			'/book-author/ada-secretive/',
			'/book-series/the-lantern/',
			'/?s=lantern',
			...array_map( fn( $sort ) => "/?query-sort=$sort", $sorts ),
			...array_map( fn( $word ) => '/?instant-search=' . rawurlencode( $word ), $words ),
			...array_map( 'get_permalink', array_slice( $open, 0, 3 ) ),
		) as $url ) {
			$readers[ $url ] = fn() => $shown( $this->render_page( $url ) );
		}

		foreach ( array(
			'<!-- wp:flyleaf/review-index /-->',
			'<!-- wp:flyleaf/review-index {"groupBy":"author"} /-->',
			'<!-- wp:flyleaf/review-index {"groupBy":"series"} /-->',
			'<!-- wp:flyleaf/reading-statistics /-->',
			'<!-- wp:flyleaf/reading-statistics {"year":2020} /-->',
			'<!-- wp:flyleaf/reading-list {"status":"reading"} /--><p>End</p>',
			'<!-- wp:tag-cloud {"taxonomy":"flyleaf_author","showTagCounts":true} /-->',
			'<!-- wp:tag-cloud {"showTagCounts":true} /-->',
			'<!-- wp:categories {"showPostCounts":true} /-->',
			'<!-- wp:archives {"showPostCounts":true} /-->',
			'<!-- wp:latest-comments {"commentsToShow":50,"displayAvatar":false,"displayDate":false} /-->',
			'<!-- wp:latest-posts {"postsToShow":30} /-->',
			$this->loop( 1, wp_parse_args( 'preset=best-of-year&bookFinished=2021' ) ),
			$this->loop( 1, wp_parse_args( 'preset=recently-finished' ) ),
			$this->loop( 1, wp_parse_args( 'bookRating=3&bookRatingCompare=at-least' ) ),
			$this->loop( 1, wp_parse_args( 'reviewsOnly=1&search=lantern' ) ),
		) as $blocks ) {
			$readers[ $blocks ] = function () use ( $shown, $blocks ) {
				$this->go_to( '/' );
				return $shown( do_blocks( $blocks ) );
			};
		}

		foreach ( array(
			'posts?per_page=100',
			'posts?bookRating=2&bookRatingCompare=at-least',
			'posts?bookFinished=2020&preset=best-of-year',
			'posts?bookStatus=reading',
			"posts?preset=more-by-author&presetPost=$open[0]",
			'posts?search=secretive',
			'posts?search=harbour&orderby=relevance',
			'search?search=wintery',
			'search?type=term&search=ada',
			'categories?hide_empty=1',
			'tags?hide_empty=1',
			'flyleaf_author?per_page=100',
			'flyleaf_series?per_page=100',
			'media?per_page=100',
		) as $route ) {
			$readers[ $route ] = function () use ( $route ) {
				$response = $this->rest( 'GET', 'wp/v2/' . strtok( $route, '?' ), wp_parse_args( strtok( '' ) ) );
				return array( $response->get_headers(), $response->get_data() );
			};
		}

		foreach ( array( 'post', 'post_tag', 'flyleaf_author', 'flyleaf_series' ) as $subtype ) {
			$provider                      = wp_sitemaps_get_server()->registry->get_provider( 'post' === $subtype ? 'posts' : 'taxonomies' );
			$readers[ "sitemap $subtype" ] = fn() => array_column( $provider->get_url_list( 1, $subtype ), 'loc' );
		}

		foreach ( array( '/feed/', '/comments/feed/', '/feed/?s=secretive', '/book-author/ada-lantern/feed/' ) as $url ) {
			$readers[ $url ] = function () use ( $url ) {
				// A feed adds hooks for the rest of its request.
				$hooks = new Snapshot( array( 'wp_filter' ), array_values( $GLOBALS['wp_filter'] ) );
				$this->go_to( $url );
				$hooks->restore();
				return array( array_column( (array) $GLOBALS['wp_query']->posts, 'ID' ), array_column( (array) $GLOBALS['wp_query']->comments, 'comment_ID' ) );
			};
		}

		foreach ( array( 'ada', 'orchart', 'secretive' ) as $text ) {
			$readers[ "suggest $text" ] = fn() => suggest( $text );
		}

		return $readers + array( 'catalogue' => stored_catalogue( ... ) );
	}
}

<?php
/**
 * Tests of what follows a sort of shelves.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Shared\Database_Error;
use WP_REST_Response;

use function Flyleaf\Library\Terms\term_for_old_name;

use const Flyleaf\Library\Terms\MOVES_PER_REQUEST;

/**
 * Undo, and the loops and views that name a sorted shelf.
 */
final class Shelf_Undo_Test extends Test_Case {

	/**
	 * The IDs that the shelves had at first, by slug.
	 *
	 * @var array<string, int>
	 */
	private array $shelves = array();

	/**
	 * The posts' IDs, by title.
	 *
	 * @var array<string, int>
	 */
	private array $posts = array();

	/**
	 * Four reviews and an essay, on five shelves.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
		$verse = wp_insert_term( 'Verse', 'category' )['term_id'];
		$on    = fn( string $shelves, array $post = array() ) => array(
			'rating' => 4,
			'post'   => $post + array( 'tags_input' => $shelves ),
		);

		$this->posts          = $this->shelve(
			array(
				'Erewhon'  => $on( 'sf,owned' ),
				'Flatland' => $on( 'sf,sci-fi', array( 'post_category' => array( (int) get_option( 'default_category' ), $verse ) ) ),
				'Pearl'    => $on( 'poems,history', array( 'post_category' => array( $verse ) ) ),
				'Annals'   => $on( 'history,owned' ),
			)
		);
		$this->posts['Essay'] = $this->create_post(
			array(
				'post_title' => 'Essay',
				'tags_input' => 'history',
			)
		);
		$this->shelves        = array_column( get_tags( array( 'hide_empty' => false ) ), 'term_id', 'slug' );

		$named = array(
			'name'        => 'S&F \\ “ł”',
			'description' => '<b>Far</b> \\ &amp; "away"',
		);
		wp_update_term( $this->shelves['sf'], 'post_tag', wp_slash( $named ) );
		add_term_meta( $this->shelves['sf'], 'colours', wp_slash( array( 'a\\b' ) ) );
	}

	/**
	 * Every genre and shelf: its ID, name, description, count, meta and posts.
	 */
	private function state(): array {
		wp_cache_flush();
		$state = array();
		foreach ( get_terms( 'hide_empty=0&taxonomy[]=category&taxonomy[]=post_tag' ) as $term ) {
			$posts = array_map( 'intval', get_objects_in_term( $term->term_id, $term->taxonomy ) );
			sort( $posts );
			$state[ "$term->taxonomy $term->slug" ] = array( $term->term_id, $term->name, $term->description, $term->count, get_term_meta( $term->term_id ), $posts );
		}
		ksort( $state );

		return $state;
	}

	/**
	 * Sends one request of a sort.
	 *
	 * @param string $slug     The shelf.
	 * @param string $name     Its new name.
	 * @param bool   $is_genre Whether it becomes a genre.
	 * @param string $sort_id  The sort.
	 */
	private function sort( string $slug, string $name, bool $is_genre = true, string $sort_id = 'first' ): WP_REST_Response {
		return $this->rest(
			'POST',
			"/flyleaf/v1/shelves/{$this->shelves[ $slug ]}",
			array(
				'name'    => $name,
				'isGenre' => $is_genre,
				'sortId'  => $sort_id,
			)
		);
	}

	/**
	 * A rename, a join, a new genre, an existing one, and a tag that an essay keeps.
	 */
	private function sort_all(): void {
		$this->sort( 'owned', 'On my shelf', false );
		$this->sort( 'sci-fi', 'Speculative', false );
		$this->sort( 'sf', 'Speculative', false );
		$this->sort( 'sci-fi', 'Science fiction' );
		$this->sort( 'poems', 'Verse' );
		$this->sort( 'history', 'History' );
	}

	/**
	 * Undoes a sort, or tries to.
	 *
	 * @param string $sort_id The sort.
	 * @return int The last answer's status.
	 */
	private function undo( string $sort_id = 'first' ): int {
		do {
			$answer = $this->rest( 'DELETE', "/flyleaf/v1/shelves/sorts/$sort_id" );
		} while ( 200 === $answer->get_status() && ! $answer->get_data()['isDone'] );

		return $answer->get_status();
	}

	/**
	 * The sorts that can be undone.
	 */
	private function sorts(): array {
		return array_column( $this->rest( 'GET', '/flyleaf/v1/shelves/sorts' )->get_data(), 'shelves', 'sortId' );
	}

	/**
	 * The names of a post's genres and shelves.
	 *
	 * @param string $title The post.
	 */
	private function terms_of( string $title ): array {
		return wp_get_object_terms( $this->posts[ $title ], array( 'category', 'post_tag' ), array( 'fields' => 'slugs' ) );
	}

	/**
	 * Asserts what a loop, its preview, a Library view and a filter's URL list for some shelves.
	 *
	 * @param string[] $titles The posts, oldest first.
	 * @param string   ...$slugs The shelves.
	 */
	private function assert_lists( array $titles, string ...$slugs ): void {
		$ids = array_values( wp_array_slice_assoc( $this->shelves, $slugs ) );
		$this->use_template( 'home', $this->loop( 1, array( 'taxQuery' => array( 'post_tag' => $ids ) ) ) );

		$this->assertSame( $titles, $this->titles( $this->render_page( '/' ), 1 ), 'The loop' );
		$this->assertSame( $titles, $this->listed( array( 'tags' => $ids ), 'stickyFirst' ), 'Its preview' );
		$this->assertSame( array_values( array_diff( $titles, array( 'Essay' ) ) ), $this->listed( array( 'tags' => $ids ), 'library' ), 'A view' );

		// With a shelf that was not sorted among them, the URL is not redirected.
		$this->use_template( 'home', $this->loop( 1 ) );
		$this->assertSame( $titles, $this->titles( $this->render_page( '/?query-1-post_tag=other,' . implode( ',', $slugs ) ), 1 ), 'A filter' );
	}

	/**
	 * The titles that the REST API lists, oldest first.
	 *
	 * @param array  $params The filters.
	 * @param string $flag   The parameter that says who asks.
	 */
	private function listed( array $params, string $flag ): array {
		$params += array(
			$flag   => true,
			'order' => 'asc',
		);

		return array_column( array_column( $this->rest( 'GET', '/wp/v2/posts', $params )->get_data(), 'title' ), 'rendered' );
	}

	/**
	 * Undo gives back every row, and forgets where the shelves went.
	 */
	public function test_undo(): void {
		$before = $this->state();
		$this->sort_all();
		$this->assertNotSame( $before, $this->state() );
		$this->assertSame( array( 'first' => 5 ), $this->sorts() );

		$this->assertSame( 200, $this->undo() );
		$this->assertSame( $before, $this->state() );
		$this->assertSame( array(), $this->sorts() );
		$this->assertNull( term_for_old_name( 'poems' ) );
		$this->assertSame( 200, $this->undo(), 'The answer may have been lost' );
	}

	/**
	 * Makes each request end early, at its second review.
	 */
	private function end_requests_early(): void {
		$saves = 0;
		add_filter(
			'rest_pre_dispatch',
			function ( mixed $result ) use ( &$saves ): mixed {
				$saves = 0;
				return $result;
			}
		);
		add_action(
			'edit_post',
			function () use ( &$saves ): void {
				if ( ++$saves > 1 ) {
					throw new Database_Error();
				}
			}
		);
	}

	/**
	 * The sort never reached the review, so its genre is the owner's.
	 */
	public function test_a_request_that_ends_early_records_only_what_it_touched(): void {
		$last = $this->create_review( array( 'rating' => 3 ), array( 'tags_input' => 'owned' ) );
		$this->end_requests_early();

		$answer = $this->sort( 'owned', 'Verse' )->get_data();
		$this->assertSame( array( $this->posts['Erewhon'] ), $answer['moved'] );
		$this->assertSame( 2, $answer['remaining'] );

		wp_set_post_categories( $last, array( get_cat_ID( 'Verse' ) ) );
		$this->assertSame( 200, $this->undo() );
		$this->assertTrue( has_category( 'verse', $last ) );
		$this->assertEqualsCanonicalizing( array( 'uncategorized', 'history', 'owned' ), $this->terms_of( 'Annals' ) );
	}

	/**
	 * Each request leaves less to do, which is what the client checks.
	 */
	public function test_an_undo_that_ends_early_goes_on(): void {
		$before = $this->state();
		$this->sort( 'owned', 'Owned books' );
		$this->end_requests_early();

		$undo = fn() => $this->rest( 'DELETE', '/flyleaf/v1/shelves/sorts/first' )->get_data()['remaining'];
		$this->assertSame( array( 2, 1, 0 ), array( $undo(), $undo(), $undo() ) );
		$this->assertSame( $before, $this->state() );
	}

	/**
	 * A large shelf that was left halfway is listed whole, and comes back whole.
	 */
	public function test_a_sort_that_stopped(): void {
		array_map( fn() => $this->create_review( array( 'rating' => 3 ), array( 'tags_input' => 'owned' ) ), range( 1, MOVES_PER_REQUEST ) );
		$before = $this->state();

		$this->assertFalse( $this->sort( 'owned', 'Owned' )->get_data()['isDone'] );
		$view = $this->rest(
			'GET',
			'/wp/v2/posts',
			array(
				'library' => true,
				'tags'    => $this->shelves['owned'],
				'_fields' => 'id',
			)
		);
		$this->assertSame( MOVES_PER_REQUEST + 2, $view->get_headers()['X-WP-Total'] );

		$this->undo();
		$this->assertSame( $before, $this->state() );
	}

	/**
	 * A shelf may hold the whole library, so no query reads all of its reviews.
	 */
	public function test_a_request_reads_only_the_reviews_that_it_moves(): void {
		$add_review = fn() => $this->create_review( array( 'rating' => 3 ), array( 'tags_input' => 'owned' ) );
		array_map( $add_review, range( 1, MOVES_PER_REQUEST + 5 ) );
		$this->rest( 'GET', '/flyleaf/v1/terms' );

		$on_shelf  = 'term_taxonomy_id = ' . get_term( $this->shelves['owned'] )->term_taxonomy_id . ' ';
		$most_rows = 0;
		add_filter(
			'query',
			function ( string $sql ) use ( $on_shelf, &$most_rows ): string {
				global $wpdb;

				if ( str_contains( (string) $wpdb->last_query, $on_shelf ) ) {
					$most_rows = max( $most_rows, count( $wpdb->last_result ) );
				}
				return $sql;
			}
		);

		$answer = $this->sort( 'owned', 'Owned' )->get_data();
		$this->assertSame( MOVES_PER_REQUEST + 7, count( $answer['moved'] ) + $answer['remaining'] );
		$this->assertSame( MOVES_PER_REQUEST, $most_rows );
	}

	/**
	 * What the owner has done since stays, and so does a genre that they have used.
	 */
	public function test_later_edits_stay(): void {
		$this->sort_all();
		wp_set_object_terms( $this->posts['Erewhon'], array( 'Satire' ), 'category', true );
		wp_set_object_terms( $this->posts['Erewhon'], array( 'lent' ), 'post_tag', true );
		wp_set_object_terms( $this->posts['Essay'], array( 'History' ), 'category' );
		wp_update_term( $this->shelves['owned'], 'post_tag', array( 'name' => 'Mine' ) );
		wp_delete_post( $this->posts['Flatland'], true );
		wp_trash_post( $this->posts['Annals'] );

		$this->assertSame( 200, $this->undo() );
		$this->assertEqualsCanonicalizing( array( 'satire', 'lent', 'owned', 'sf' ), $this->terms_of( 'Erewhon' ) );
		$this->assertEqualsCanonicalizing( array( 'uncategorized', 'history', 'owned' ), $this->terms_of( 'Annals' ) );
		$this->assertSame( 'Mine', get_term( $this->shelves['owned'] )->name );
		$this->assertEqualsCanonicalizing( array( 'History', 'Satire', 'Uncategorized', 'Verse' ), get_categories( 'hide_empty=0&fields=names' ) );
	}

	/**
	 * A tag that has taken the shelf's address since gets its reviews, and its loops.
	 */
	public function test_a_shelf_that_was_made_again(): void {
		$this->sort( 'poems', 'Poetry' );
		wp_set_object_terms( $this->posts['Annals'], array( 'poems' ), 'post_tag' );

		$this->undo();
		$this->assertEqualsCanonicalizing( array( 'verse', 'poems', 'history' ), $this->terms_of( 'Pearl' ) );
		$this->assert_lists( array( 'Pearl', 'Annals' ), 'poems' );
	}

	/**
	 * Sorts are undone newest first, and only by those who may sort.
	 */
	public function test_order_and_permission(): void {
		$before = $this->state();
		$this->sort( 'sf', 'sci-fi', false );
		$this->sort( 'sci-fi', 'Science fiction', true, 'second' );
		$this->assertSame( array( 'second', 'first' ), array_keys( $this->sorts() ) );
		$this->assertSame( 409, $this->undo() );

		$this->log_in_as( 'author' );
		$this->assertSame( 403, $this->undo( 'second' ) );

		$this->log_in_as( 'editor' );
		$this->assertSame( array( 200, 200 ), array( $this->undo( 'second' ), $this->undo() ) );
		$this->assertSame( $before, $this->state() );
	}

	/**
	 * Loops, previews and views follow a shelf to its genre, and back.
	 */
	public function test_lists_follow_their_shelves(): void {
		$check = function (): void {
			$this->assert_lists( array( 'Erewhon', 'Flatland' ), 'sf' );
			$this->assert_lists( array( 'Erewhon', 'Flatland', 'Annals' ), 'sf', 'owned' );
			$this->assert_lists( array( 'Pearl', 'Annals', 'Essay' ), 'history' );
			$this->assertSame( array( 'Pearl', 'Annals' ), $this->listed( array( 'tags_exclude' => $this->shelves['sf'] ), 'library' ) );

			$both = array(
				'tags'       => $this->shelves['sf'],
				'categories' => get_cat_ID( 'Verse' ),
			);
			$this->assertSame( array( 'Flatland' ), $this->listed( $both, 'library' ) );
		};

		$this->sort_all();
		$check();
		$this->use_template( 'home', $this->loop( 1, array( 'taxQuery' => array( 'post_tag' => array( $this->shelves['history'] ) ) ), '<!-- wp:search /-->' ) );
		$this->assertSame( array( 'Essay' ), $this->titles( $this->render_page( '/?instant-search-1=essay' ), 1 ) );
		$this->assertSame( array( 'Pearl' ), $this->titles( $this->render_page( '/?instant-search-1=pearl' ), 1 ) );
		$this->assertSame( array( 'Essay' ), $this->listed( array( 'tags' => $this->shelves['history'] ), 'another_program' ) );
		$this->undo();
		$check();
	}

	/**
	 * A filter's number is what its link lists. A shelf that is gone has none.
	 */
	public function test_a_filter_counts_what_it_lists(): void {
		$this->sort_all();
		$this->use_template( 'home', $this->loop( 1, array(), '<!-- wp:flyleaf/term-filter {"taxonomy":"post_tag"} /-->' ) );
		$choices = fn( string $query ) => $this->select( $this->render_page( "/?$query" ), '//li/a[@rel="nofollow"]' );

		$this->assertSame( array( 'history 3', 'On my shelf 2' ), $choices( '' ) );
		$this->assertSame( array( 'history 1' ), $choices( 'instant-search-1=pearl' ) );
		$this->assertSame( array( 'history 3', 'On my shelf 2', 'other 0', 'sf' ), $choices( 'query-1-post_tag=other,sf' ) );
	}

	/**
	 * Release 1.1 kept a shelf's name, which is enough to find a tag that is still there.
	 */
	public function test_a_shelf_that_1_1_sorted(): void {
		$genre = wp_insert_term( 'The past', 'category' )['term_id'];
		wp_update_term( $this->shelves['history'], 'post_tag', array( 'name' => 'War & Peace' ) );
		add_term_meta( $genre, '_flyleaf_old_shelf_name', 'War & Peace' );
		foreach ( array( 'Pearl', 'Annals' ) as $title ) {
			wp_set_object_terms( $this->posts[ $title ], $genre, 'category' );
			wp_remove_object_terms( $this->posts[ $title ], $this->shelves['history'], 'post_tag' );
		}
		$this->assert_lists( array( 'Pearl', 'Annals', 'Essay' ), 'history' );

		// The address too: then 1.1 deleted the shelf, and this tag is a new one.
		add_term_meta( $genre, '_flyleaf_old_shelf_slug', 'history' );
		$this->assert_lists( array( 'Essay' ), 'history' );
	}

	/**
	 * Whichever query on terms fails, no review loses a term, and Undo puts everything back.
	 *
	 * @testWith ["sort"]
	 *           ["undo"]
	 * @param string $broken The task in which a query fails.
	 */
	public function test_any_failed_query( string $broken ): void {
		$before = $this->state();
		$nth    = 0;

		do {
			$seen       = array();
			$is_refused = function ( string $sql ) use ( &$seen, $nth ): bool {
				// Each form of query is refused once, which keeps this quick.
				$form = preg_replace( '/\d+/', '0', $sql );

				return preg_match( '/term|flyleaf_shelf_step/', $sql ) && ! in_array( $form, $seen, true ) && array_push( $seen, $form ) === $nth + 1;
			};
			$run        = fn( string $task, callable $work ) => $task === $broken ? $this->while_refusing( $is_refused, $work ) : $work();

			$status = $run( 'sort', fn() => $this->sort( 'poems', 'Poetry' )->get_status() );
			$terms  = $this->terms_of( 'Pearl' );
			$this->assertContains( 'verse', $terms, $seen[ $nth ] ?? '' );
			$this->assertNotEmpty( array_intersect( 200 === $status ? array( 'poetry' ) : array( 'poetry', 'poems' ), $terms ), $seen[ $nth ] ?? '' );

			$status = $run( 'undo', fn() => $this->undo() );
			$this->assertSame( 200, 200 === $status ? $status : $this->undo(), $seen[ $nth ] ?? '' );
			$this->assertSame( $before, $this->state(), $seen[ $nth ] ?? '' );
		} while ( isset( $seen[ $nth++ ] ) );
		$this->assertGreaterThan( 10, $nth );
	}
}

<?php
/**
 * A failed query is never taken for an answer.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Search\Index;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\rebuild_search_index;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\work_after_request;
use function Flyleaf\Tests\Blog\add_post;

/**
 * A failed query is never taken for an answer.
 */
class Failed_Queries_Test extends Adoption_Test_Case {

	private const WRITES = '/^\s*(INSERT|UPDATE|DELETE)/';

	/**
	 * Lists and charts, each with a statement that it needs.
	 */
	public function lists(): array {
		return array(
			'the index by title'  => array( '<!-- wp:flyleaf/review-index /-->', '/AS `title_key`/' ),
			'the index by author' => array( '<!-- wp:flyleaf/review-index {"groupBy":"author"} /-->', '/AS `author`/' ),
			'the statistics'      => array( '<!-- wp:flyleaf/reading-statistics /-->', '/AS `dates_read`/' ),
			'a filter’s counts'   => array( $this->loop( 1, array(), '<!-- wp:flyleaf/rating-filter /-->' ), '/AS `rating`/' ),
			'a loop of reviews'   => array( $this->loop( 1, array( 'bookRating' => 4 ) ), '/book_rating BETWEEN/' ),
		);
	}

	/**
	 * The visitor gets an error, and the next visitor the right list.
	 *
	 * @dataProvider lists
	 * @param string $block   The block.
	 * @param string $pattern The statement.
	 */
	public function test_a_list_is_not_shown_or_cached_wrong( string $block, string $pattern ): void {
		$this->create_emma();
		rebuild_search_index();
		$right = wp_strip_all_tags( do_blocks( $block ) );
		\Flyleaf\Shared\invalidate( \Flyleaf\Book\Table\BOOKS_CACHE );
		wp_cache_flush();

		$this->assert_throws( $pattern, fn() => do_blocks( $block ) );

		wp_cache_flush();
		$this->assertStringContainsString( 'Jane Austen', $right . wp_strip_all_tags( do_blocks( '<!-- wp:flyleaf/review-index /-->' ) ) );
		$this->assertSame( $right, wp_strip_all_tags( do_blocks( $block ) ) );
	}

	/**
	 * A search and an author's filter do not say that there is nothing.
	 */
	public function test_searches(): void {
		$id = $this->create_emma();
		rebuild_search_index();

		$this->assert_throws( '/^SELECT \w+posts.ID FROM .* LIMIT 0, \d\d/s', fn() => $this->go_to( '/?s=emma' ) );
		$this->assert_throws( '/chosen.object_id/', fn() => $this->go_to( '/?query-author=Jane+Austen' ) );

		wp_cache_flush();
		$this->go_to( '/?s=emma' );
		$this->assertSame( array( $id ), array_column( $GLOBALS['wp_query']->posts, 'ID' ) );
	}

	/**
	 * The review is still shown.
	 */
	public function test_a_review_without_its_related_books(): void {
		$url  = get_permalink( $this->create_emma() );
		$html = $this->while_failing( '/^SELECT ID, post_title, meta_key/', fn() => $this->render_page( $url ) );

		$this->assertStringContainsString( 'A comedy of errors', $html );
	}

	/**
	 * The save succeeds, and the next request hides the author of the review that became private.
	 */
	public function test_terms_catch_up(): void {
		$id = $this->create_emma();
		$this->while_failing( '/^DELETE FROM \w+term_relationships/', fn() => $this->set_post( $id, 'post_status', 'private' ) );
		$this->assertSame( 'private', get_post_status( $id ) );

		wp_cache_flush();
		work_after_request();
		$this->assertSame( array(), wp_get_object_terms( $id, 'flyleaf_author' ) );
	}

	/**
	 * An author with no books is kept for its "File under", even if that cannot be read.
	 */
	public function test_a_term_is_not_deleted(): void {
		$id   = $this->create_emma();
		$term = get_the_terms( $id, 'flyleaf_author' )[0];
		update_term_meta( $term->term_id, 'flyleaf_file_under', 'Austen' );
		wp_cache_flush();

		$this->while_failing( '/^\s*SELECT .*meta_value FROM \w+termmeta WHERE term_id/s', fn() => $this->set_post( $id, 'post_status', 'draft' ) );
		wp_cache_flush();
		$this->assertSame( 'Austen', get_term_meta( $term->term_id, 'flyleaf_file_under', true ) );
	}

	/**
	 * The text of a review that got a password leaves the index, although that change could not be queued.
	 */
	public function test_the_index_catches_up(): void {
		$id = $this->create_emma();
		rebuild_search_index();
		$this->while_failing(
			'/^INSERT INTO \w+flyleaf_search/',
			function () use ( $id ) {
				$this->set_post( $id, 'post_password', 'secret' );
				Index\catch_up();
			}
		);

		$this->assertFalse( Index\is_ready() );

		do_action( 'flyleaf_build_search_index' );
		$this->assertSame( array(), Index\select( "SELECT part FROM {table} WHERE term = 'comedy'" ) );
	}

	/**
	 * An index whose state cannot be read is not emptied.
	 */
	public function test_the_index_is_kept(): void {
		$this->create_emma();
		rebuild_search_index();

		$this->while_failing( '/AS queued/', fn() => Index\catch_up() );
		$this->assertSame( 0, Index\check_queue() );
	}

	/**
	 * A read-only database is an error, and not another process at work.
	 */
	public function test_a_read_only_database(): void {
		add_post( 'Review: Emma by Jane Austen' );
		$rows = array_values( $this->scan() );

		$this->assert_throws( self::WRITES, fn() => run_locked( 'flyleaf_test', 30, fn() => true ) );
		$this->assertInstanceOf( \WP_Error::class, $this->while_failing( self::WRITES, fn() => rebuild_search_index() ) );
		$this->assert_refused( self::WRITES, 'POST', 'adoptions/adoption-1', compact( 'rows' ) );
		$this->assert_refused( self::WRITES, 'POST', 'adoption/answers', array( 'order' => \Flyleaf\Adopt\Text\TITLE_FIRST ) );
	}

	/**
	 * An adoption does not report that there is nothing to find or to undo, and keeps its Undo.
	 */
	public function test_adoption(): void {
		$id = add_post( 'Review: Emma by Jane Austen' );
		$this->assert_refused( '/ID > 0 ORDER BY ID/', 'GET', 'adoption' );
		$this->assert_refused( '/GROUP BY meta_key/', 'GET', 'adoption/keys' );

		$this->adopt( $this->scan() );
		$this->assert_refused( '/GROUP BY meta_key/', 'GET', 'adoptions' );
		$this->assert_refused( '/AND post_id > 0/', 'DELETE', 'adoptions/adoption-1' );
		wp_cache_flush();
		$this->assert_refused( '/^SELECT post_id, meta_key, meta_value/', 'DELETE', 'adoptions/adoption-1' );

		$this->assertSame( array( $id => 'restored' ), $this->undo() );
		$this->assertSame( array(), $this->fields_of( $id ) );
	}

	/**
	 * A plugin whose own table is missing does not stop the theme's work.
	 */
	public function test_a_plugins_failure(): void {
		global $wpdb;

		$work = fn() => array( $wpdb->query( "SELECT 1 FROM {$wpdb->prefix}plugin_log" ), 'done' ); // phpcs:ignore WordPress.DB
		$this->assertSame( array( false, 'done' ), $this->while_failing( '/plugin_log/', fn() => check_queries( $work ) ) );
	}

	/**
	 * A published review.
	 */
	private function create_emma(): int {
		return $this->create_review(
			array(
				'author' => 'Jane Austen',
				'rating' => 4,
			),
			array(
				'post_title'   => 'Emma',
				'post_content' => 'A comedy of errors.',
			)
		);
	}

	/**
	 * Changes one column of a post.
	 *
	 * @param int    $id     The post.
	 * @param string $column The column.
	 * @param string $value  Its value.
	 */
	private function set_post( int $id, string $column, string $value ): void {
		wp_update_post(
			array(
				'ID'    => $id,
				$column => $value,
			)
		);
	}

	/**
	 * Requires some code to throw while a statement fails.
	 *
	 * @param string   $pattern The statement.
	 * @param callable $work    The code.
	 */
	private function assert_throws( string $pattern, callable $work ): void {
		try {
			$this->while_failing( $pattern, $work );
		} catch ( Database_Error ) {
			return;
		}
		$this->fail( "The failure of $pattern was taken for an answer." );
	}

	/**
	 * Requires a request to give the database's error while a statement fails.
	 *
	 * @param string $pattern The statement.
	 * @param string $method  HTTP method.
	 * @param string $route   A route below `flyleaf/v1`.
	 * @param array  $params  Its parameters.
	 */
	private function assert_refused( string $pattern, string $method, string $route, array $params = array() ): void {
		$response = $this->while_failing( $pattern, fn() => $this->rest( $method, "flyleaf/v1/$route", $params ) );

		$this->assertSame( array( 500, 'flyleaf_database_error' ), array( $response->get_status(), $response->get_data()['code'] ?? null ), "$method $route" );
	}
}

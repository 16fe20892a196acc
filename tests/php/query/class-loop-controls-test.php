<?php
/**
 * The settings of a loop, and the faults that core has.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Query;

use Flyleaf\Tests\Test_Case;

/**
 * The settings of a loop, and the faults that core has.
 */
final class Loop_Controls_Test extends Test_Case {

	/**
	 * The ids of the posts P1 (oldest) to P9, by title.
	 *
	 * @var array<string, int>
	 */
	private array $ids;

	/**
	 * Publishes nine reviews; the even ones have five stars.
	 */
	protected function setUp(): void {
		$books = array();
		foreach ( range( 1, 9 ) as $number ) {
			$books[ "P$number" ] = array( 'rating' => $number % 2 ? 3 : 5 );
		}
		$this->ids = $this->shelve( $books );
	}

	/**
	 * A loop, newest first.
	 *
	 * @param int   $id       Its id.
	 * @param array $query    Its query.
	 * @param array $settings Its `flyleafLoop`.
	 */
	private function with( $id, $query, $settings = array() ) {
		return $this->loop( $id, $query + array( 'order' => 'desc' ), '<!-- wp:search /-->', array( 'flyleafLoop' => $settings ) );
	}

	/**
	 * The numbers of the posts on a page, loop by loop: "9 / 8 7".
	 *
	 * @param string $url The page.
	 */
	private function shown( $url ) {
		$html  = $this->render_page( $url );
		$loops = array();
		foreach ( array_keys( $this->select( $html, '//div[contains(@class, "wp-block-query ")]' ) ) as $index ) {
			$loops[] = implode( ' ', $this->select( $html, '(//div[contains(@class, "wp-block-query ")])[' . ( $index + 1 ) . ']//li/h2' ) );
		}
		return is_404() ? '404' : str_replace( 'P', '', implode( ' / ', $loops ) );
	}

	/**
	 * The template's loop sets the length of a page, above or below the Reading setting, but not of a feed.
	 */
	public function test_posts_per_page() {
		$this->use_template( 'home', $this->with( 0, array( 'inherit' => true ), array( 'perPage' => 4 ) ) );
		foreach ( array( 2, 10 ) as $reading ) {
			update_option( 'posts_per_page', $reading );
			$this->assertSame( array( '9 8 7 6', '5 4 3 2', '1', '404' ), array_map( $this->shown( ... ), array( '/', '/page/2/', '/page/3/', '/page/4/' ) ) );
			$this->assertSame( array( '1', '2', '3' ), $this->select( $this->render_page( '/' ), '//*[contains(@class, "page-numbers")]' ) );
			$this->assertSame( array(), $this->select( $this->render_page( '/page/3/' ), '//a[contains(@class, "pagination-next")]' ) );
		}
		$this->go_to( '/feed/' );
		$this->assertCount( 9, $GLOBALS['wp_query']->posts );
	}

	/**
	 * Each archive has its own template's number, also when the loop is in a pattern or a template part.
	 */
	public function test_finding_the_loop() {
		$loop = fn( $number ) => $this->with( 0, array( 'inherit' => true ), array( 'perPage' => $number ) );
		$part = $this->create_post(
			array(
				'post_type'    => 'wp_template_part',
				'post_name'    => 'list',
				'post_content' => $loop( 2 ),
			)
		);
		wp_set_object_terms( $part, get_stylesheet(), 'wp_theme' );
		$pattern = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => $loop( 3 ),
			)
		);
		$this->use_template( 'category-uncategorized', '<!-- wp:template-part {"slug":"list"} /-->' );
		$this->use_template( 'author-admin', "<!-- wp:block {\"ref\":$pattern} /-->" );
		$this->use_template( 'search', $loop( 1 ) );

		$this->assertSame( '7 6', $this->shown( '/category/uncategorized/page/2/' ) );
		$this->assertSame( '6 5 4', $this->shown( '/author/admin/page/2/' ) );
		$this->assertSame( '8', $this->shown( '/page/2/?s=p' ) );
		$this->assertCount( 9, $this->titles( $this->render_page( '/2020/' ) ) );
	}

	/**
	 * Two inherited loops split a page, and a first post that hides leaves no gap.
	 */
	public function test_splitting_a_page() {
		$inherit = array( 'inherit' => true );
		$pages   = fn() => array_map( $this->shown( ... ), array( '/', '/page/2/', '/page/3/', '/page/4/' ) );
		$grid    = $this->with( 1, $inherit, array( 'perPage' => 3 ) );

		$this->use_template( 'home', $this->with( 0, $inherit, array( 'perPage' => 1 ) ) . $grid );
		$this->assertSame( array( '9 / 8 7 6', '5 / 4 3 2', '1 / ', '404' ), $pages() );

		$hero = array(
			'perPage'     => 1,
			'hideOnPaged' => true,
		);
		$this->use_template( 'home', $this->with( 0, $inherit, $hero ) . $grid );
		$this->assertSame( array( '9 / 8 7 6', '5 4 3', '2 1', '404' ), $pages() );
		$this->assertSame( array( 'query-0', 'query-1' ), $this->select( $this->render_page( '/page/2/' ), '//@data-wp-router-region' ) );

		// A row between the two leaves out the first post, and the grid leaves out the row.
		$row  = $this->with( 2, array( 'perPage' => 2 ), array( 'excludeDisplayed' => true ) );
		$rest = array(
			'perPage'          => 3,
			'excludeDisplayed' => true,
		);
		$this->use_template( 'home', $this->with( 0, $inherit, array( 'perPage' => 1 ) ) . $row . $this->with( 1, $inherit, $rest ) );
		$this->assertSame( array( '9 / 8 7 / 6 5 4', '3 / 8 7 / 2 1', '404', '404' ), $pages() );
	}

	/**
	 * An offset leaves no blank last page, and under a filter still skips the same posts.
	 */
	public function test_offset() {
		$query = array(
			'perPage' => 4,
			'offset'  => 1,
		);
		$this->use_template( 'home', $this->with( 1, $query ) );
		$html = $this->render_page( '/?query-1-page=2' );
		$this->assertSame( array( '8 results found' ), $this->select( $html, '//div[contains(@class, "query-total")]' ) );
		$this->assertSame( array(), $this->select( $html, '//a[contains(@class, "pagination-next")]' ) );
		$this->assertSame( '8 6 4 2', $this->shown( '/?query-1-rating=5' ) );
		$this->assertSame( '5 6 7 8', $this->shown( '/?query-1-sort=oldest&query-1-page=2' ) );
	}

	/**
	 * Sticky posts come first, within the count, once, and only if they pass the filter.
	 */
	public function test_sticky_posts() {
		stick_post( $this->ids['P3'] );
		stick_post( $this->ids['P2'] );
		$rated = array( 'bookRating' => 5 );
		$this->use_template( 'home', $this->with( 0, array( 'inherit' => true ), array( 'perPage' => 5 ) ) . $this->with( 1, array( 'perPage' => 5 ) ) . $this->with( 2, $rated ) );
		$this->assertSame( '3 2 9 8 7 / 3 2 9 8 7 / 2 8 6 4', $this->shown( '/' ) );
		$this->assertSame( '6 5 4 1 / 6 5 4 1 / 2 8 6 4', $this->shown( '/page/2/?query-1-page=2' ) );
	}

	/**
	 * Exclusion beats hand-picking, covers the post being viewed and a random loop, and stays with its own loop.
	 */
	public function test_exclusion() {
		add_filter( 'query_loop_block_query_vars', fn( $args, $block ) => 2 === $block->context['queryId'] ? array( 'post__in' => array_slice( $this->ids, 5 ) ) + $args : $args, 10, 2 );
		$exclude = array( 'excludeDisplayed' => true );
		$this->use_template( 'single', $this->with( 1, array( 'perPage' => 1 ) ) . $this->with( 2, array(), $exclude ) . $this->with( 3, array( 'perPage' => 3 ) ) );
		$this->assertSame( '9 / 8 6 / 9 8 7', $this->shown( '/p7/' ) );
		$this->assertSame( '2 results found', $this->select( $this->render_page( '/p7/' ), '//div[contains(@class, "query-total")]' )[1] );

		$random = array(
			'perPage' => 4,
			'orderBy' => 'rand',
		);
		$this->use_template( 'home', $this->with( 1, $random ) . $this->with( 3, array(), $exclude ) );
		$this->assertEqualsCanonicalizing( array_keys( $this->ids ), $this->titles( $this->render_page( '/' ) ) );
	}

	/**
	 * Searching or filtering a loop lifts its exclusions; sorting it does not.
	 */
	public function test_lifting() {
		foreach ( array( true, false ) as $inherit ) {
			$this->use_template( 'home', $this->with( 1, array( 'perPage' => 2 ) ) . $this->with( 2, compact( 'inherit' ), array( 'excludeDisplayed' => true ) ) );
			$id = $inherit ? '' : '-2';
			$this->assertSame( '9 8 / 9', $this->shown( "/?instant-search$id=p9" ) );
			$this->assertSame( '9 8 / 8 6 4 2', $this->shown( "/?query$id-rating=5" ) );
			$this->assertSame( '9 8 / 1 2 3 4 5 6 7', $this->shown( "/?query$id-sort=oldest" ) );
		}
	}

	/**
	 * An empty loop hides with its heading, unless the visitor emptied it.
	 */
	public function test_hiding_when_empty() {
		$hide = array( 'hideWhenEmpty' => true );
		$none = $this->loop( 1, array( 'bookRating' => 1 ), '<!-- wp:heading --><h2>Worst</h2><!-- /wp:heading -->', array( 'flyleafLoop' => $hide ) );
		$this->use_template( 'home', "<!-- wp:group --><div>$none</div><!-- /wp:group -->" . $this->with( 2, array(), $hide ) );
		$html = $this->render_page( '/?instant-search-2=nothing' );
		$this->assertStringNotContainsString( 'Worst', $html );
		$this->assertSame( array( 'nothing' ), $this->select( $html, '//input[@type="search"]/@value' ) );
	}

	/**
	 * Copies of a loop page and search separately, side by side or in a template and a page.
	 */
	public function test_copies() {
		$copy = $this->with( 1, array( 'perPage' => 2 ) );
		$this->use_template( 'page', "$copy<!-- wp:post-content /-->" );
		$this->create_post(
			array(
				'post_type'    => 'page',
				'post_name'    => 'shelf',
				'post_content' => "<!-- wp:group --><div>$copy$copy</div><!-- /wp:group -->",
			)
		);
		$this->assertSame( array( 'query-1', 'query-1001', 'query-2001' ), $this->select( $this->render_page( '/shelf/' ), '//@data-wp-router-region' ) );
		$this->assertSame( '9 8 / 7 6 / 3', $this->shown( '/shelf/?query-1001-page=2&instant-search-2001=p3' ) );
	}

	/**
	 * Any number of copies get ids of their own, whatever the id.
	 */
	public function test_copies_with_large_ids() {
		foreach ( array( 1001001, 1001002, 999000, PHP_INT_MAX ) as $id ) {
			$this->use_template( 'home', str_repeat( $this->loop( $id, array( 'perPage' => 1 ) ), 5 ) );
			$this->assertCount( 5, array_unique( $this->select( $this->render_page( '/' ), '//@data-wp-router-region' ) ), "$id" );
		}
	}

	/**
	 * The settings add at most one database query to a loop.
	 */
	public function test_query_count() {
		$statements = array();
		add_filter(
			'query',
			function ( $sql ) use ( &$statements ) {
				$statements[] = $sql;
				return $sql;
			}
		);
		$count = function ( $settings, $url ) use ( &$statements ) {
			$loops = $this->with( 1, array( 'perPage' => 1 ), $settings ) . $this->with( 2, array( 'perPage' => 2 ), $settings );
			$this->use_template( 'home', $loops . $this->with( 0, array( 'inherit' => true ), array( 'hideOnPaged' => false ) + $settings ) );
			$this->render_page( $url );
			wp_cache_flush();
			$statements = array();
			$this->render_page( $url );
			return count( preg_grep( '/_id IN \(|WHERE ID IN \(/', $statements, PREG_GREP_INVERT ) );
		};
		update_option( 'posts_per_page', 3 );
		foreach ( array( '/', '/page/2/' ) as $url ) {
			$all = array_fill_keys( array( 'hideOnPaged', 'excludeDisplayed', 'hideWhenEmpty' ), true ) + array( 'perPage' => 3 );
			// Loading the posts that a loop shows is not counted: loops that show other posts have more to load.
			$this->assertLessThanOrEqual( $count( array(), $url ) + 3, $count( $all, $url ), $url );
		}
	}
}

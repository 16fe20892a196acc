<?php
/**
 * Loops and visitors choose books by when they were read, and by reading status.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\rebuild_search_index;
use function Flyleaf\Search\Index\is_ready;
use function Flyleaf\Search\is_narrowed_url;
use function Flyleaf\Shared\restart_job;

/**
 * Loops and visitors choose books by when they were read, and by reading status.
 */
class Reading_Filters_Test extends Test_Case {

	private const PERIODS = array(
		'2020'    => array( 'By hand', 'Moved', 'Again' ),
		'2020-01' => array( 'By hand', 'Moved' ),
		'2002'    => array( 'Dated', 'Again', 'Rereading' ),
		'2002-03' => array( 'Dated', 'Rereading' ),
		'2002-11' => array( 'Again' ),
		'2002-02' => array(),
	);

	private const STATUSES = array(
		'read'           => array( 'Dated', 'By hand', 'Imported', 'Moved', 'Again' ),
		'reading'        => array( 'Rereading' ),
		'to-read'        => array(),
		'did-not-finish' => array( 'Abandoned' ),
	);

	/**
	 * Post IDs, by title.
	 *
	 * @var array<string, int>
	 */
	private array $ids;

	/**
	 * Publishes one book for each case of the rule, in January 2020.
	 */
	protected function setUp(): void {
		$import    = array( '_flyleaf_import' => 'one' );
		$book      = fn( float $rating, string $finished = '', string $status = '', string $earlier_reads = '' ) => compact( 'rating', 'finished', 'status', 'earlier_reads' );
		$this->ids = $this->shelve(
			array(
				'Dated'     => $book( 3, '2002-03-31' ) + array( 'post' => array( 'meta_input' => $import ) ),
				'By hand'   => $book( 4.75 ),
				'Imported'  => $book( 5 ) + array( 'post' => array( 'meta_input' => $import ) ),
				'Moved'     => $book( 0.5 ) + array( 'post' => array( 'meta_input' => $import + array( '_flyleaf_hand_written' => 1 ) ) ),
				'Again'     => $book( 4, '2020-06-01', '', '1999-01-01,2002-11-01' ),
				'Rereading' => $book( 5, '2020-07-01', 'reading', '2002-03-01' ),
				'Abandoned' => $book( 1, '2002-03-02', 'did-not-finish' ),
				'Locked'    => $book( 5, '2002-03-03' ) + array( 'post' => array( 'post_password' => 'x' ) ),
				'Sealed'    => $book( 5, '', 'reading', '2002-03-04' ) + array( 'post' => array( 'post_password' => 'x' ) ),
				'Draft'     => $book( 5, '2002-03-05' ) + array( 'post' => array( 'post_status' => 'draft' ) ),
				'News'      => array(),
			)
		);
		stick_post( $this->ids['News'] );
	}

	/**
	 * Checks a loop on the site, and the same request over REST.
	 *
	 * @param string[] $expected Titles, in order.
	 * @param array    $query    The loop's `query`.
	 */
	private function assert_finds( array $expected, array $query ): void {
		$this->go_to( '/' );
		$response = $this->rest( 'GET', 'wp/v2/posts', $query + array( 'order' => 'asc' ) );

		$this->assertSame( $expected, $this->titles( do_blocks( $this->loop( 1, $query ) ) ), wp_json_encode( $query ) );
		$this->assertSame( $expected, array_column( array_column( $response->get_data(), 'title' ), 'rendered' ), wp_json_encode( $query ) );
		$this->assertSame( count( $expected ), $response->get_headers()['X-WP-Total'] );
	}

	/**
	 * The titles of a URL's main query, oldest first.
	 *
	 * @param string $url The URL.
	 */
	private function listed( string $url ): array {
		$this->go_to( $url );

		return array_column( wp_list_sort( $GLOBALS['wp_query']->posts, 'ID' ), 'post_title' );
	}

	/**
	 * `bookFinished` and `bookStatus`, alone and together.
	 */
	public function test_a_loops_settings(): void {
		foreach ( self::PERIODS as $period => $titles ) {
			$this->assert_finds( $titles, array( 'bookFinished' => $period ) );
		}
		foreach ( self::STATUSES as $status => $titles ) {
			$this->assert_finds( $titles, array( 'bookStatus' => $status ) );
		}
		$this->assert_finds( array( 'Dated' ), wp_parse_args( 'bookFinished=2002&bookStatus=read&bookRating=3' ) );
	}

	/**
	 * The presets go by the same rule, within the loop's period.
	 */
	public function test_presets(): void {
		$this->assert_finds( array( 'Rereading', 'Again', 'Dated' ), wp_parse_args( 'preset=best-of-year&bookFinished=2002' ) );
		$this->assert_finds( array( 'By hand', 'Moved' ), wp_parse_args( 'preset=best-of-year&bookFinished=2020-01' ) );
		$this->assert_finds( array(), wp_parse_args( 'preset=best-of-year' ) );
		$this->assert_finds( array( 'Again', 'Moved', 'By hand', 'Dated', 'Rereading' ), wp_parse_args( 'preset=recently-finished' ) );

		update_post_meta( $this->ids['Again'], 'flyleaf_book_earlier_reads', '2002-01-01,2002-03-15,2003-01-01' );
		$this->assert_finds( array( 'Dated', 'Again', 'Rereading' ), wp_parse_args( 'preset=recently-finished&bookFinished=2002' ) );
		$this->assert_finds( array(), wp_parse_args( 'preset=recently-finished&bookFinished=1990' ) );
	}

	/**
	 * A visitor's filters find the same books with and without the index, in feeds and beside a search.
	 */
	public function test_urls(): void {
		$periods = self::PERIODS + array(
			'any'    => array( 'Dated', 'By hand', 'Imported', 'Moved', 'Again', 'Rereading' ),
			'any-01' => array( 'By hand', 'Moved', 'Again' ),
		);
		rebuild_search_index();

		foreach ( array( true, false ) as $has_index ) {
			$this->assertSame( $has_index, is_ready() );
			foreach ( array_combine( array( 'finished', 'status' ), array( $periods, self::STATUSES ) ) as $filter => $cases ) {
				foreach ( $cases as $value => $titles ) {
					$this->assertSame( $titles, $this->listed( "/?query-$filter=$value" ), "$filter=$value" );
					$this->assertTrue( is_narrowed_url() );
					$this->assertSame( $titles, $this->listed( "/feed/?query-$filter=$value" ) );
					$this->go_to( "/?query-7-$filter=$value" );
					$this->assertSame( $titles, $this->titles( do_blocks( $this->loop( 7 ) ) ) );
				}
			}
			$this->assertSame( array( 'Again' ), $this->listed( '/?query-finished=2002&query-status=read&instant-search=again' ) );
			$this->assertSame( array( 'By hand', 'Again' ), $this->listed( '/?query-stars=4' ) );
			$this->assertSame( array( 'Moved' ), $this->listed( '/?query-stars=0' ) );
			restart_job( \Flyleaf\Search\Index\JOB );
		}
	}

	/**
	 * The index follows a book as it is finished, and as it turns out to be an audiobook.
	 */
	public function test_changes(): void {
		update_post_meta( $this->ids['Dated'], 'flyleaf_book_length', 8 );
		update_post_meta( $this->ids['Again'], 'flyleaf_book_length', 90 );
		$shortest = function (): array {
			$this->go_to( '/?query-finished=2002&query-sort=length' );
			return array_column( $GLOBALS['wp_query']->posts, 'post_title' );
		};
		rebuild_search_index();
		$this->assertSame( array( 'Dated', 'Again', 'Rereading' ), $shortest() );

		update_post_meta( $this->ids['Dated'], 'flyleaf_book_format', 'Audio CD' );
		delete_post_meta( $this->ids['Rereading'], 'flyleaf_book_status' );
		$this->assertSame( array( 'Again', 'Rereading', 'Dated' ), $shortest() );
		$this->assertSame( array( 'Rereading' ), $this->listed( '/?query-finished=2020-07&query-status=read' ) );
		$this->assertTrue( is_ready() );
	}

	/**
	 * Only a member learns when a members-only book was read.
	 */
	public function test_restricted_reviews(): void {
		add_filter( 'flyleaf_can_see_fields', fn( $can_see, $id ) => $id !== $this->ids['Dated'] || is_user_logged_in(), 10, 2 );

		foreach ( array( array( 'Rereading' ), array( 'Dated', 'Rereading' ) ) as $titles ) {
			$this->assert_finds( $titles, array( 'bookFinished' => '2002-03' ) );
			$this->assertSame( $titles, $this->listed( '/?query-finished=2002-03' ) );
			$this->assertSame( count( $titles ) + 1, (int) $this->select( do_blocks( '<!-- wp:flyleaf/reading-statistics {"year":2002} /-->' ), '//dd' )[0] );
			$this->log_in_as( 'subscriber' );
		}
	}

	/**
	 * The site ignores a malformed value, and the REST API refuses it.
	 */
	public function test_malformed_values(): void {
		$all  = $this->listed( '/' );
		$dice = new Dice( 3 );
		$odd  = array( '2002-13', '2002-3', '2002-03-31', '0202', '20022', 'any-00', 'Read', '6', array( '2002' ) );
		for ( $run = 0; $run < 20; $run++ ) {
			$odd[] = $dice->pick( array( '2002', 'any', 'read', '4' ) ) . $dice->pick( array( "'", '%', '_', '-', '\\', '.' ) ) . $dice->text( array( "'", '%', '3', ' OR 1' ), 3 );
		}

		foreach ( $odd as $value ) {
			$this->assertSame( $all, $this->listed( '/?' . http_build_query( array_fill_keys( array( 'query-finished', 'query-status', 'query-stars' ), $value ) ) ), wp_json_encode( $value ) );
			foreach ( array( 'bookFinished', 'bookStatus' ) as $name ) {
				$this->assertCount( count( $all ), $this->titles( do_blocks( $this->loop( 1, array( $name => $value ) ) ) ) );
				$this->assertSame( 400, $this->rest( 'GET', 'wp/v2/posts', array( $name => $value ) )->get_status(), wp_json_encode( $value ) );
			}
		}
	}

	/**
	 * Each filter has a chip that names it and removes it.
	 */
	public function test_chips(): void {
		$chips = array(
			'finished=2002'         => 'Finished in 2002',
			'finished=2002-03'      => 'Finished in March 2002',
			'finished=any-03'       => 'Finished in March of any year',
			'finished=any'          => 'Finished at any time',
			'status=did-not-finish' => 'Did not finish',
			'stars=4'               => '4 to 4.75 stars',
			'stars=0'               => 'Less than 1 star',
		);
		foreach ( $chips as $param => $label ) {
			$html = $this->render_page( "/?query-$param" );
			$this->assertSame( array( $label, '/', 'Clear all', '/' ), $this->select( $html, '//*[@aria-label="Active filters"]/a | //*[@aria-label="Active filters"]/a/@href' ) );
		}
	}

	/**
	 * The Status Filter counts under the other filters, and is gone when every public review is read.
	 */
	public function test_status_filter(): void {
		$choices = fn( string $url, string $which = '' ) => $this->select( $this->render_page( $url ), "//div[contains(@class, 'wp-block-flyleaf-status-filter')]//a$which" );

		$this->assertSame( array( 'Any status', 'Read 5', 'Reading 1', 'Did not finish 1' ), $choices( '/' ) );
		$this->assertSame( array( 'Any status', 'Read 3', 'Reading 1', 'To read 0' ), $choices( '/?query-rating=4&query-status=to-read' ) );
		$this->assertSame( array( '/?query-rating=4&query-status=reading' ), $choices( '/?query-rating=4&query-status=read', '[. = "Reading 1"]/@href' ) );

		wp_trash_post( $this->ids['Rereading'] );
		delete_post_meta( $this->ids['Abandoned'], 'flyleaf_book_status' );
		rebuild_search_index();
		$this->assertSame( array(), $choices( '/' ) );
		$this->assertSame( array( 'Read 6' ), $choices( '/?query-status=read', '[@aria-current]' ) );

		wp_cache_flush();
		$this->assertSame( array(), preg_grep( '/book_status IN/', $this->statements_of( fn() => $choices( '/?instant-search=again' ) ) ) );
	}
}

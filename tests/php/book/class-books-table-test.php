<?php
/**
 * The books table, and the site without it.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

use Flyleaf\Book\Table;

use function Flyleaf\Shared\is_job_done;
use function Flyleaf\Shared\reopen_job;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\run_job;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\select_in_chunks;
use function Flyleaf\Shared\work_on_job;

/**
 * The books table, and the site without it.
 */
final class Books_Table_Test extends Test_Case {

	/**
	 * The titles that a new request lists.
	 *
	 * @param string $url The list.
	 */
	private function listed( $url ) {
		wp_cache_flush();
		$this->go_to( $url );

		return array_column( $GLOBALS['wp_query']->posts, 'post_title' );
	}

	/**
	 * Every list, count and order is the same while the database refuses every statement on the table.
	 */
	public function test_the_site_is_right_without_it() {
		$dice   = new Dice( 27 );
		$titles = array( 'The Zoo', 'A Tale', 'Élan', 'Book 2', 'Book 10', 'L’Étranger', 'It’s 100%', 'Война и мир', '紅樓夢', '?', 'Die Welt', '🐉' );
		$names  = array( 'Ursula K. Le Guin', 'Émile Zola, Ann Adams', 'Zola, Émile', 'Лев Толстой', "Flann O'Brien", 'Homer' );
		$maybe  = fn( $value ) => $dice->between( 0, 2 ) ? $value : '';
		$day    = fn() => sprintf( '202%d-%02d-%02d', $dice->between( 0, 2 ), $dice->between( 1, 3 ), $dice->between( 1, 28 ) );
		foreach ( range( 1, 45 ) as $number ) {
			$fields = array(
				'title'           => $dice->pick( array( '', '', ...$titles ) ),
				'author'          => $maybe( $dice->pick( $names ) ),
				'series'          => $maybe( $dice->pick( $titles ) ),
				'series_position' => $maybe( $dice->pick( array( '1', '1-3', '0.5', '10', '2' ) ) ),
				'rating'          => $maybe( $dice->between( 1, 20 ) / 4 ),
				'length'          => $maybe( $dice->pick( array( 12, 300, 1200 ) ) ),
				'format'          => $maybe( $dice->pick( array( 'Audiobook', 'Paperback' ) ) ),
				'status'          => $dice->pick( array( '', '', 'reading', 'did-not-finish' ) ),
				'finished'        => $maybe( $day() ),
				'earlier_reads'   => $dice->pick( array( '', '', $day() ) ),
			);
			$this->create_review(
				$number % 9 ? $fields : array(),
				array(
					'post_title'    => $dice->pick( $titles ),
					'post_date'     => $day() . ' 10:00:00',
					'post_password' => $number % 11 ? '' : 'pw',
					'tags_input'    => array( $dice->pick( array( 'a', 'b', 'c' ) ) ),
				)
			);
		}
		$controls = '<!-- wp:flyleaf/rating-filter /--><!-- wp:flyleaf/status-filter /--><!-- wp:flyleaf/term-filter {"taxonomy":"post_tag"} /-->';
		$this->use_template( 'home', $this->loop( 1, array(), $controls ) );
		$this->log_in_as( 'administrator' );
		add_filter( 'locale', fn() => 'fr_FR' );

		$read = function () {
			$shown   = fn( $html ) => $this->select( $html, '//text()[normalize-space()] | //a/@href[not(starts-with(., "#"))]' );
			$outputs = array();
			foreach ( array( 'rating=3.5', 'status=read', 'finished=any-02', 'finished=2021&query-1-stars=4', 'series=The+Zoo', 'sort=title', 'sort=author', 'sort=rating', 'sort=length' ) as $choice ) {
				$outputs[ $choice ] = $shown( $this->render_page( "/?query-1-$choice" ) );
			}
			foreach ( array( 'review-index', 'review-index {"groupBy":"author"}', 'review-index {"groupBy":"series"}', 'reading-statistics', 'reading-list' ) as $block ) {
				$outputs[ $block ] = $shown( do_blocks( "<!-- wp:flyleaf/$block /-->" ) );
			}
			foreach ( array(
				'preset=recently-finished',
				'preset=recently-finished&bookFinished=2021',
				'preset=best-of-year&bookFinished=2020',
				'library=1&orderby=title&order=asc',
				'library=1&libraryFilters[length][min]=10',
				'library=1&libraryFilters[rating][empty]=1',
				...array_map( fn( $field ) => "library=1&libraryOrderby=$field", array( 'title', 'author', 'series', 'series_position', 'status', 'length' ) ),
			) as $params ) {
				$outputs[ $params ] = array_column( $this->rest( 'GET', 'wp/v2/posts', wp_parse_args( "$params&per_page=100" ) )->get_data(), 'id' );
			}

			return $outputs + array( 'terms' => wp_json_encode( $this->rest( 'GET', 'flyleaf/v1/terms' )->get_data() ) );
		};

		$with = $read();
		$this->assertTrue( Table\is_table_ready() );
		$this->assertSame( $with, array_filter( $with ) );

		\Flyleaf\Shared\invalidate( Table\BOOKS_CACHE );
		$this->assertSame( $with, $this->while_refusing( fn( $sql ) => preg_match( '/(FROM|JOIN|INTO|TABLE) \w+flyleaf_books/', $sql ), $read ) );
		$this->assertFalse( Table\is_table_ready() );
	}

	/**
	 * A save succeeds although its row cannot be written. Lists are right meanwhile, and after the table is built again.
	 */
	public function test_a_refused_write() {
		$ids = $this->shelve( array( 'Emma' => array( 'rating' => 2 ) ) );
		$this->assertSame( array(), $this->listed( '/?query-rating=4' ) );

		$this->assertTrue( $this->while_failing( '/INTO \w+flyleaf_books/', fn() => update_post_meta( $ids['Emma'], 'flyleaf_book_rating', 5 ) && ! Table\write_own_changes() ) );
		$this->assertFalse( is_job_done( Table\JOB ) );
		$this->assertSame( array( 'Emma' ), $this->listed( '/?query-rating=4' ) );

		work_on_job( Table\JOB, 0 );
		$this->assertSame( array( 'Emma' ), $this->listed( '/?query-rating=4' ) );
		$this->assertTrue( Table\is_table_ready() );
	}

	/**
	 * A request that is killed after its change has left the row marked, and the next reader writes it.
	 */
	public function test_a_killed_request() {
		$ids = $this->shelve( array( 'Emma' => array( 'rating' => 2 ) ) );
		Table\write_own_changes();

		update_post_meta( $ids['Emma'], 'flyleaf_book_rating', 5 );
		$forgotten = &Table\own_changes();
		$forgotten = array();

		$this->assertSame( array( 'Emma' ), $this->listed( '/?query-rating=4' ) );
	}

	/**
	 * A slow writer does not put back the old values for good, when another has changed the post and written its row.
	 */
	public function test_two_writers() {
		$id = $this->shelve( array( 'Emma' => array( 'rating' => 2 ) ) )['Emma'];
		Table\write_own_changes();

		$overtake = function ( $sql ) use ( &$overtake, $id ) {
			if ( str_contains( $sql, 'book_rating = VALUES' ) ) {
				remove_filter( 'query', $overtake );
				update_post_meta( $id, 'flyleaf_book_rating', 5 );
				Table\write_own_changes();
			}
			return $sql;
		};
		add_filter( 'query', $overtake );
		Table\write_rows( array( $id ) );

		$this->assertSame( array( 'Emma' ), $this->listed( '/?query-rating=4' ) );
	}

	/**
	 * The daily check finds what was written with SQL, and the table is used meanwhile.
	 */
	public function test_the_daily_check() {
		global $wpdb;

		$this->shelve( array( 'Emma' => array( 'rating' => 2 ) ) );
		$loop = fn() => $this->titles( do_blocks( $this->loop( 1, array( 'bookRating' => 5 ) ) ) );
		$this->assertSame( array(), $this->listed( '/?query-rating=4' ) );
		$this->assertSame( array(), $loop() );
		run_sql( "UPDATE $wpdb->postmeta SET meta_value = '5' WHERE meta_key = 'flyleaf_book_rating'" );

		reopen_job( Table\JOB, 0 );
		$this->assertTrue( Table\is_table_ready() );
		run_job( Table\JOB, INF );

		$this->assertSame( array( 'Emma' ), $loop() );
		$this->assertSame( array( 'Emma' ), $this->listed( '/?query-rating=4' ) );
	}

	/**
	 * A table that someone has emptied is not taken for a site with no books.
	 */
	public function test_an_emptied_table() {
		$this->shelve( array( 'Emma' => array( 'rating' => 5 ) ) );
		Table\write_own_changes();
		run_sql( 'DELETE FROM ' . Table\table_name() );
		$this->create_post();

		$this->assertSame( array( 'Emma' ), $this->listed( '/?query-rating=4' ) );
		$this->assertFalse( is_job_done( Table\JOB ) );
	}

	/**
	 * A half-built table is not used, and a review that is saved meanwhile is right afterwards.
	 */
	public function test_a_save_during_the_build() {
		$ids = $this->shelve( array( 'Emma' => array( 'rating' => 2 ) ) );
		restart_job( Table\JOB );
		run_sql( 'DELETE FROM ' . Table\table_name() );

		update_post_meta( $ids['Emma'], 'flyleaf_book_rating', 5 );
		$this->assertSame( array( 'Emma' ), $this->listed( '/?query-rating=4' ) );
		$this->assertFalse( Table\is_table_ready() );

		run_job( Table\JOB, INF );
		$this->assertSame( array( 'Emma' ), $this->listed( '/?query-rating=4' ) );
	}

	/**
	 * Chunks of any size give every row once, in order.
	 */
	public function test_reading_in_chunks() {
		global $wpdb;

		$ids = array_map( fn() => $this->create_post(), range( 1, 6 ) );
		foreach ( array( 1, 3, 4, 6, 7 ) as $size ) {
			$chunks = iterator_to_array( select_in_chunks( "SELECT ID FROM $wpdb->posts WHERE post_type = 'post'", 'ID', $size ) );

			$this->assertSame( array_chunk( $ids, $size ), array_map( fn( $rows ) => wp_parse_id_list( array_column( $rows, 'ID' ) ), $chunks ) );
		}
	}
}

<?php
/**
 * The patterns that keep the month or the year in which they were inserted.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * The patterns that keep the month or the year in which they were inserted.
 */
class Period_Patterns_Test extends Test_Case {

	/**
	 * A pattern's markup, as it is on some day.
	 *
	 * @param string $slug Its name, without the theme's.
	 * @param string $day  Any date.
	 */
	private function insert( string $slug, string $day ): string {
		$clock = fn( string $date, string $format ) => gmdate( $format, strtotime( $day ) );
		add_filter( 'wp_date', $clock, 10, 2 );
		ob_start();
		require get_theme_file_path( "patterns/$slug.php" );
		remove_filter( 'wp_date', $clock );

		return ob_get_clean();
	}

	/**
	 * In a month's first week, the wrap-up is for the month before.
	 */
	public function test_the_wrap_ups_month(): void {
		$months = array(
			'2021-01-07 23:59' => '2020-12',
			'2021-01-08'       => '2021-01',
			'2021-03-01'       => '2021-02',
			'2021-03-31'       => '2021-03',
		);
		foreach ( $months as $day => $month ) {
			$this->assertStringContainsString( "\"bookFinished\":\"$month\"", $this->insert( 'post-monthly-wrap-up', $day ), $day );
		}
	}

	/**
	 * Years later it has that month's books, all of them, and none of its prompts.
	 */
	public function test_a_busy_month(): void {
		$this->shelve( array_fill_keys( range( 1, 103 ), array( 'finished' => '2020-12-05' ) ) + array( 'Later' => array( 'finished' => '2021-01-01' ) ) );
		$post  = $this->create_post( array( 'post_content' => $this->insert( 'post-monthly-wrap-up', '2021-01-02' ) ) );
		$html  = $this->render_page( get_permalink( $post ) );
		$first = $this->titles( $html );

		$this->assertSame( array( 'What I read in December 2020' ), array_values( array_filter( $this->select( $html, '//*[contains(@class, "entry-content")]//*[self::h2 or self::p][not(ancestor::li)]' ) ) ) );
		$this->assertCount( 100, $first );
		$rest = $this->titles( $this->render_page( $this->select( $html, '//a[contains(@class, "query-pagination-next")]/@href' )[0] ) );
		$this->assertEqualsCanonicalizing( range( 1, 103 ), array_merge( $first, $rest ) );
	}

	/**
	 * The year's page keeps its year in the statistics, the ranking and the shelf. The shelf alone follows the calendar.
	 */
	public function test_year_in_books(): void {
		$book = fn( string $finished ) => array( 'rating' => 4 ) + compact( 'finished' );
		$this->shelve( array_map( $book, array_combine( array( 'Then', 'Now' ), array( '2002-05-05', wp_date( 'Y-m-d' ) ) ) ) );
		$show = function ( string $slug ): array {
			$this->go_to( '/' );
			$html = do_blocks( $this->insert( $slug, '2002-12-30' ) );

			return array( $this->select( $html, '//dl/div[1]/dt | //h2' ), array_values( array_unique( $this->select( $html, '//*[contains(@class, "wp-block-query")]//li//a/@href' ) ) ) );
		};

		$this->assertSame( array( array( 'Books read in 2002', 'The best of 2002', 'From the 2002 shelf' ), array( home_url( '/then/' ) ) ), $show( 'page-year-in-books' ) );
		$this->assertSame( array( array( 'The best of 2002' ), array( home_url( '/then/' ) ) ), $show( 'query-best-of-year' ) );
		$this->assertSame( array( array( 'Recently finished' ), array( home_url( '/now/' ), home_url( '/then/' ) ) ), $show( 'query-bookshelf' ) );
	}
}

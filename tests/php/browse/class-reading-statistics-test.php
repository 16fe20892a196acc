<?php
/**
 * The Reading Statistics block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * The Reading Statistics block.
 */
class Reading_Statistics_Test extends Test_Case {

	/**
	 * The reviews, by title.
	 *
	 * @var array<string, int>
	 */
	private array $ids = array();

	/**
	 * Publishes four reviews in March 2021, and some posts that do not count.
	 */
	protected function setUp(): void {
		$books = array(
			'Omens'   => array( 'Terry Pratchett, Neil Gaiman', 4.75, 400, '2020-12-31' ),
			'Mort'    => array( 'Terry Pratchett', 5, 1000, '2020-01-02' ),
			'Emma'    => array( 'Jane Austen', 0.5, '', '' ),
			'Unrated' => array( 'Jane Austen', '', '', '2020-12-01' ),
		);
		$post  = array( 'post_date' => '2021-03-05 10:00:00' );
		foreach ( $books as $title => $values ) {
			$this->ids[ $title ] = $this->create_review( array_combine( array( 'author', 'rating', 'length', 'finished' ), $values ), $post + array( 'post_title' => $title ) );
		}

		$this->create_post( $post );
		foreach ( array( array( 'post_status' => 'private' ), array( 'post_password' => 'x' ) ) as $hidden ) {
			$this->create_review( array_combine( array( 'author', 'rating', 'length', 'finished' ), $books['Mort'] ), $hidden );
		}
	}

	/**
	 * Renders the block.
	 *
	 * @param array<string, mixed> $attributes Its attributes.
	 */
	private function statistics( array $attributes = array() ): string {
		return do_blocks( get_comment_delimited_block_content( 'flyleaf/reading-statistics', $attributes, '' ) );
	}

	/**
	 * A chart as a screen reader reads it, without its empty bars.
	 *
	 * @param string $html The block.
	 * @param string $name The chart.
	 * @return array<string, string>
	 */
	private function chart( string $html, string $name ): array {
		$bars   = "//figure[contains(@class, 'is-$name')]//li/*[span[3] != '0 books']";
		$labels = $this->select( $html, "$bars/span[1]//text()[not(ancestor::*[@aria-hidden])]" );

		return array_combine( $labels, $this->select( $html, "$bars/span[3]" ) );
	}

	/**
	 * The block reads `year` as the editor's Period control does.
	 */
	public function test_periods(): void {
		foreach ( $this->fixture( 'statistics-years' ) as $case ) {
			$year = array(
				'fixed'   => array( (string) $case['year'] ),
				'current' => array( wp_date( 'Y' ) ),
				'all'     => array(),
			)[ $case['period'] ];
			preg_match_all( '/(?:Books read in|No books recorded for) (\d+)/', $this->statistics( array( 'year' => $case['year'] ) ), $named );

			$this->assertSame( $year, $named[1], wp_json_encode( $case ) );
		}
	}

	/**
	 * The highest `limit` in block.json, which the editor offers, is drawn in full.
	 */
	public function test_the_highest_limit(): void {
		$limit = \WP_Block_Type_Registry::get_instance()->get_registered( 'flyleaf/reading-statistics' )->attributes['limit']['maximum'];
		$this->create_review( array( 'author' => 'Author ' . implode( ', Author ', range( 0, $limit ) ) ) );

		$this->assertCount( $limit, $this->chart( $this->statistics( compact( 'limit' ) ), 'authors' ) );
	}

	/**
	 * A book counts when it was finished, or else when it was reviewed.
	 */
	public function test_counts_a_period(): void {
		$this->assertSame( array( '4', '1,400', '3.4' ), $this->select( $this->statistics(), '//dd' ) );
		$this->assertSame( array( '3', '1,400', '4.9' ), $this->select( $this->statistics( array( 'year' => 2020 ) ), '//dd' ) );
		$this->assertSame( array( 'Books read in 2021', 'Average rating' ), $this->select( $this->statistics( array( 'year' => '2021' ) ), '//dt' ) );
		$this->assertSame( array( 'No books recorded for ' . wp_date( 'Y' ) . '.' ), $this->select( $this->statistics( array( 'year' => 'current' ) ), '//p' ) );

		foreach ( array( 'last', 0, '20200', array( 2020 ) ) as $year ) {
			$this->assertSame( $this->statistics(), $this->statistics( compact( 'year' ) ) );
		}
	}

	/**
	 * Each chart reads as text, and can be turned off or shortened.
	 */
	public function test_charts(): void {
		$html = $this->statistics();

		$this->assertSame(
			array(
				'January'  => '1 book',
				'March'    => '1 book',
				'December' => '2 books',
			),
			$this->chart( $html, 'months' )
		);
		$this->assertSame(
			array(
				'5 stars'          => '1 book',
				'4 stars'          => '1 book',
				'Less than 1 star' => '1 book',
			),
			$this->chart( $html, 'ratings' )
		);
		$this->assertSame(
			array(
				'Jane Austen'     => '2 books',
				'Terry Pratchett' => '2 books',
				'Neil Gaiman'     => '1 book',
			),
			$this->chart( $html, 'authors' )
		);
		$this->assertSame( array(), $this->chart( $html, 'genres' ), 'Uncategorized is no genre.' );

		$html = $this->statistics(
			array(
				'showMonths'  => false,
				'showRatings' => false,
				'limit'       => 1,
			)
		);
		$this->assertSame( array( 'Top authors' ), $this->select( $html, '//figcaption' ) );
		$this->assertCount( 1, $this->chart( $html, 'authors' ) );
	}

	/**
	 * A book that was not finished adds nothing, unless it was read before.
	 */
	public function test_only_read_books_count(): void {
		$before = array( $this->statistics(), $this->statistics( array( 'year' => 2020 ) ) );
		$book   = array(
			'author'   => 'Someone Else',
			'rating'   => 1,
			'length'   => 50,
			'finished' => '2020-06-01',
		);
		$genre  = array( 'post_category' => array( ( (array) wp_insert_term( 'Crime', 'category' ) )['term_id'] ) );
		foreach ( array( 'did-not-finish', 'to-read', 'reading' ) as $status ) {
			$id = $this->create_review( $book + compact( 'status' ), $genre );
		}
		$this->assertSame( $before, array( $this->statistics(), $this->statistics( array( 'year' => 2020 ) ) ) );

		update_post_meta( $id, 'flyleaf_book_earlier_reads', '2018-05-01,2018-05-30,2018-07-01,2019-05-01' );
		$html = $this->statistics( array( 'year' => 2018 ) );
		$this->assertSame( array( '1', '50', '1.0' ), $this->select( $html, '//dd' ) );
		$this->assertSame( array_fill_keys( array( 'May', 'July' ), '1 book' ), $this->chart( $html, 'months' ) );
		$this->assertSame( $before[1], $this->statistics( array( 'year' => 2020 ) ) );
		$this->assertSame( array( '5', '1,450', '2.8' ), $this->select( $this->statistics(), '//dd' ) );
		$this->assertSame( '1 book', $this->chart( $this->statistics(), 'months' )['May'] );
	}

	/**
	 * An imported book with no date counts in all time alone, and the block says so.
	 */
	public function test_undated_imports(): void {
		$this->assertSame( array(), $this->select( $this->statistics(), '//p' ) );
		$months = $this->chart( $this->statistics(), 'months' );

		// An import that was cut off writes its mark later, after the figures were cached.
		$id = $this->create_review( array( 'length' => 7 ), array( 'post_date' => '2021-03-05 10:00:00' ) );
		$this->assertNotSame( $months, $this->chart( $this->statistics(), 'months' ) );
		add_post_meta( $id, '_flyleaf_import', 'one' );
		$html = $this->statistics();

		$this->assertSame( array( '5', '1,407', '3.4' ), $this->select( $html, '//dd' ) );
		$this->assertSame( $months, $this->chart( $html, 'months' ) );
		$this->assertSame( array( 'Includes 1 book with no date finished, which counts in no year or month.' ), $this->select( $html, '//p' ) );
		$this->assertSame( array( '1', '0.5' ), $this->select( $this->statistics( array( 'year' => 2021 ) ), '//dd | //p' ) );
	}

	/**
	 * An audiobook adds hours and no pages, whatever its length says. A printed book adds no hours.
	 */
	public function test_audiobooks(): void {
		$totals = function ( string $format, int|string $length, int|string $duration ): array {
			$this->create_review( compact( 'format', 'length', 'duration' ) + array( 'finished' => '2002-02-02' ) );
			$html = $this->statistics( array( 'year' => 2002 ) );

			return array_slice( array_combine( $this->select( $html, '//dt' ), $this->select( $html, '//dd' ) ), 1 );
		};

		$this->assertSame( array(), $totals( 'Audio CD', 8, '' ) );
		$this->assertSame( array( 'Hours listened' => '1.5' ), $totals( 'Audible Audio', 320, 90 ) );
		$this->assertSame( array( 'Hours listened' => '18' ), $totals( '', 12, 970 ) );
		$this->assertSame( array( '100', '18' ), array_values( $totals( 'Paperback', 100, 600 ) ) );
	}

	/**
	 * A year shows its progress in words and as a bar, even before its first book. All time has no goal.
	 */
	public function test_goal(): void {
		$progress = fn( int|string $year, mixed $goal ) => $this->select( $this->statistics( compact( 'year', 'goal' ) ), '//*[@class="flyleaf-goal"]/p | //progress/@max | //progress/@value' );

		$this->assertSame( array( 'Goal for 2020 3 of 12 books', '12', '3' ), $progress( 2020, 12 ) );
		$this->assertSame( array( 'Goal for 2020 reached 3 of 2 books', '2', '2' ), $progress( 2020, 2 ) );
		$this->assertSame( array( 'Goal for 1999 0 of 1 book', '1', '0' ), $progress( 1999, 1 ) );
		$this->assertSame( array(), $progress( 'all', 12 ) );
		foreach ( array( 0, -3, 'many', array( 5 ), null ) as $goal ) {
			$this->assertSame( array(), $progress( 2020, $goal ) );
		}
	}

	/**
	 * A genre includes those below it, and the kept figures follow every change.
	 */
	public function test_follows_changes(): void {
		$parent = ( (array) wp_insert_term( 'Myth & Magic', 'category' ) )['term_id'];
		$child  = ( (array) wp_insert_term( 'Comic', 'category' ) )['term_id'];
		$this->statistics();

		wp_set_post_categories( $this->ids['Mort'], array( $parent ) );
		wp_set_post_categories( $this->ids['Omens'], array( $child ) );
		$this->assertSame(
			array(
				'Myth & Magic' => '1 book',
				'Comic'        => '1 book',
			),
			$this->chart( $this->statistics(), 'genres' )
		);

		wp_update_term( $child, 'category', compact( 'parent' ) );
		$this->assertSame(
			array(
				'Myth & Magic' => '2 books',
				'Comic'        => '1 book',
			),
			$this->chart( $this->statistics(), 'genres' )
		);

		update_post_meta( $this->ids['Emma'], 'flyleaf_book_length', 100 );
		$this->assertSame( array( '4', '1,500', '3.4' ), $this->select( $this->statistics(), '//dd' ) );

		wp_update_post(
			array(
				'ID'            => $this->ids['Mort'],
				'post_password' => 'x',
			)
		);
		$this->assertSame( array( '3', '500', '2.6' ), $this->select( $this->statistics(), '//dd' ) );
	}
}

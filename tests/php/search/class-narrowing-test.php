<?php
/**
 * Filters, sorting, counts and paging.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Search\Index;
use Flyleaf\Search\Results\Results;
use Flyleaf\Tests\Dice;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\rebuild_search_index;
use function Flyleaf\Shared\restart_job;

/**
 * Filters, sorting, counts and paging.
 */
final class Narrowing_Test extends Test_Case {

	/**
	 * The titles that a URL's main query has.
	 *
	 * @param string $url The URL.
	 */
	private function listed( $url ) {
		$this->go_to( $url );
		return array_column( $GLOBALS['wp_query']->posts, 'post_title' );
	}

	/**
	 * Each order, with posts that lack its value last.
	 */
	public function test_sorting() {
		$this->shelve(
			array(
				'The Zoo'   => array(
					'author' => 'Ursula K. Le Guin',
					'rating' => 4.5,
					'length' => 1000,
				),
				'Book 10'   => array( 'author' => 'Émile Zola' ),
				'Book 2'    => array(
					'author' => 'Martin Luther King, Jr., Ann Zed',
					'rating' => 5,
					'length' => 90,
				),
				'My review' => array(
					'title'  => 'An Élan',
					'rating' => 0.5,
				),
			)
		);
		$orders = array(
			'newest' => array( 'My review', 'Book 2', 'Book 10', 'The Zoo' ),
			'oldest' => array( 'The Zoo', 'Book 10', 'Book 2', 'My review' ),
			'rating' => array( 'Book 2', 'The Zoo', 'My review', 'Book 10' ),
			'title'  => array( 'Book 2', 'Book 10', 'My review', 'The Zoo' ),
			'author' => array( 'Book 2', 'The Zoo', 'Book 10', 'My review' ),
			'length' => array( 'Book 2', 'The Zoo', 'My review', 'Book 10' ),
		);
		foreach ( $orders as $sort => $titles ) {
			$this->assertSame( $titles, $this->listed( "/?query-sort=$sort" ), $sort );
		}
	}

	/**
	 * An author is one whole name among several, and a series is in reading order.
	 */
	public function test_author_and_series() {
		$book = fn( $author, $position ) => array(
			'author'          => $author,
			'series'          => 'Disc & World',
			'series_position' => $position,
		);
		$this->shelve(
			array(
				'Ten'    => $book( 'Terry Pratchett', '10' ),
				'Half'   => $book( 'Neil Gaiman, Terry Pratchett', '0.5' ),
				'Extra'  => $book( 'Terry Pratchett Fan', '' ),
				'Box'    => $book( 'J.R.R. Tolkien', '2-4' ),
				'Single' => array( 'author' => 'J. R. R. Tolkien' ),
			)
		);
		foreach ( array( 'index', 'plain' ) as $path ) {
			$this->assertSame( array( 'Half', 'Ten' ), $this->listed( '/?query-author=Terry+Pratchett' ), $path );
			$this->assertSame( array( 'Single', 'Box' ), $this->listed( '/?query-author=J.R.R.+Tolkien' ) );
			$this->assertSame( array( 'Half', 'Box', 'Ten', 'Extra' ), $this->listed( '/?query-series=Disc+%26+World' ) );
			$this->assertSame( array(), $this->listed( '/?query-author=Terry' ) );
			restart_job( Index\JOB );
		}
	}

	/**
	 * A URL cannot widen a loop, an archive or a plugin's restriction, and sticky posts obey.
	 */
	public function test_only_narrows() {
		$poetry = wp_insert_term( 'Поэзия', 'category' )['term_id'];
		$ids    = $this->shelve(
			array(
				'Odes'   => array(
					'rating' => 5,
					'post'   => array( 'post_category' => array( $poetry ) ),
				),
				'Rhymes' => array(
					'rating' => 2,
					'post'   => array( 'post_category' => array( $poetry ) ),
				),
				'Prose'  => array( 'rating' => 4 ),
			)
		);
		stick_post( $ids['Prose'] );
		$this->assertSame( array( 'Rhymes', 'Odes' ), $this->listed( '/?query-category=' . rawurlencode( 'поэзия' ) ) );
		$this->assertSame( array( 'Odes' ), $this->listed( get_category_link( $poetry ) . '?query-rating=4&query-category=uncategorized,' . rawurlencode( 'поэзия' ) ) );
		$this->assertSame( array(), $this->listed( '/2020/?query-category=missing' ) );
		$this->assertFalse( is_404() );

		$this->use_template( 'home', $this->loop( 1, array( 'bookRating' => 5 ) ) . $this->loop( 2, array( 'sticky' => 'ignore' ) ) );
		$html = $this->render_page( '/?query-1-rating=1&query-2-rating=4&query-2-sort=newest' );
		$this->assertSame( array( 'Odes' ), $this->titles( $html, 1 ) );
		$this->assertSame( array( 'Prose', 'Odes' ), $this->titles( $html, 2 ) );

		add_filter( 'posts_where', fn( $where, $query ) => $query->is_main_query() ? "$where AND post_title <> 'Odes'" : $where, 10, 2 );
		$this->assertSame( array( 'Prose' ), $this->listed( '/?query-rating=4' ) );
	}

	/**
	 * Any parameters give a page, and malformed ones change nothing.
	 */
	public function test_odd_parameters() {
		$this->shelve( array( 'Emma' => array( 'rating' => 3 ) ) );
		foreach ( array( 'rating[]=4', 'rating=9', 'rating=-1', 'rating=x', 'sort=rand', 'sort[a]=b', 'category=,,', 'category[]=a', 'author=%FF', 'series=+', 'post_type=page', 'author=' . str_repeat( 'a', 300 ) ) as $param ) {
			$this->assertSame( array( 'Emma' ), $this->listed( "/?query-$param" ), $param );
		}

		$dice = new Dice( 5 );
		for ( $run = 0; $run < 40; $run++ ) {
			$url = '/?';
			foreach ( array( 'instant-search', 'query-rating', 'query-category', 'query-post_tag', 'query-author', 'query-series', 'query-sort' ) as $name ) {
				$url .= $dice->between( 0, 2 ) ? '' : $name . $dice->pick( array( '=', '=', '[]=' ) ) . $dice->text( array( '%27', '%22', '%5C', '%25', '%25ff', '%00', '%FF', ',', '0', '3', '1e9', 'emma', '+', '%F0%9F%90%89', '%25s' ), 4 ) . '&';
			}
			$this->assertContains( $this->listed( $url ), array( array(), array( 'Emma' ) ), $url );
		}
	}

	/**
	 * Random criteria agree with a simple model on every page and count, with and without the index.
	 */
	public function test_against_a_model() {
		$dice   = new Dice( 21 );
		$parent = wp_insert_term( 'c0', 'category' )['term_id'];
		$terms  = array(
			'c0' => $parent,
			'c1' => wp_insert_term( 'c1', 'category', array( 'parent' => $parent ) )['term_id'],
			'c2' => wp_insert_term( 'c2', 'category' )['term_id'],
		);
		// Enough for both the few and the many to be read in their own ways.
		$books = array();
		wp_defer_term_counting( true );
		for ( $number = 0; $number < 530; $number++ ) {
			$book = array(
				'rating'   => $dice->between( 0, 20 ) / 4,
				'word'     => $dice->between( 0, 40 ) ? 'common' : 'rare',
				'category' => array_unique( array( $dice->pick( array_keys( $terms ) ), $dice->pick( array_keys( $terms ) ) ) ),
			);
			$id   = $this->create_review(
				array( 'rating' => $book['rating'] ),
				array(
					'post_title'    => "Book $number",
					'post_content'  => $book['word'],
					'post_date'     => '2020-01-01 00:00:00',
					'post_category' => array_intersect_key( $terms, array_flip( $book['category'] ) ),
				)
			);

			$book['category'] = in_array( 'c1', $book['category'], true ) ? array( 'c0', ...$book['category'] ) : $book['category'];
			$books            = array( $id => $book ) + $books;
		}
		wp_defer_term_counting( false );
		$this->use_template( 'home', $this->loop( 0, array( 'inherit' => true ), '', array( 'flyleafLoop' => array( 'perPage' => 150 ) ) ) );
		rebuild_search_index();

		for ( $run = 0; $run < 20; $run++ ) {
			if ( 12 === $run ) {
				restart_job( Index\JOB );
			}
			$text   = $dice->pick( array( '', 'common', 'rare' ) );
			$rating = $dice->pick( array( 0, 0, 1, 4 ) );
			$slugs  = $dice->pick( array( array(), array( 'c0' ), array( 'c1', 'c2' ) ) );
			$sort   = $dice->pick( array( 'newest', 'rating' ) );
			$model  = fn( $lowest, $any_of ) => array_filter( $books, fn( $book ) => in_array( $text, array( '', $book['word'] ), true ) && $book['rating'] >= $lowest && ( ! $any_of || array_intersect( $any_of, $book['category'] ) ) );

			$expected = $model( $rating, $slugs );
			uasort( $expected, fn( $a, $b ) => 'rating' === $sort ? $b['rating'] <=> $a['rating'] : 0 );
			$query = "?instant-search=$text&query-rating=$rating&query-sort=$sort&query-category=" . implode( ',', $slugs );
			$pages = array_chunk( array_keys( $expected ), 150 );
			foreach ( $pages as $index => $ids ) {
				$this->go_to( '/page/' . ( $index + 1 ) . "/$query" );
				$this->assertSame( $ids, array_column( $GLOBALS['wp_query']->posts, 'ID' ), $query );
				$this->assertSame( array( count( $expected ), count( $pages ) ), array( $GLOBALS['wp_query']->found_posts, $GLOBALS['wp_query']->max_num_pages ) );
			}
			$this->go_to( '/page/' . ( count( $pages ) + 2 ) . "/$query" );
			$this->assertTrue( is_404() );

			$this->go_to( "/$query" );
			$results = Results::of( $GLOBALS['wp_query'] );
			$this->assertSame( $run < 12, Index\is_ready() );
			$count = 0;
			foreach ( range( 5, 1 ) as $stars ) {
				$count += $results->without( 'rating' )->counts()->stars[ $stars ] ?? 0;
				$this->assertCount( $count, $model( $stars, $slugs ), $query );
			}
			foreach ( $terms as $slug => $term_id ) {
				$this->assertCount( $results->without( 'category' )->counts()->terms( 'category' )[ $term_id ] ?? 0, $model( $rating, array( $slug ) ), $query );
			}
		}
	}
}

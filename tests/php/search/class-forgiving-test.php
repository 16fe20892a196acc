<?php
/**
 * Searches that are not quite a book's words, and what a loop says when it finds nothing.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Search\Index;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\Book\Names\key_of;
use function Flyleaf\Search\Suggest\suggest;
use function Flyleaf\Search\Text\vocabulary;

/**
 * Searches that are not quite a book's words, and what a loop says when it finds nothing.
 */
final class Forgiving_Test extends Test_Case {

	/**
	 * A page's status lines.
	 *
	 * @param string $url The page.
	 */
	private function status( $url ) {
		return $this->select( $this->render_page( $url ), '//p[@class="flyleaf-search-status"]' );
	}

	/**
	 * The fixture that the browser's search passes too, in a loop and in the server's suggestions.
	 */
	public function test_queries() {
		$fixture = $this->fixture( 'search-queries' );
		$this->assertSame( $fixture['vocabulary'], vocabulary() );

		foreach ( array_reverse( $fixture['books'] ) as $book ) {
			$this->create_review( array_diff_key( $book, array( 'title' => 0 ) ), array( 'post_title' => esc_html( $book['title'] ) ) );
		}
		Index\catch_up();

		foreach ( $fixture['queries'] as $query ) {
			$expected = array( $query['books'], $query['correction'] ?? null, $query['isPartial'] ?? false );
			$answer   = suggest( $query['text'] );
			$this->assertSame( $expected, array( str_replace( "\n", '', $answer['titles'] ), $answer['correction'], $answer['isPartial'] ), $query['text'] );

			$this->go_to( '/?instant-search=' . rawurlencode( $query['text'] ) );
			$this->assertSame( $query['books'], array_map( 'html_entity_decode', array_column( $GLOBALS['wp_query']->posts, 'post_title' ) ), $query['text'] );
		}
	}

	/**
	 * The book comes before a post that has the very words in its text.
	 */
	public function test_the_book_beats_a_mention() {
		$this->shelve(
			array(
				'Middlemarch'      => array( 'author' => 'George Eliot' ),
				'The Dispossessed' => array( 'author' => 'Ursula K. Le Guin' ),
				'Henry V'          => array( 'author' => 'William Shakespeare' ),
			)
		);
		$this->create_post( array( 'post_content' => 'By the middle of March I had read LeGuin, George Eliot and 5 plays on Henry: Middlemarch too.' ) );

		$cases = array(
			'middle march'                => 'Middlemarch',
			'middlemarch by george eliot' => 'Middlemarch',
			'leguin'                      => 'The Dispossessed',
			'henry 5'                     => 'Henry V',
		);
		foreach ( $cases as $text => $title ) {
			$this->assertSame( array( $title, 'A post' ), $this->titles( $this->render_page( '/?s=' . rawurlencode( $text ) ) ), $text );
		}
	}

	/**
	 * Small words and numbers follow the site's language.
	 */
	public function test_another_language() {
		$this->shelve( array( 'Les Trois Mousquetaires' => array( 'author' => 'Alexandre Dumas' ) ) );
		add_filter( 'locale', fn() => 'fr_FR' );

		$answer = suggest( ( class_exists( 'NumberFormatter' ) ? '3' : 'trois' ) . ' mousquetaires par dumas' );
		$this->assertSame( array( array( 'Les Trois Mousquetaires' ), false ), array( $answer['titles'], $answer['isPartial'] ) );
	}

	/**
	 * Letter forms are only for search: a name's key is stored.
	 */
	public function test_stored_keys_keep_letter_forms() {
		$this->assertSame( array( 'カフカ', 'علي' ), array( key_of( 'author', 'カフカ' ), key_of( 'author', 'علي' ) ) );
	}

	/**
	 * The closest posts in the loop's own scope show, wherever the page can say so.
	 */
	public function test_most_words() {
		$ids = $this->shelve(
			array(
				'Red Moon'      => array( 'author' => 'Ada Quill' ),
				'Red Sun'       => array( 'author' => 'Ada Quill' ),
				'Red Moon Bird' => array( 'author' => 'Ada Quill' ),
			)
		);
		wp_set_post_tags( $ids['Red Moon'], 'short' );
		wp_set_post_tags( $ids['Red Sun'], 'short' );
		$said = array( 'Nothing has every word of “red moon bird”. Showing 1 result with the most words.' );

		$this->assertSame( array( '1 result for “red moon bird”' ), $this->status( '/?s=red+moon+bird' ) );
		$this->assertSame( $said, $this->status( '/tag/short/?instant-search=red+moon+bird' ) );
		$this->assertSame( array( 'Red Moon' ), array_column( $GLOBALS['wp_query']->posts, 'post_title' ) );

		wp_delete_post( $ids['Red Moon Bird'], true );
		$this->use_template( 'search', $this->loop( 1, array( 'inherit' => true ) ) );
		$this->assertSame( $said, $this->status( '/?s=red+moon+bird' ), 'A loop with no search box' );

		$this->use_template( 'home', $this->loop( 1, array( 'search' => 'red moon bird' ) ) );
		$this->assertSame( array(), $this->titles( $this->render_page( '/' ) ), 'A saved keyword' );
		$this->assertSame( array(), $this->rest( 'GET', 'wp/v2/posts', array( 'search' => 'red moon bird' ) )->get_data() );
		$this->go_to( '/?s=red+moon+bird&feed=rss2' );
		$this->assertSame( array(), $GLOBALS['wp_query']->posts );
	}

	/**
	 * A loop names the filters that emptied it, and links to each way out.
	 */
	public function test_filters_that_hide_everything() {
		$this->shelve(
			array(
				'Emma'       => array(
					'author' => 'Jane Austen',
					'rating' => 3,
				),
				'Emma Again' => array(
					'author' => 'Ada Quill',
					'rating' => 2,
				),
			)
		);
		$offers = fn( $html ) => array_combine( $this->select( $html, '//*[@class="flyleaf-empty-notice"]//li' ), $this->select( $html, '//*[@class="flyleaf-empty-notice"]//@href' ) );

		$url  = '/?instant-search=emma&query-rating=4&query-author=Jane%20Austen';
		$html = $this->render_page( $url );
		$this->assertSame(
			array(
				'Remove “4 stars & up” (1 result)' => '/?instant-search=emma&query-author=Jane%20Austen',
				'Remove all filters (2 results)'   => '/?instant-search=emma',
			),
			$offers( $html )
		);
		$this->assertStringNotContainsString( 'You can search by', $html );
		$this->assertSame( array( 'No results for “emma” with these filters' ), $this->status( $url ) );
		$this->assertSame( array( 'Remove “4 stars & up” (2 results)' => '/' ), $offers( $this->render_page( '/?query-rating=4' ) ) );

		$html = $this->render_page( '/?instant-search=qqqq&query-rating=4' );
		$this->assertSame( array(), $offers( $html ) );
		$this->assertStringContainsString( 'You can search by', $html );
	}
}

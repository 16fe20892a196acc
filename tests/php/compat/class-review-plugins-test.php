<?php
/**
 * Adopting what review plugins stored, and showing it once.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Tests\Blog\add_post;
use function Flyleaf\Tests\Blog\add_recencio_review;
use function Flyleaf\Tests\Blog\book_review_meta;
use function Flyleaf\Tests\Blog\jetpack_rating;
use function Flyleaf\Tests\Blog\prefixed;
use function Flyleaf\Tests\Blog\review_block;
use function Flyleaf\Tests\Blog\tutorial_card;

require_once __DIR__ . '/plugin-functions.php';

/**
 * Adopting what review plugins stored, and showing it once.
 */
class Review_Plugins_Test extends Adoption_Test_Case {

	private const CARD = '//*[contains(concat(" ", @class, " "), " flyleaf-book-card ")]';

	/**
	 * The tutorial's rating of 0 means none.
	 */
	public function test_tutorial(): void {
		$this->assert_found(
			'tutorial',
			'author=George Eliot&rating=4&length=904&goodreads_url=https://www.goodreads.com/book/show/19089',
			add_post( 'Middlemarch', '', prefixed( 'themeslug_book_', wp_parse_args( 'author=George Eliot&rating=4&length=904&goodreads_url=https://www.goodreads.com/book/show/19089' ) ) )
		);
		$this->assert_found( 'tutorial', 'author=George Eliot', add_post( 'Romola', '', prefixed( 'themeslug_book_', wp_parse_args( 'author=George Eliot&rating=0&length=&goodreads_url=' ) ) ) );
	}

	/**
	 * Its values are free text with entities, and every saved post has some of its meta.
	 */
	public function test_book_review(): void {
		$other = add_post( 'Moving house', '', book_review_meta() );
		$id    = add_post( 'Dear old Barchester', '', book_review_meta( 'title=Pride %26amp; Place&author=Anthony Trollope&series=Barsetshire, Book 2&genre=Classics, Satire&isbn=0-14-143958-0&pages=592 pages&release_date=May 1857&cover_url=https://covers.example/a.jpg&format=&summary=Long.' ) );
		$row   = $this->assert_found( 'book-review', 'title=Pride %26 Place&author=Anthony Trollope&series=Barsetshire&series_position=2&isbn=9780141439587&length=592&year=1857&cover_url=https://covers.example/a.jpg', $id );

		$this->assertSame( array( 'Classics', 'Satire' ), $row['genres'] );
		$this->assertArrayNotHasKey( $other, $this->scan() );

		$row = $this->assert_found( 'book-review', 'title=Kim&rating=5', add_post( 'India', '', book_review_meta( 'title=Kim&rating=5&isbn=B000JQU1VS' ) ) );
		$this->assertSame( array( 'ISBN: “B000JQU1VS” could not be read, and is left out.' ), $row['notes'] );
	}

	/**
	 * Its three generations. A block is newer than the post's meta.
	 */
	public function test_book_review_block(): void {
		$details = 'title=<em>Tess</em>&author=Thomas Hardy&series=Wessex %233&release-date=1891&pages=592';
		$values  = 'title=Tess&author=Thomas Hardy&series=Wessex&series_position=3&year=1891&length=592';
		$meta    = book_review_meta( 'title=Jude&author=Thomas Hardy&rating=2.5' );
		$first   = '<!-- wp:book-review-block/book-review {"rating":"4"} --><div class="book-review-block"><div class="book-review-block__cover-wrapper"><img class="book-review-block__cover" src="https://covers.example/t.jpg"></div><div class="book-review-block__details"><span class="book-review-block__title">Tess</span><span class="book-review-block__author">Thomas Hardy</span><div class="book-review-block__rating"><span class="on">★</span></div></div></div><!-- /wp:book-review-block/book-review -->';

		$this->assert_found( 'book-review-block', "$values&rating=3.5&isbn=9780141439594", add_post( 'Now', review_block( $details, '{"rating":3.5}', '9780141439594' ), $meta ) );
		$this->assert_found( 'book-review-block', "$values&rating=1", add_post( 'One star', review_block( $details, '' ) ) );
		$this->assert_found( 'book-review-block', $values, add_post( 'No stars', review_block( $details ) ) );
		$this->assert_found( 'book-review-block', 'title=Jude&author=Thomas Hardy&rating=2.5', add_post( 'Second', '<!-- wp:book-review-block/book-review /-->', $meta ) );
		$this->assert_found( 'book-review-block', 'title=Tess&author=Thomas Hardy&rating=4&cover_url=https://covers.example/t.jpg', add_post( 'First', $first ) );

		$two = add_post( 'A pair', review_block( 'title=Tess' ) . review_block( 'title=Kim' ) );
		$this->assertFalse( $this->scan()[ $two ]['sure'] );
	}

	/**
	 * The attribute counts, not the stars that were saved.
	 */
	public function test_jetpack(): void {
		$ratings = array(
			'{"rating":3.5}'              => 3.5,
			''                            => 1,
			'{"rating":7,"maxRating":10}' => 3.5,
		);
		foreach ( $ratings as $attributes => $rating ) {
			$this->assert_found( 'jetpack', "title=Kim&author=Rudyard Kipling&rating=$rating", add_post( 'Kim by Rudyard Kipling', jetpack_rating( $attributes ) ) );
		}

		$pizza = add_post( 'Our pizza night', jetpack_rating( '{"rating":4}' ) );
		$this->assertFalse( $this->scan()[ $pizza ]['sure'] );

		$like_a_list = add_post( 'The Reading List by Jane Austen', jetpack_rating( '{"rating":3.5}' ) );
		$wrap_up     = add_post( 'March wrap-up', jetpack_rating( '{"rating":4}' ) );
		$rows        = $this->scan();
		$this->assertSame( array( false, 'The Reading List', 3.5 ), array( $rows[ $like_a_list ]['sure'], $rows[ $like_a_list ]['book']['title'], $rows[ $like_a_list ]['book']['rating'] ) );
		$this->assertArrayNotHasKey( $wrap_up, $rows );

		$two = add_post( 'Review: Kim by Rudyard Kipling', jetpack_rating( '{"rating":2}' ) . jetpack_rating( '{"rating":5}' ) );
		$row = $this->scan()[ $two ];
		$this->assertSame( array( false, null ), array( $row['sure'], $row['book']['rating'] ?? null ) );
	}

	/**
	 * Goodreads' average is not the rating, and where the cover leads is not the cover.
	 */
	public function test_recencio(): void {
		$cover = $this->create_image( 400, 600 );
		$meta  = wp_parse_args( "book_title=Silas Marner&admin_rating=4.5&book_isbn13=9780141439754&book_page_count=240&book_series_number=2&book_pub_date=4/2/1861&book_gr_review=3.68&reviews_book_cover_id=$cover&reviews_book_cover_url=https://shop.example/" );
		$terms = array(
			'authors'   => array( 'George Eliot', 'G. H. Lewes' ),
			'series'    => 'Midlands',
			'publisher' => 'Blackwood & Sons',
			'genre'     => array( 'Classics' ),
			'mood'      => 'Cosy',
		);
		$shops = array( 'review_buy_links' => array( wp_parse_args( 'store=shop&link=' . rawurlencode( 'https://shop.example/?a=1&#038;b=2' ) ) ) );

		$row = $this->assert_found(
			'recencio',
			"title=Silas Marner&author=George Eliot, G. H. Lewes&rating=4.5&isbn=9780141439754&length=240&series=Midlands&series_position=2&year=1861&publisher=Blackwood %26 Sons&cover_id=$cover&buy_url=https://shop.example/?a=1%26b=2",
			add_recencio_review( 'The weaver', $meta + $shops, $terms )
		);
		$this->assertSame( array( 'rcno_review', array( 'Classics' ) ), array( $row['postType'], $row['genres'] ) );

		$criteria = array( 'review_score_criteria' => array( wp_parse_args( 'label=Plot&score=3' ), wp_parse_args( 'label=Prose&score=4.5' ) ) );
		$this->assert_found( 'recencio', 'title=Romola&rating=3.75&cover_url=https://covers.example/r.jpg', add_recencio_review( 'Romola', $criteria + wp_parse_args( 'book_gr_review=3.68&reviews_book_cover_src=https://covers.example/r.jpg' ) ) );
	}

	/**
	 * With the plugin off, its boxes would show as their shortcodes.
	 */
	public function test_recencio_shortcodes_do_not_show(): void {
		$id = add_recencio_review( 'Romola', post: array( 'post_content' => 'Florence. [rcno-score-box][rcno-purchase-links id="4"]' ) );
		$this->adopt( $this->scan() );

		$this->assertSame( array( 'Florence.' ), $this->select( $this->render_page( get_permalink( $id ) ), '//*[contains(@class, "wp-block-post-content")]' ) );
	}

	/**
	 * The tutorial's card goes on working without its theme, follows the fields, and is the only one.
	 */
	public function test_tutorial_card_is_the_only_card(): void {
		$id    = add_post( 'Cranford', tutorial_card(), prefixed( 'themeslug_book_', wp_parse_args( 'author=E. <b>Gaskell</b>&rating=5' ) ) );
		$bound = fn() => $this->select( $this->render_page( get_permalink( $id ) ), '//p[contains(@class, "bound")]' );
		$this->assertSame( array( '5', 'E. Gaskell' ), $bound() );

		$this->adopt( $this->scan() );
		update_post_meta( $id, 'flyleaf_book_author', 'Gaskell <& Co>' );
		$this->assertSame( array( '5', 'Gaskell <& Co>' ), $bound() );
		$this->assertSame( array( 0, 1 ), $this->cards_and_markup( $id ) );
	}

	/**
	 * Saved HTML shows with the plugin off too, and has its own Review markup. An empty block shows nothing.
	 */
	public function test_a_block_is_the_only_card(): void {
		$rated   = add_post( 'Now', review_block( 'title=Tess&author=Thomas Hardy', '{"rating":3}' ) );
		$unrated = add_post( 'Stars below', review_block( 'title=Tess&author=Thomas Hardy' ) . '<p>Rating: 4/5</p>' );
		$empty   = add_post( 'Second', '<!-- wp:book-review-block/book-review /-->', book_review_meta( 'title=Jude&author=Thomas Hardy&rating=2' ) );
		$this->adopt( $this->scan() );

		$this->assertSame( array( 1, 1 ), $this->cards_and_markup( $empty ) );
		$this->assertSame( array( 0, 1 ), $this->cards_and_markup( $unrated ) );
		$this->assertSame( array( 0, 1 ), $this->cards_and_markup( $rated ) );

		register_block_type( 'book-review-block/book-review', array( 'render_callback' => fn() => '<div itemscope itemtype="http://schema.org/Review"></div>' ) );
		$this->assertSame( array( 0, 1 ), $this->cards_and_markup( $empty ) );
	}

	/**
	 * Book Review and WP Review add their boxes to the content only while they are on.
	 */
	public function test_a_box_is_the_only_card(): void {
		$id    = add_post( 'India', '', book_review_meta( 'title=Kim&author=Rudyard Kipling&rating=5' ) );
		$other = $this->create_review( wp_parse_args( 'author=Jane Austen&rating=4' ) );
		$this->adopt( $this->scan() );
		set_post_thumbnail( $id, $this->create_image( 400, 600 ) );
		$images = fn() => count( $this->select( $this->render_page( get_permalink( $id ) ), '//main//img' ) );
		$this->assertSame( array( array( 1, 1 ), 1 ), array( $this->cards_and_markup( $id ), $images() ) );

		add_shortcode( 'book_review_archives', '__return_empty_string' );
		add_filter( 'the_content', fn( $html ) => get_the_ID() === $id ? $html . '<div itemscope itemtype="http://schema.org/Review"></div>' : $html );
		$this->assertSame( array( 1, 1 ), $this->cards_and_markup( $other ) );
		$this->assertSame( array( array( 0, 1 ), 1 ), array( $this->cards_and_markup( $id ), $images() ) );

		update_post_meta( $other, 'wp_review_total', '4' );
		add_filter( 'the_content', 'wp_review_inject_data' );
		$this->assertSame( array( 0, 1 ), $this->cards_and_markup( $other ) );
	}

	/**
	 * How many of Flyleaf's cards a post's page has, and how many Reviews a search engine finds on it.
	 *
	 * @param int $id The post.
	 */
	private function cards_and_markup( int $id ): array {
		add_action( 'wp_head', 'Flyleaf\Sharing\print_structured_data' );
		$html = $this->render_page( get_permalink( $id ) );
		if ( has_action( 'wp_head', 'Flyleaf\Sharing\print_structured_data' ) ) {
			ob_start();
			\Flyleaf\Sharing\print_structured_data();
			$html .= ob_get_clean();
		}

		return array( count( $this->select( $html, self::CARD ) ), preg_match_all( '~schema\.org/Review|"@type": ?"Review"~', $html ) );
	}

	/**
	 * Checks that a post is certain, with exactly these values.
	 *
	 * @param string $source Where they come from.
	 * @param string $values As a query string.
	 * @param int    $id     The post.
	 * @return array Its row.
	 */
	private function assert_found( string $source, string $values, int $id ): array {
		$row = $this->scan()[ $id ];
		$this->assertEquals( array( $source, array(), wp_parse_args( $values ) ), array( $row['source'], $row['doubts'], $row['book'] ) );

		return $row;
	}
}

<?php
/**
 * The Book block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_Block_Patterns_Registry;

use function Flyleaf\Book\Book_Block\card_designs;

/**
 * A post shows other books than its own, and nothing of a review that the visitor may not see.
 */
final class Book_Block_Test extends Test_Case {

	private const WORDS = '<!-- wp:paragraph --><p>My words.</p><!-- /wp:paragraph -->';

	private const BLOCK = "//div[contains(@class, 'wp-block-flyleaf-book')]";

	/**
	 * A block's markup, as the editor saves it.
	 *
	 * @param array<string, mixed> $attributes Its attributes.
	 * @param string               $design     A card's slug.
	 * @param string               $words      The writer's blocks.
	 */
	private function block( $attributes, $design = 'flyleaf/card-compact', $words = self::WORDS ) {
		$card = WP_Block_Patterns_Registry::get_instance()->get_registered( $design )['content'];
		$name = esc_html( $attributes['book']['title'] ?? '' );

		return get_comment_delimited_block_content( 'flyleaf/book', $attributes, "<div class=\"wp-block-flyleaf-book\"><p><cite>$name</cite></p><div hidden>$card</div>$words</div>" );
	}

	/**
	 * Publishes some blocks, and returns their page.
	 *
	 * @param string $content The blocks.
	 */
	private function page( $content ) {
		return $this->render_page( get_permalink( $this->create_post( array( 'post_content' => $content ) ) ) );
	}

	/**
	 * Each block shows its own book in every design, and a review follows its changes.
	 */
	public function test_several_books_in_one_post() {
		$emma = $this->create_review( array( 'author' => 'Jane Austen' ), array( 'post_title' => 'Emma' ) );
		$kim  = $this->create_review( array( 'title' => 'Kimm' ), array( 'post_title' => 'On the road' ) );
		$hand = array(
			'title'  => 'Ulysses',
			'author' => 'James Joyce',
			'rating' => 9,
			'colour' => 'blue',
		);
		update_post_meta( $kim, 'flyleaf_book_title', 'Kim' );

		$designs = array_column( card_designs(), 'name' );
		$this->assertSame( 'flyleaf/card-compact', $designs[0] );
		$this->assertEqualsCanonicalizing( array( 'flyleaf/card-compact', 'flyleaf/book-review-card', 'flyleaf/card-hero', 'flyleaf/card-cover' ), $designs );

		foreach ( $designs as $design ) {
			$stale = array( 'title' => 'Kimm' );
			$html  = $this->page( $this->block( array( 'postId' => $emma ), $design ) . $this->block( array( 'postId' => $kim ) + array( 'book' => $stale ), $design ) . $this->block( array( 'book' => $hand ), $design ) );

			$this->assertSame( array( 'Emma', 'Jane Austen', 'My words.', 'Kim', 'My words.', 'Ulysses', 'James Joyce', 'My words.' ), $this->select( $html, self::BLOCK . '//p' ), $design );
			$this->assertSame( array( 'Emma', 'Kim', 'Ulysses' ), $this->select( $html, self::BLOCK . "//*[@class='flyleaf-cover__title']" ), $design );
			$this->assertSame( array_map( 'get_permalink', array( $emma, $emma, $kim, $kim ) ), $this->select( $html, self::BLOCK . "//a[not(@class='flyleaf-name-link')]/@href" ), $design );
			$this->assertSame( array( 'A post' ), $this->select( $html, '//h1' ) );
		}
	}

	/**
	 * With no card it shows the compact one, and with no book nothing.
	 */
	public function test_defaults() {
		$id = $this->create_review( array( 'rating' => 4 ), array( 'post_title' => 'Emma' ) );

		$this->assertSame( array( 'Emma', 'Rated 4 out of 5' ), $this->select( $this->page( "<!-- wp:flyleaf/book {\"postId\":$id} /-->" ), "//div[contains(@class, 'is-style-book-line')]//p" ) );
		$this->assertSame( array( 'Kim', 'My words.' ), $this->select( $this->page( '<!-- wp:flyleaf/book {"book":{"title":"Kim"}} -->' . self::WORDS . '<!-- /wp:flyleaf/book -->' ), self::BLOCK . '//p' ) );

		foreach ( array( '{}', '{"postId":"x"}', '{"postId":-1}', '{"book":"Emma"}', '{"book":{"title":["Emma"]}}' ) as $attributes ) {
			$this->assertSame( array(), $this->select( $this->page( "<!-- wp:flyleaf/book $attributes /-->" ), self::BLOCK ), $attributes );
		}
		foreach ( array( 'post-top-ten', 'list-cover-row' ) as $slug ) {
			$this->assertSame( array(), $this->select( $this->page( "<!-- wp:pattern {\"slug\":\"flyleaf/$slug\"} /-->" ), self::BLOCK ), $slug );
		}
	}

	/**
	 * Only the writer's words are left: on the page, over REST, in search and in a plugin's description.
	 */
	public function test_a_review_that_the_visitor_may_not_see() {
		$fields = array(
			'author'    => 'Zebulon',
			'cover_url' => 'https://example.com/zebulon.jpg',
		);
		$make   = fn( $post ) => $this->create_review( $fields, $post + array( 'post_title' => 'Zebulon’s secret' ) );
		$ids    = array_map( fn( $status ) => $make( array( 'post_status' => $status ) ), array( 'private', 'draft', 'pending', 'trash' ) );
		$member = $make( array() );
		add_filter( 'flyleaf_can_see_fields', fn( $can_see, $id ) => $id !== $member, 10, 2 );

		// Store the copies, as 1.1 did.
		remove_filter( 'wp_insert_post_data', 'Flyleaf\Book\Book_Block\omit_hidden_copies' );

		foreach ( array( ...$ids, $make( array( 'post_password' => 'pw' ) ), $member, 999999 ) as $id ) {
			$attributes = array(
				'postId' => $id,
				'book'   => array( 'title' => 'Zebulon’s secret' ),
			);
			$host       = $this->create_post( array( 'post_content' => $this->block( $attributes ) ) );
			$content    = $this->select( $this->render_page( get_permalink( $host ) ), self::BLOCK );

			$this->assertSame( array( 'My words.' ), array_map( 'trim', $content ) );
			$this->assertStringNotContainsStringIgnoringCase( 'zebulon', $this->rest( 'GET', "/wp/v2/posts/$host" )->get_data()['content']['rendered'] );
			$this->assertTrue( \Flyleaf\Sharing\reveals_spoiler( get_post( $host )->post_content, get_post( $host ) ) );
			$this->assertSame( '', get_the_excerpt( $host ) );
		}

		\Flyleaf\rebuild_search_index();
		$found = fn( $search ) => array_column( $this->rest( 'GET', '/wp/v2/posts', compact( 'search' ) )->get_data(), 'id' );
		$this->assertContains( $host, $found( 'words' ) );
		$this->assertNotContains( $host, $found( 'zebulon' ) );
	}

	/**
	 * A review that mentions another book keeps its own card, and lends that book no image.
	 */
	public function test_inside_a_review() {
		$id = $this->create_review( array( 'author' => 'Jane Austen' ), array( 'post_content' => $this->block( array( 'book' => array( 'title' => 'Kim' ) ) ) ) );
		set_post_thumbnail( $id, $this->create_image( 400, 600 ) );
		$html = $this->render_page( get_permalink( $id ) );

		$this->assertSame( array( 'Jane Austen', 'Kim' ), $this->select( $html, "//div[contains(@class, 'flyleaf-book-card ')]//p" ) );
		$this->assertCount( 1, $this->select( $html, '//main//img' ) );
	}

	/**
	 * Typed text stays text, whether or not core escaped it on saving.
	 */
	public function test_text_stays_text() {
		add_shortcode( 'boom', fn() => 'Boom' );
		$title  = 'War & <Peace> [boom] "1 < 2"';
		$markup = get_comment_delimited_block_content( 'flyleaf/book', array( 'book' => compact( 'title' ) ), '' );
		$this->assertSame( array( $title ), $this->select( $this->page( $markup ), self::BLOCK . '//p' ) );

		$markup = get_comment_delimited_block_content( 'flyleaf/book', array( 'book' => array( 'title' => 'War & Peace' ) ), '' );
		$this->assertSame( array( 'War & Peace' ), $this->select( $this->page( wp_kses_post( $markup ) ), self::BLOCK . '//p' ) );
		remove_shortcode( 'boom' );
	}
}

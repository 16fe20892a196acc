<?php
/**
 * A single review has its card, cover and structured data.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * A single review has its card, cover and structured data.
 */
class Single_Review_Test extends Test_Case {

	/**
	 * How many cards a post's page shows.
	 *
	 * @param int $id The post.
	 */
	private function cards( int $id ): int {
		return count( $this->select( $this->render_page( get_permalink( $id ) ), '//div[contains(concat(@class, " "), " flyleaf-book-card ")]' ) );
	}

	/**
	 * Gives a post a featured image.
	 *
	 * @param int $id The post.
	 */
	private function add_image( int $id ): void {
		$image = wp_insert_attachment( array( 'post_mime_type' => 'image/jpeg' ), 'featured.jpg' );
		wp_update_attachment_metadata(
			$image,
			array(
				'file'   => 'featured.jpg',
				'width'  => 400,
				'height' => 600,
			)
		);
		set_post_thumbnail( $id, $image );
	}

	/**
	 * A post's JSON-LD.
	 *
	 * @param int $id The post.
	 */
	private function structured_data( int $id ): ?array {
		$this->go_to( get_permalink( $id ) );
		ob_start();
		\Flyleaf\Sharing\print_structured_data();
		return json_decode( $this->select( ob_get_clean(), '//script' )[0] ?? 'null', true );
	}

	/**
	 * A review has exactly one card and an ordinary post none.
	 */
	public function test_a_review_has_exactly_one_card_and_an_ordinary_post_none() {
		$card   = \WP_Block_Patterns_Registry::get_instance()->get_registered( 'flyleaf/book-review-card' )['content'];
		$synced = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => $card,
			)
		);
		foreach ( array( '', $card, "<!-- wp:block {\"ref\":$synced} /-->", '<!-- wp:pattern {"slug":"flyleaf/book-review-card"} /-->' ) as $content ) {
			$this->assertSame( 1, $this->cards( $this->create_review( array( 'author' => 'Homer' ), array( 'post_content' => $content ) ) ) );
		}
		$this->assertSame( 0, $this->cards( $this->create_post() ) );
	}

	/**
	 * A card with one field has no empty parts.
	 */
	public function test_a_card_with_one_field_has_no_empty_parts() {
		$html = $this->render_page( get_permalink( $this->create_review( array( 'author' => 'Homer' ) ) ) );
		$this->assertSame( array(), $this->select( $html, '//div[contains(@class, "flyleaf-book-card")]//*[self::p or self::a or self::div or self::blockquote][not(normalize-space())]' ) );
		$this->assertStringNotContainsString( 'Goodreads', $html );
	}

	/**
	 * The featured image shows once, on reviews and ordinary posts.
	 */
	public function test_featured_image() {
		foreach ( array( $this->create_post(), $this->create_review( array( 'cover_url' => 'https://example.org/c.jpg' ) ) ) as $id ) {
			$this->add_image( $id );
			$html = $this->render_page( get_permalink( $id ) );
			$this->assertSame( array( 'featured.jpg' ), array_map( 'basename', $this->select( $html, '//main//figure//img/@src' ) ) );
		}
	}

	/**
	 * Without an image the cover is linked or set in type, in a colour of its own.
	 */
	public function test_covers() {
		$cover = fn( $fields ) => $this->render_page( get_permalink( $this->create_review( $fields, array( 'post_content' => 'A review.' ) ) ) );
		$class = fn( $fields ) => $this->select( $cover( $fields ), '//span[@role="img"][starts-with(@aria-label, "Cover of")]/@class' );
		$this->assertSame( array( 'https://example.org/c.jpg' ), $this->select( $cover( array( 'cover_url' => 'https://example.org/c.jpg' ) ), '//figure//img/@src' ) );
		$this->assertSame(
			array( '<Emma>', 'Austen' ),
			$this->select(
				$cover(
					array(
						'title'  => '<Emma>',
						'author' => 'Austen',
					)
				),
				'//figure/span/span'
			)
		);
		$this->assertSame( $class( array( 'title' => 'Emma' ) ), $class( array( 'title' => 'Emma' ) ) );
		$this->assertNotSame( $class( array( 'title' => 'Emma' ) ), $class( array( 'title' => 'Kim' ) ) );
	}

	/**
	 * A rated review is described to search engines.
	 */
	public function test_a_rated_review_is_described_to_search_engines() {
		$id   = $this->create_review(
			array(
				'title'  => '</script><!--',
				'author' => 'A One, B Two',
				'rating' => 0.5,
				'isbn'   => '0141439513',
			),
			array( 'post_date' => '2020-05-06 07:08:09' )
		);
		$data = $this->structured_data( $id );
		$this->assertSame( array( 'Review', 'admin', '2020-05-06T07:08:09+00:00' ), array( $data['@type'], $data['author']['name'], $data['datePublished'] ) );
		$this->assertSame( array( 'Rating', 0.5, 0.25, 5 ), array_values( $data['reviewRating'] ) );
		$this->assertSame( array( 'Book', '</script><!--', '9780141439518' ), array( $data['itemReviewed']['@type'], $data['itemReviewed']['name'], $data['itemReviewed']['isbn'] ) );
		$this->assertSame( array( 'A One', 'B Two' ), array_column( $data['itemReviewed']['author'], 'name' ) );
	}

	/**
	 * Unrated, protected and filtered reviews are not described.
	 */
	public function test_no_structured_data() {
		$this->assertNull( $this->structured_data( $this->create_review( array( 'author' => 'Homer' ) ) ) );
		$this->assertNull( $this->structured_data( $this->create_review( array( 'rating' => 4 ), array( 'post_password' => 'open' ) ) ) );
		add_filter( 'flyleaf_structured_data', '__return_false' );
		$this->assertNull( $this->structured_data( $this->create_review( array( 'rating' => 4 ) ) ) );
	}
}

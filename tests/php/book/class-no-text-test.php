<?php
/**
 * The page of a book that has a rating and no review.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * The page of a book that has a rating and no review.
 */
final class No_Text_Test extends Test_Case {

	private const EXTRAS = '//div[contains(@class, "flyleaf-unless-text")]//*[self::p or self::h2 or self::h3]';
	private const FOLDED = '//details[not(@open)][.//form[@id="commentform"]]/summary';

	/**
	 * It has the rest of its details, other books, and a comment form that waits to be asked for.
	 */
	public function test_the_page(): void {
		$this->create_review( array( 'author' => 'Flo Vale' ), array( 'post_title' => 'Other' ) );
		$fields = array(
			'rating'   => 4,
			'finished' => '2020-02-03',
		);
		$id     = $this->create_review( $fields, array( 'post_content' => '<!-- wp:paragraph --><p> </p><!-- /wp:paragraph -->' ) );

		$html = $this->render_page( get_permalink( $id ) );
		$this->assertSame( array( 'Finished', 'February 3, 2020', 'Also in the library', 'Other', 'Flo Vale' ), $this->select( $html, self::EXTRAS ) );
		$this->assertSame( array( 'Leave a comment' ), $this->select( $html, self::FOLDED ) );

		wp_insert_comment( array( 'comment_post_ID' => $id ) );
		$html = $this->render_page( get_permalink( $id ) );
		$this->assertSame( array(), $this->select( $html, self::FOLDED ) );
		$this->assertCount( 1, $this->select( $html, '//form[@id="commentform"]' ) );
	}

	/**
	 * Words, a picture or a block that the server draws all count, and an ordinary post is never a book.
	 *
	 * @testWith [4, "Good."]
	 *           [4, "<img src=\"a.png\" alt=\"\">"]
	 *           [4, "<!-- wp:calendar /-->"]
	 *           ["", ""]
	 */
	public function test_other_posts( int|string $rating, string $post_content ): void {
		$this->create_review( array( 'rating' => 3 ) );
		$html = $this->render_page( get_permalink( $this->create_review( compact( 'rating' ), compact( 'post_content' ) ) ) );

		$this->assertSame( array(), $this->select( $html, self::EXTRAS . ' | ' . self::FOLDED ) );
		$this->assertCount( 1, $this->select( $html, '//form[@id="commentform"]' ) );
	}
}

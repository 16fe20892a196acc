<?php
/**
 * The card that the post editor shows below the title.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_REST_Response;

use function Flyleaf\Book\get_field;

/**
 * Renders the site's card with unsaved values.
 */
final class Card_Preview_Test extends Test_Case {

	/**
	 * Asks for a preview.
	 *
	 * @param array $book Values by field name.
	 */
	private function preview( int $id, array $book, string $title = 'Emma' ): WP_REST_Response {
		return $this->rest(
			'POST',
			"/flyleaf/v1/reviews/$id/card-preview",
			array(
				'book'      => $book,
				'postTitle' => $title,
			)
		);
	}

	/**
	 * Even behind a password. Text stays text, and a field that was cleared is gone.
	 */
	public function test_shows_the_unsaved_values_and_stores_none(): void {
		$this->log_in_as( 'author' );
		$stored = array(
			'author' => 'Currer Bell',
			'series' => 'Juvenilia',
		);
		$id     = $this->create_review( $stored, array( 'post_password' => 'secret' ) );

		$card = $this->preview( $id, array( 'author' => '<img src=x> Brontë' ), 'Salt &amp; <em>sea</em>' )->get_data();
		$text = $this->select( $card['html'], '//*[contains(@class, "flyleaf-book-value")]' );

		$this->assertSame( array( '<img src=x> Brontë' ), $text );
		$this->assertSame( array( 'Salt & sea' ), $this->select( $card['html'], '//*[@class="flyleaf-cover__title"]' ) );
		$this->assertStringContainsString( 'is-style-book-card--', $card['css'] );
		$this->assertSame( array_values( $stored ), array( get_field( $id, 'author' ), get_field( $id, 'series' ) ) );
		$this->assertTrue( post_password_required( $id ) );
	}

	/**
	 * The owner's own design, and not the theme's file.
	 */
	public function test_uses_the_customised_part(): void {
		$this->log_in_as( 'administrator' );
		$this->rest( 'POST', '/wp/v2/template-parts/' . get_stylesheet() . '//book-card', array( 'content' => '<!-- wp:paragraph --><p>My card</p><!-- /wp:paragraph -->' ) );

		$card = $this->preview( $this->create_post(), array( 'rating' => 4 ) )->get_data();

		$this->assertSame( array( 'My card' ), $this->select( $card['html'], '//p' ) );
	}

	/**
	 * It needs a post that the user may edit, and plain values.
	 */
	public function test_refuses_other_posts_and_bad_input(): void {
		$this->log_in_as( 'editor' );
		$theirs = $this->create_post();
		$page   = $this->create_post( array( 'post_type' => 'page' ) );
		$book   = array( 'rating' => 4 );

		$this->assertSame( 400, $this->preview( $theirs, array( 'author' => array( 'a' => 1 ) ) )->get_status() );
		$this->assertSame( 403, $this->preview( $page, $book )->get_status() );
		$this->log_in_as( 'author' );
		$this->assertSame( 403, $this->preview( $theirs, $book )->get_status() );
	}
}

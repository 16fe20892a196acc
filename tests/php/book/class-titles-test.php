<?php
/**
 * Subtitles in headings and links, and the title that a card leaves out.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\split_title;

/**
 * Subtitles in headings and links, and the title that a card leaves out.
 */
final class Titles_Test extends Test_Case {

	private const CARD_VALUES = '//div[contains(@class, "flyleaf-book-card")]//p[contains(@class, "flyleaf-book-value")]';

	/**
	 * Publishes a review that has text.
	 *
	 * @param array $fields Its book fields.
	 */
	private function review( string $post_title, array $fields = array(), string $post_content = 'A review.' ): int {
		return $this->create_review( $fields + array( 'author' => 'Milo Ash' ), compact( 'post_title', 'post_content' ) );
	}

	/**
	 * The heading keeps all its words, whichever of them are the subtitle.
	 *
	 * @testWith ["Salt: A History", "", ": A History"]
	 *           ["Salt &amp; Tides: A History", "", ": A History"]
	 *           ["<em style=\"color: red\">Salt: A History</em>", "", ": A History"]
	 *           ["The 2<sup>nd</sup> Tide: A Novel", "", ": A Novel"]
	 *           ["Review: Emma", "", null]
	 *           ["Friday read: Emma", "Emma", null]
	 *           ["Friday read: Salt &amp; Tides: A History", "Salt & Tides: A History", ": A History"]
	 *           ["A triumph: my month with a whale", "Moby-Dick", null]
	 */
	public function test_the_heading( string $post_title, string $title, ?string $subtitle ): void {
		$html = $this->render_page( get_permalink( $this->review( $post_title, compact( 'title' ) ) ) );

		$this->assertSame( $this->select( "<p>$post_title</p>", '//p' ), $this->select( $html, '//main//h1' ) );
		$this->assertSame( (array) $subtitle, $this->select( $html, '//main//h1/span[@class="flyleaf-subtitle"]' ) );
	}

	/**
	 * Splitting loses nothing but the separator, whatever the title.
	 */
	public function test_any_title(): void {
		$dice = new Dice( 17 );
		for ( $round = 0; $round < 500; $round++ ) {
			$title = $dice->text( array( 'Salt', 'é', 'Review', ' ', ' ', ':', '：', '?', '! ', ' - ', '海', 'קצה', '&', '<', 'a long way from home' ), 14 );

			list( $main, $subtitle ) = split_title( $title );
			$this->assertMatchesRegularExpression( '/^' . preg_quote( $main, '/' ) . '[ :：-]*' . preg_quote( $subtitle, '/' ) . '$/u', $title );
			$this->assertSame( '' === $title, '' === $main );
		}
	}

	/**
	 * Only a review has a subtitle to leave out. Feeds, menus and the browser's tab keep the whole title.
	 */
	public function test_links_to_other_posts(): void {
		$ids = array( $this->review( 'Salt: A History' ), $this->review( 'Emma' ), $this->create_post( array( 'post_title' => 'Wrap-up: May' ) ) );
		foreach ( $ids as $day => $id ) {
			wp_update_post( array( 'ID' => $id ) + array_fill_keys( array( 'post_date', 'post_date_gmt' ), "2020-01-1$day 12:00:00" ) );
		}

		$this->assertSame( array( 'Salt', 'Wrap-up: May' ), $this->select( $this->render_page( '/emma/' ), '//*[@class="post-navigation-link__title"]' ) );
		$this->assertSame( array( 'Wrap-up: May', 'Emma', 'Salt' ), $this->select( do_blocks( '<!-- wp:latest-posts /-->' ), '//a' ) );
		$this->assertSame( 'Salt: A History', get_the_title( $ids[0] ) );
	}

	/**
	 * The book's title stands in, as text, wherever a visitor would have had none.
	 */
	public function test_an_untitled_review(): void {
		$id = $this->review( '', array( 'title' => 'Salt <b>: A History' ) );

		$this->assertSame( array( 'Salt <b>: A History' ), $this->titles( $this->render_page( '/' ) ) );
		$this->assertSame( array( 'Salt <b>: A History' ), $this->select( $this->render_page( get_permalink( $id ) ), '//main//h1[span]' ) );
		$this->assertStringStartsWith( 'Salt &lt;b&gt;: A History', wp_get_document_title() );
		$this->assertSame( '', get_post( $id )->post_title );
	}

	/**
	 * Core puts a word and a colon before a private post's title.
	 */
	public function test_a_private_review(): void {
		$this->log_in_as( 'editor' );
		$id = $this->review( 'Emma' );
		wp_update_post(
			array(
				'ID'          => $id,
				'post_status' => 'private',
			)
		);

		$html = $this->render_page( get_permalink( $id ) );
		$this->assertSame( array( 'Private: Emma' ), $this->select( $html, '//main//h1[not(span)]' ) );
	}

	/**
	 * A card has the title only if the heading does not.
	 *
	 * @testWith ["Salt: A History", "", []]
	 *           ["Review: EMMA, by Jane Austen", "Emma", []]
	 *           ["It is a fine book", "Fin", ["Fin"]]
	 *           ["Salt", "Salt: A History", ["Salt: A History"]]
	 *
	 * @param string[] $shown The title in the card, if any.
	 */
	public function test_the_card( string $post_title, string $title, array $shown ): void {
		$html = $this->render_page( get_permalink( $this->review( $post_title, compact( 'title' ) ) ) );

		$this->assertSame( array( ...$shown, 'Milo Ash' ), $this->select( $html, self::CARD_VALUES ) );
	}

	/**
	 * Another book keeps its title, even the same one, and so does a card under no heading.
	 */
	public function test_other_cards(): void {
		$url = get_permalink( $this->review( 'Emma', array(), '<!-- wp:flyleaf/book {"book":{"title":"Emma"}} /-->' ) );

		$this->use_template( 'single', '<!-- wp:template-part {"slug":"book-card"} /--><!-- wp:post-title /--><!-- wp:template-part {"slug":"book-card"} /--><!-- wp:post-content /-->' );
		$this->assertSame( array( 'Emma', 'Milo Ash', 'Milo Ash', 'Emma' ), $this->select( $this->render_page( $url ), self::CARD_VALUES ) );
	}
}

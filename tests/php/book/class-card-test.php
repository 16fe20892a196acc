<?php
/**
 * What cards, tiles and the outline show.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_Block_Patterns_Registry;

use function Flyleaf\Sharing\book_data;

/**
 * Audiobooks, statuses and disclosures show, and prompts do not.
 */
final class Card_Test extends Test_Case {

	/**
	 * Returns a pattern's markup.
	 *
	 * @param string $slug Without the theme's prefix.
	 */
	private function pattern( $slug ) {
		return WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$slug" )['content'];
	}

	/**
	 * The text of a review's paragraphs, headings and summaries.
	 *
	 * @param array<string, mixed> $fields  Its fields.
	 * @param string               $content Its blocks.
	 * @param string               $within  The class of the element to read.
	 */
	private function texts( $fields, $content = '', $within = 'flyleaf-book-card ' ) {
		$html = $this->render_page( get_permalink( $this->create_review( $fields, array( 'post_content' => $content ) ) ) );

		return $this->select( $html, "//div[contains(@class, '$within')]//*[self::p or self::h2 or self::h3 or self::summary or self::blockquote[not(p)]]" );
	}

	/**
	 * Its "8 pages" are discs, and stay stored.
	 */
	public function test_an_audiobook() {
		$fields = array(
			'format'   => 'Audio CD',
			'length'   => 8,
			'duration' => '16:10',
			'narrator' => 'A. Voice',
		);
		foreach ( array( '', $this->pattern( 'card-hero' ) ) as $content ) {
			$this->assertSame( array( 'Audio CD', '16h 10m', 'Narrated by A. Voice' ), $this->texts( $fields, $content ) );
		}
		$this->assertSame( array( 'Narrator', 'A. Voice', 'Format', 'Audio CD', 'Duration', '16h 10m' ), $this->texts( $fields, $this->pattern( 'card-details' ), 'ruled-rows' ) );

		$plain = '<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"core/post-meta","args":{"key":"flyleaf_book_length"}}}}} --><p></p><!-- /wp:paragraph -->';
		$this->assertSame( array(), $this->texts( $fields, $plain, 'entry-content' ) );

		$id = $this->create_review( $fields );
		$this->assertArrayNotHasKey( 'numberOfPages', book_data( $id ) );
		$this->assertSame( array( '8', '970' ), array( get_post_meta( $id, 'flyleaf_book_length', true ), get_post_meta( $id, 'flyleaf_book_duration', true ) ) );
	}

	/**
	 * Any card can replace the automatic one, so each has all three.
	 */
	public function test_status_source_and_warnings() {
		$fields = array(
			'status'           => 'did-not-finish',
			'source'           => 'Review copy',
			'content_warnings' => 'Grief',
		);
		foreach ( array( 'book-review-card', 'card-compact', 'card-hero' ) as $slug ) {
			$this->assertSame(
				array( 'Did not finish', 'Review copy', 'Content warnings', 'Grief' ),
				$this->texts( $fields, $this->pattern( $slug ) ),
				$slug
			);
			$this->assertSame( array( 'Emma' ), $this->texts( array( 'title' => 'Emma' ), $this->pattern( $slug ) ), $slug );
		}

		$this->assertSame( array_fill( 0, 3, 'Did not finish' ), $this->select( $this->render_page( '/' ), "//div[contains(@class, 'flyleaf-book-tile')]/p" ) );
		$this->assertSame( array( 'Grief' ), $this->select( $this->render_page( get_permalink( $this->create_review( $fields ) ) ), '//details[not(@open)]/p' ) );
	}

	/**
	 * Only what the writer filled in is published.
	 */
	public function test_the_outline_publishes_no_prompt() {
		$outline = $this->pattern( 'post-review' );
		$offer   = array( 'Get this book', 'Buy it from a bookshop you would miss, or borrow it from your library.' );
		$written = preg_replace( '/(Who will love it\?"} -->\s*<p>)/', '$1You like boats.', $outline );

		$this->assertSame( $offer, $this->texts( array( 'year' => 1900 ), $outline, 'entry-content' ) );
		$this->assertSame( array( 'The verdict', 'Rated 4 out of 5', 'Read it if', 'You like boats.', ...$offer ), $this->texts( array( 'rating' => 4 ), $written, 'entry-content' ) );
	}

	/**
	 * A picture is content too.
	 */
	public function test_an_optional_block_keeps_media() {
		$group = fn( $inner ) => do_blocks( "<!-- wp:group {\"className\":\"flyleaf-optional\"} --><div class=\"flyleaf-optional\"><h2>Label</h2>$inner</div><!-- /wp:group -->" );

		$this->assertSame( '', $group( '<p> </p>' ) );
		$this->assertStringContainsString( 'Label', $group( '<img src="a.png" alt="">' ) );
	}
}

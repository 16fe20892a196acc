<?php
/**
 * A review in a feed.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use SimpleXMLElement;

/**
 * Reads core's own RSS and Atom templates, as XML.
 */
class Feeds_Test extends Test_Case {

	private const SPOILER = '<!-- wp:details {"className":"flyleaf-spoiler"} --><details class="wp-block-details flyleaf-spoiler"><summary>Ending</summary><!-- wp:paragraph --><p>The butler.</p><!-- /wp:paragraph --></details><!-- /wp:details -->';
	private const VERDICT = '<!-- wp:paragraph --><p>A fine mystery.</p><!-- /wp:paragraph -->';
	private const GROUP   = '<!-- wp:group --><div class="wp-block-group">%s</div><!-- /wp:group -->';
	private const LINK    = 'Spoiler: read it on the website';
	private const COVER   = 'https://example.org/cover?id=1&size=L';
	private const BOOK    = array(
		'author' => 'Jane Austen',
		'rating' => 4.5,
	);

	/**
	 * Each kind of feed, with the full text and with excerpts.
	 */
	public static function feeds(): array {
		return array( array( 'rss2', false ), array( 'rss2', true ), array( 'atom', false ), array( 'atom', true ) );
	}

	/**
	 * The cover is small, and is not the banner.
	 *
	 * @dataProvider feeds
	 * @param string $type       The kind of feed.
	 * @param bool   $is_summary Whether it has only excerpts.
	 */
	public function test_a_review_has_its_cover_author_and_rating( string $type, bool $is_summary ): void {
		update_option( 'rss_use_excerpt', (int) $is_summary );
		$cover  = $this->create_image( 200, 300 );
		$fields = array(
			'cover_id' => $cover,
			'series'   => 'Highbury',
			'source'   => 'Review copy',
		);
		$id     = $this->review( self::SPOILER . self::VERDICT, $fields );
		update_post_meta( $id, '_thumbnail_id', $this->create_image( 1600, 600 ) );

		$html = $this->item( $type )[ $is_summary ? 'summary' : 'content' ];
		$this->assertSame( array( wp_get_attachment_url( $cover ), 'Cover of A post', '160', '240' ), $this->select( $html, '//img/@*' ) );
		$this->assertSame( array( 'by Jane Austen', 'Highbury', '★★★★½ (4.5 out of 5)', 'Review copy' ), $this->select( $html, '//p[br]/text()' ) );
		$this->assertStringContainsString( 'A fine mystery.', $html );
		$this->assertStringNotContainsString( 'butler', $html );
	}

	/**
	 * Fields, and all that the feed then says of a book with no text.
	 */
	public static function books(): array {
		return array(
			array( array( 'rating' => 5 ), '★★★★★ (5 out of 5)' ),
			array( array( 'rating' => 3.25 ), '★★★¼ (3.25 out of 5)' ),
			array( array( 'rating' => 0.75 ), '¾ (0.75 out of 5)' ),
			array( array( 'author' => 'Homer' ), 'by Homer' ),
			array( array( 'status' => 'to-read' ), 'To read' ),
			array( array( 'status' => 'did-not-finish' ), 'Did not finish' ),
			array( array( 'title' => '1 < 2 & "3" ]]> [gallery]' ), '1 < 2 & "3" ]]> [gallery]' ),
		);
	}

	/**
	 * A typographic cover has no image.
	 *
	 * @dataProvider books
	 * @param array  $fields The book.
	 * @param string $text   What the feed says.
	 */
	public function test_a_book_with_no_text( array $fields, string $text ): void {
		$this->create_review( $fields );

		foreach ( $this->item() as $html ) {
			$this->assertSame( array( $text ), $this->select( $html, '//body' ) );
			$this->assertSame( array(), $this->select( $html, '//img' ) );
		}
	}

	/**
	 * Its own card is made plain, and stays out of the excerpt.
	 */
	public function test_a_review_with_a_card_gets_no_second_one(): void {
		$card = \WP_Block_Patterns_Registry::get_instance()->get_registered( 'flyleaf/book-review-card' )['content'];
		$this->review( $card . self::VERDICT, array( 'cover_url' => self::COVER ) );

		$item = $this->item();
		$this->assertSame( array( self::COVER ), $this->select( $item['content'], '//img[@width=160]/@src' ) );
		$this->assertSame( array( 'A post', 'Jane Austen', '★★★★½ (4.5 out of 5)', 'A fine mystery.' ), $this->paragraphs( $item['content'] ) );
		$this->assertSame( '★★★★½ (4.5 out of 5) · by Jane Austen · A fine mystery.', $item['summary'] );
	}

	/**
	 * A spoiler beside another review's book links to the post that it is in.
	 */
	public function test_book_blocks_and_a_reading_list_need_no_stylesheet(): void {
		$old    = array( 'post_date' => '2020-01-01 00:00:00' );
		$review = $this->create_review( self::BOOK + array( 'title' => 'Emma: A Novel' ), $old );
		$this->create_review( array( 'status' => 'reading' ), $old + array( 'post_title' => 'Middlemarch' ) );
		$legend = '<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"rating","value":2}}}}} --><p></p><!-- /wp:paragraph -->';
		$id     = $this->create_post( array( 'post_content' => "<!-- wp:flyleaf/book {\"postId\":$review} -->" . self::SPOILER . '<!-- /wp:flyleaf/book --><!-- wp:flyleaf/book {"book":{"title":"Dune","rating":3}} /-->' . $legend . '<!-- wp:flyleaf/reading-list /-->' ) );

		$html = $this->item()['content'];
		$this->assertSame( array( 'Emma: A Novel', 'Jane Austen', '★★★★½ (4.5 out of 5)', self::LINK, 'Dune', '★★★ (3 out of 5)', '★★ (2 out of 5)' ), $this->paragraphs( $html ) );
		$this->assertSame( array( get_permalink( $id ) ), $this->select( $html, '//a[em]/@href' ) );
		$this->assertSame( array( 'Middlemarch' ), $this->select( $html, '//li' ) );
		$this->assertStringNotContainsString( 'screen-reader-text', $html );
	}

	/**
	 * Wherever it is, one link takes its place.
	 */
	public function test_a_spoiler_becomes_a_link(): void {
		$wrap    = fn( string $inner ) => str_replace( '<summary>Ending</summary>', "<summary>Ending</summary>$inner", self::SPOILER );
		$pattern = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => self::SPOILER,
			)
		);
		$break   = '<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->';
		$places  = array(
			'a group'           => sprintf( self::GROUP, self::SPOILER ),
			'a spoiler'         => $wrap( self::SPOILER ),
			'a synced pattern'  => "<!-- wp:block {\"ref\":$pattern} /-->",
			'the second page'   => $break . self::SPOILER,
			'across two pages'  => $wrap( sprintf( self::GROUP, "<p>The butler.</p>$break" ) ),
			'a list'            => '<!-- wp:list --><ul><!-- wp:list-item {"className":"flyleaf-spoiler"} --><li>The butler.</li><!-- /wp:list-item --></ul><!-- /wp:list -->',
			'with an empty one' => self::SPOILER . '<!-- wp:pattern {"slug":"flyleaf/text-spoiler"} /-->',
		);

		foreach ( $places as $place => $content ) {
			$id   = $this->review( self::VERDICT . $content );
			$item = $this->item();
			$this->assertSame( array( get_permalink( $id ) ), $this->select( $item['content'], '//body//*[self::p or self::li]/a[.="' . self::LINK . '"]/@href' ), $place );
			$this->assertStringNotContainsString( 'butler', implode( $item ), $place );
			wp_delete_post( $id, true );
		}
	}

	/**
	 * The other footnotes keep their text and their numbers.
	 */
	public function test_a_footnote_to_a_spoiler_becomes_a_link(): void {
		$id = $this->review( str_replace( 'butler.', 'butler.<sup data-fn="n-1"></sup>', self::SPOILER ) . str_replace( 'mystery.', 'mystery.<sup data-fn="n-2"></sup>', self::VERDICT ) . '<!-- wp:footnotes /-->' );
		update_post_meta( $id, 'footnotes', '[{"id":"n-1","content":"Or the cook."},{"id":"n-2","content":"Her third."}]' );

		$html = $this->item()['content'];
		$this->assertSame( array( self::LINK ), $this->select( $html, '//li[1]//em' ) );
		$this->assertStringStartsWith( 'Her third.', $this->select( $html, '//li[2]' )[0] );
		$this->assertStringNotContainsString( 'cook', $html );
	}

	/**
	 * By a password, or by a plugin.
	 *
	 * @dataProvider feeds
	 * @param string $type       The kind of feed.
	 * @param bool   $is_summary Whether it has only excerpts.
	 */
	public function test_a_hidden_book_stays_hidden( string $type, bool $is_summary ): void {
		update_option( 'rss_use_excerpt', (int) $is_summary );
		$id = $this->review( self::VERDICT, array( 'cover_url' => self::COVER ) );

		add_filter( 'flyleaf_can_see_fields', '__return_false' );
		$this->go_to( "/feed/$type/" );
		$this->assertSame( array(), $GLOBALS['wp_query']->posts );
		remove_filter( 'flyleaf_can_see_fields', '__return_false' );
		wp_update_post( array( 'post_password' => 'secret' ) + get_post( $id, ARRAY_A ) );
		$protected = implode( $this->item( $type ) );

		$this->assertStringContainsString( 'protected', $protected );
		$this->assertDoesNotMatchRegularExpression( '/Austen|★|example\.org\/cover/', $protected );
	}

	/**
	 * An ordinary post is core's, but for the direction of its text.
	 */
	public function test_right_to_left_text(): void {
		$this->create_post( array( 'post_content' => self::VERDICT . '<p>ספר נפלא!</p><p dir="ltr">Mine</p>' ) );

		$html = $this->item()['content'];
		$this->assertSame( array( 'A fine mystery.', 'ספר נפלא!', 'Mine' ), $this->paragraphs( $html ) );
		$this->assertSame( array( 'rtl', 'ספר נפלא!', 'ltr', 'Mine' ), $this->select( $html, '//p/@dir | //p[@dir]/text()' ) );
	}

	/**
	 * Creates a review of BOOK.
	 *
	 * @param string $content Its content.
	 * @param array  $fields  More fields.
	 */
	private function review( string $content, array $fields = array() ): int {
		return $this->create_review( $fields + self::BOOK, array( 'post_content' => $content ) );
	}

	/**
	 * The text of each paragraph that has any.
	 *
	 * @param string $html An item's content.
	 */
	private function paragraphs( string $html ): array {
		return $this->select( $html, '//p[normalize-space()]' );
	}

	/**
	 * The HTML of the feed's first item.
	 *
	 * @param string $type The kind of feed.
	 * @return array{summary: string, content: string}
	 */
	private function item( string $type = 'rss2' ): array {
		$this->go_to( "/feed/$type/" );
		ob_start();
		load_template( ABSPATH . WPINC . "/feed-$type.php", false );
		$feed = new SimpleXMLElement( (string) ob_get_clean() );
		$item = 'atom' === $type ? $feed->entry[0] : $feed->channel->item[0];

		return array(
			'summary' => (string) ( 'atom' === $type ? $item->summary : $item->description ),
			'content' => (string) ( 'atom' === $type ? $item->content : $item->children( 'content', true )->encoded ),
		);
	}
}

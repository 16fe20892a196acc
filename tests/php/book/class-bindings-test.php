<?php
/**
 * Bound blocks show their own post, or nothing.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * Bound blocks show their own post, or nothing.
 */
class Bindings_Test extends Test_Case {

	/**
	 * A bound paragraph.
	 *
	 * @param string $key The field.
	 * @param array  $args More arguments.
	 * @param string $source The source.
	 */
	private function paragraph( string $key, array $args = array(), string $source = 'flyleaf/book' ): string {
		return get_comment_delimited_block_content(
			'core/paragraph',
			array(
				'metadata' => array(
					'bindings' => array(
						'content' => array(
							'source' => $source,
							'args'   => compact( 'key' ) + $args,
						),
					),
				),
			),
			'<p>Stand-in</p>'
		);
	}

	/**
	 * Renders blocks for a new review.
	 *
	 * @param string $blocks The blocks.
	 * @param array  $fields Its fields.
	 * @param array  $post Its columns.
	 */
	private function render( string $blocks, array $fields, array $post = array() ): string {
		$this->go_to( get_permalink( $this->create_review( $fields, $post ) ) );
		return trim( do_shortcode( do_blocks( $blocks ) ) );
	}

	/**
	 * Values are worded for readers.
	 */
	public function test_values_are_worded_for_readers() {
		$fields = array(
			'length'          => 1312,
			'series'          => 'Earthsea Cycle',
			'series_position' => '1',
			'year'            => -700,
			'finished'        => '2025-03-09',
			'rating'          => 4.25,
		);
		$html   = $this->render( implode( array_map( array( $this, 'paragraph' ), array( 'length', 'series', 'year', 'finished', 'rating', 'title' ) ) ), $fields );
		$this->assertSame( array( '1,312 pages', 'Earthsea Cycle #1', '700 BCE', 'March 9, 2025', 'Rated 4.25 out of 5', 'A post' ), $this->select( $html, '//p' ) );
		$this->assertSame( array( '--flyleaf-rating:4.25' ), $this->select( $html, '//span[@role="img"][@aria-label="Rated 4.25 out of 5"]/@style' ) );
	}

	/**
	 * Text stays text through both sources.
	 */
	public function test_text_stays_text_through_both_sources() {
		$author = '<b>Tom</b> &amp; [caption]"Jerry"[/caption] $1 \\0';
		$html   = $this->render( $this->paragraph( 'author' ) . $this->paragraph( 'flyleaf_book_author', array(), 'core/post-meta' ), compact( 'author' ) );
		$this->assertSame( array( $author, $author ), $this->select( $html, '//p' ) );
	}

	/**
	 * An empty field takes its label and wrappers along.
	 */
	public function test_an_empty_field_takes_its_label_and_wrappers_along() {
		$row    = fn( $key ) => '<!-- wp:group {"layout":{"type":"flex"}} --><div class="wp-block-group"><!-- wp:paragraph --><p>By</p><!-- /wp:paragraph -->' . $this->paragraph( $key ) . '</div><!-- /wp:group -->';
		$group  = fn( $inner ) => '<!-- wp:group --><div class="wp-block-group">' . $inner . '</div><!-- /wp:group -->';
		$fields = array( 'publisher' => 'Acme' );
		$this->assertSame( '', $this->render( $group( $row( 'author' ) ) . $this->paragraph( 'unknown' ) . $this->paragraph( 'flyleaf_book_length', array(), 'core/post-meta' ), $fields ) );
		$this->assertSame( array( 'By', 'Acme' ), $this->select( $this->render( $row( 'publisher' ), $fields ), '//p' ) );
		$this->assertSame( array( 'My review' ), $this->select( $this->render( $group( '<!-- wp:paragraph --><p>My review</p><!-- /wp:paragraph -->' . $this->paragraph( 'author' ) ), $fields ), '//p' ) );
		$this->assertSame( array( '<Anon>' ), $this->select( $this->render( $this->paragraph( 'author', array( 'fallback' => '<Anon>' ) ), $fields ), '//p' ) );
	}

	/**
	 * A button with bound text shows, unless it would link nowhere.
	 */
	public function test_buttons() {
		$button = '<!-- wp:buttons --><div class="wp-block-buttons"><!-- wp:button {"metadata":{"bindings":{"text":{"source":"flyleaf/book","args":{"key":"title"}},"url":{"source":"flyleaf/book","args":{"key":"buy_url"}}}}} --><div class="wp-block-button"><a class="wp-block-button__link"></a></div><!-- /wp:button --></div><!-- /wp:buttons -->';
		$html   = $this->render(
			$button,
			array(
				'title'   => 'Emma',
				'buy_url' => 'https://example.org/?a=1&b=2',
			)
		);
		$this->assertSame( array( 'Emma' ), $this->select( $html, '//a[@href="https://example.org/?a=1&b=2"]' ) );
		$this->assertSame( '', $this->render( $button, array( 'title' => 'Emma' ) ) );
	}

	/**
	 * Each card in a loop shows its own post.
	 */
	public function test_each_card_in_a_loop_shows_its_own_post() {
		$this->shelve(
			array(
				'One' => array( 'author' => 'First' ),
				'Two' => array( 'author' => 'Second' ),
			)
		);
		$loop = str_replace( '<!-- wp:post-title /-->', $this->paragraph( 'author' ), $this->loop( 1 ) );
		$this->assertSame( array( 'First', 'Second', 'Page' ), $this->select( $this->render( $loop, array( 'author' => 'Page' ) ), '//li/p' ) );
	}

	/**
	 * A protected post shows no field anywhere.
	 */
	public function test_a_protected_post_shows_no_field_anywhere() {
		$id = $this->create_review(
			array(
				'title'     => 'Hidden book',
				'author'    => 'Hidden author',
				'rating'    => 4,
				'cover_url' => 'https://example.org/Hidden.jpg',
			),
			array( 'post_password' => 'open' )
		);
		foreach ( array( '/', get_permalink( $id ) ) as $url ) {
			$html = $this->render_page( $url );
			$this->assertStringContainsString( 'Protected: A post', $html );
			$this->assertDoesNotMatchRegularExpression( '/Hidden (book|author)|Hidden.jpg|Rated/', $html );
		}
	}
}

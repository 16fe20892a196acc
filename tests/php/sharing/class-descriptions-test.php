<?php
/**
 * Spoilers stay out of the descriptions that plugins print in a post's head.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * The stand-in loads the post by id and cuts its content, as most SEO plugins do.
 */
class Descriptions_Test extends Test_Case {

	private const SPOILER = '<!-- wp:details {"className":"flyleaf-spoiler"} --><details class="wp-block-details flyleaf-spoiler"><summary>The ending</summary><!-- wp:paragraph --><p>It’s the butler, who hid the knife in the piano.</p><!-- /wp:paragraph --></details><!-- /wp:details -->';
	private const VERDICT = '<!-- wp:paragraph --><p>A fine mystery &amp; a short one.</p><!-- /wp:paragraph -->';
	private const SAFE    = 'A fine mystery & a short one.';

	/**
	 * Content, how a plugin cuts it, and the description that is right.
	 */
	public static function cuts(): array {
		$paragraph = fn( $text ) => "<!-- wp:paragraph {\"className\":\"flyleaf-spoiler\"} --><p class=\"flyleaf-spoiler\">$text</p><!-- /wp:paragraph -->";
		$heading   = '<!-- wp:heading --><h2>How it ends</h2><!-- /wp:heading -->';

		return array(
			'all of it'             => array( self::SPOILER . self::VERDICT, 'wp_strip_all_tags', self::SAFE ),
			'cut within a spoiler'  => array( self::VERDICT . $paragraph( 'Poirot dies at the end.' ), fn( $html ) => wp_html_excerpt( $html, 39, '&hellip;' ), self::SAFE ),
			'cut before a spoiler'  => array( self::VERDICT . self::SPOILER, fn( $html ) => wp_trim_words( $html, 3, '…' ), 'A fine mystery…' ),
			'in the owner\'s frame' => array( self::VERDICT . self::SPOILER, fn( $html ) => 'Reviewed: ' . wp_trim_words( $html, 3, '' ), 'Reviewed: A fine mystery' ),
			'without the headings'  => array( self::VERDICT . $heading . $paragraph( 'He dies.' ), fn( $html ) => wp_strip_all_tags( str_replace( $heading, '', $html ) ), self::SAFE . ' How it ends' ),
			'rendered'              => array( self::SPOILER . self::VERDICT, fn( $html ) => wp_trim_words( wptexturize( do_blocks( $html ) ) ), self::SAFE ),
			'only a short spoiler'  => array( $paragraph( 'He dies.' ), 'wp_strip_all_tags', 'This review contains spoilers.' ),
			'with no spaces'        => array( $paragraph( '犯人は執事だった。' ) . '<p>見事な推理小説。</p>', 'wp_strip_all_tags', '見事な推理小説。' ),
		);
	}

	/**
	 * Plain, Open Graph, Twitter and schema descriptions alike.
	 *
	 * @dataProvider cuts
	 * @param string   $content  The post's content.
	 * @param callable $cut      Makes the plugin's description from it.
	 * @param string   $expected The description that is printed.
	 */
	public function test_a_description_has_no_spoiler( string $content, callable $cut, string $expected ): void {
		$id = $this->create_post( array( 'post_content' => $content ) );

		$this->assertSame( array_fill( 0, 4, $expected ), $this->descriptions( $id, $cut ) );
	}

	/**
	 * A long excerpt is cut at a word, to the length that search engines show.
	 */
	public function test_the_replacement_is_short(): void {
		$id = $this->create_post( array( 'post_content' => self::SPOILER . str_repeat( self::VERDICT . "\n", 20 ) ) );

		$this->assertSame( str_repeat( self::SAFE . ' ', 5 ) . 'A fine…', $this->descriptions( $id, fn( $html ) => wp_trim_words( $html, 12 ) )[0] );
	}

	/**
	 * The author's name before the text is no spoiler, even if only the spoiler has it too.
	 */
	public function test_the_book_facts_are_kept(): void {
		$id      = $this->create_review( array( 'author' => 'Anna Pianosa' ), array( 'post_content' => str_replace( 'the butler', 'Pianosa herself', self::SPOILER ) . self::VERDICT ) );
		$written = 'by Anna Pianosa · ' . self::SAFE;

		$this->assertSame( array_fill( 0, 4, $written ), $this->descriptions( $id, fn() => $written ) );
	}

	/**
	 * The owner may give the ending away, in the spoiler's words or in others.
	 */
	public function test_a_description_that_the_owner_wrote_is_left_alone(): void {
		$quoted = 'It’s the butler, who hid the knife in the piano.';
		$places = array(
			array( $quoted, array( 'post_excerpt' => "$quoted And more." ) ),
			array( $quoted, array( 'meta_input' => array( '_seo' => $quoted ) ) ),
			array( $quoted, array( 'meta_input' => array( '_seo' => array( 'description' => $quoted ) ) ) ),
			array( 'Why I never trust a butler near a piano.', array() ),
		);

		foreach ( $places as list( $written, $post ) ) {
			$id = $this->create_post( $post + array( 'post_content' => self::SPOILER . self::VERDICT ) );
			$this->assertSame( array_fill( 0, 4, $written ), $this->descriptions( $id, fn() => $written ) );
		}
	}

	/**
	 * Whatever a plugin reads, caches or saves in the head is the whole post.
	 */
	public function test_the_post_itself_keeps_its_spoiler(): void {
		$content = self::SPOILER . self::VERDICT;
		$id      = $this->create_post( array( 'post_content' => $content ) );
		$this->log_in_as( 'administrator' );
		update_post_meta( $id, '_copy_of_content', wp_slash( $content ) );
		$save = function ( string $html ): string {
			wp_update_post( get_post() );
			return wp_strip_all_tags( $html );
		};

		$this->assertSame( self::SAFE, $this->descriptions( $id, $save )[0] );
		$this->assertSame( $content, get_post( $id )->post_content );
		$this->assertStringContainsString( 'butler', $this->render_page( get_permalink( $id ) ) );
	}

	/**
	 * Some plugins buffer the rest of the page from within the head.
	 */
	public function test_a_buffer_that_a_plugin_leaves_open_is_not_closed(): void {
		$this->go_to( get_permalink( $this->create_post( array( 'post_content' => self::SPOILER . self::VERDICT ) ) ) );
		$this->add_stand_in( 'wp_strip_all_tags' );
		add_action( 'wp_head', fn() => ob_start( fn( $html ) => "[$html]" ), 20 );

		$html = $this->head( fn() => print( 'Body' ) );
		$this->assertStringEndsWith( '[Body]', $html );
		$this->assertStringNotContainsString( 'butler', $html );
	}

	/**
	 * The descriptions in a post's head.
	 *
	 * @param int      $id  The post.
	 * @param callable $cut Makes the plugin's description from the content.
	 * @return string[]
	 */
	private function descriptions( int $id, callable $cut ): array {
		$this->go_to( get_permalink( $id ) );
		$this->add_stand_in( $cut );
		$html   = $this->head( '__return_null' );
		$schema = json_decode( $this->select( $html, '//script' )[0] );
		$this->assertEquals( (object) array(), $schema->{'@graph'}[0]->author );

		return array( ...$this->select( $html, '//meta/@content' ), $schema->{'@graph'}[0]->description );
	}

	/**
	 * Leaves only the theme's first hook and the stand-in in the head.
	 *
	 * @param callable $cut Makes the description from the content.
	 */
	private function add_stand_in( callable $cut ): void {
		add_filter( 'flyleaf_open_graph_tags', '__return_false' );
		foreach ( array_diff( array_keys( $GLOBALS['wp_filter']['wp_head']->callbacks ), array( PHP_INT_MIN ) ) as $priority ) {
			remove_all_actions( 'wp_head', $priority );
		}

		add_action(
			'wp_head',
			function () use ( $cut ): void {
				$text = html_entity_decode( $cut( get_post( get_queried_object_id() )->post_content ) );
				printf(
					'<meta name="description" content="%1$s"><meta property="og:description" content="%1$s"><meta name="twitter:description" content="%1$s">' .
					'<script type="application/ld+json">{"@graph":[{"author":{},"description":%2$s}]}</script>',
					esc_attr( $text ),
					wp_json_encode( $text )
				);
			},
			1
		);
	}

	/**
	 * What the head and a body print, with buffers flushed as at the end of a request.
	 *
	 * @param callable $body Prints the body.
	 */
	private function head( callable $body ): string {
		ob_start();
		$level = ob_get_level();
		wp_head();
		$body();
		while ( ob_get_level() > $level ) {
			ob_end_flush();
		}

		return (string) ob_get_clean();
	}
}

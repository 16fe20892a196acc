<?php
/**
 * What a shared link shows.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * The Open Graph tags in a page's head.
 */
class Open_Graph_Test extends Test_Case {

	private const SPOILER = '<!-- wp:paragraph {"className":"flyleaf-spoiler"} --><p class="flyleaf-spoiler">The butler.</p><!-- /wp:paragraph -->';
	private const VERDICT = '<!-- wp:paragraph --><p>A fine mystery &amp; short.</p><!-- /wp:paragraph -->';
	private const COVER   = 'https://example.org/cover?id=1&size=L';
	private const BOOK    = array(
		'author' => 'Jane Austen',
		'rating' => 4.5,
	);

	/**
	 * Users' text stays text.
	 */
	public function test_a_review(): void {
		update_option( 'blogname', 'Tom & Jerry’s' );
		$cover = $this->create_image( 400, 600 );
		$post  = array(
			'post_title'   => '<em>Emma</em> &amp; "Co" &lt;3 &amp;amp;',
			'post_content' => self::SPOILER . self::VERDICT,
			'post_date'    => '2020-02-03 04:05:06',
		);
		$id    = $this->create_review( self::BOOK + array( 'cover_id' => $cover ), $post );

		$this->assertEquals(
			array(
				'og:type'                => 'article',
				'og:title'               => 'Emma & “Co” <3 &amp;',
				'og:description'         => '★★★★½ (4.5 out of 5) · by Jane Austen · A fine mystery & short.',
				'og:url'                 => get_permalink( $id ),
				'og:image'               => wp_get_attachment_url( $cover ),
				'og:image:width'         => '400',
				'og:image:height'        => '600',
				'og:image:alt'           => 'Cover of Emma & "Co" <3 &amp;',
				'og:site_name'           => 'Tom & Jerry’s',
				'og:locale'              => 'en_US',
				'article:published_time' => '2020-02-03T04:05:06+00:00',
				'twitter:card'           => 'summary',
			),
			$this->tags( get_permalink( $id ) )
		);
	}

	/**
	 * Each step adds an image that is better than the last.
	 */
	public function test_which_image_is_shown(): void {
		$id    = $this->create_review( self::BOOK );
		$shown = fn() => array_values( array_intersect_key( $this->tags( get_permalink( $id ) ), array_flip( array( 'og:image', 'twitter:card' ) ) ) );
		$this->assertSame( array( 'summary' ), $shown() );

		$steps = array(
			array( fn( $image ) => set_theme_mod( 'custom_logo', $image ), 900, 'summary_large_image' ),
			array( fn( $image ) => update_option( 'site_icon', $image ), 300, 'summary' ),
			array( fn( $image ) => update_post_meta( $id, '_thumbnail_id', $image ), 900, 'summary_large_image' ),
			array( fn() => update_post_meta( $id, 'flyleaf_book_cover_url', self::COVER ), 0, 'summary' ),
			array( fn( $image ) => update_post_meta( $id, '_thumbnail_id', $image ), 200, 'summary' ),
			array( fn( $image ) => update_post_meta( $id, 'flyleaf_book_cover_id', $image ), 200, 'summary' ),
		);
		foreach ( $steps as list( $add, $width, $card ) ) {
			$image = $width ? $this->create_image( $width, 300 ) : 0;
			$add( $image );
			$this->assertSame( array( $image ? wp_get_attachment_url( $image ) : self::COVER, $card ), $shown() );
		}
	}

	/**
	 * A book, its post, and the description.
	 */
	public static function descriptions(): array {
		$text = fn( string $content ) => array( 'post_content' => $content );

		return array(
			'no text'         => array( self::BOOK, array(), '★★★★½ (4.5 out of 5) · by Jane Austen' ),
			'another title'   => array( array( 'title' => 'Emma' ) + self::BOOK, array(), '★★★★½ (4.5 out of 5) · Emma by Jane Austen' ),
			'abandoned'       => array( array( 'status' => 'did-not-finish' ), $text( 'No.' ), 'Did not finish · No.' ),
			'only a spoiler'  => array( array( 'rating' => 1 ), $text( self::SPOILER ), '★ (1 out of 5) · This review contains spoilers.' ),
			'its own excerpt' => array( array( 'rating' => 1 ), array( 'post_excerpt' => 'Mine.' ) + $text( 'No.' ), '★ (1 out of 5) · Mine.' ),
			'right to left'   => array( array( 'author' => 'עמוס עוז' ), $text( 'ספר נפלא!' ), 'by עמוס עוז · ספר נפלא!' ),
			'many blocks'     => array( array(), $text( str_repeat( self::SPOILER, 20 ) . str_repeat( self::VERDICT . "\n", 20 ) ), str_repeat( 'A fine mystery & short. ', 6 ) . 'A fine mystery…' ),
			'in a shortcode'  => array( array(), $text( '[caption]' . str_repeat( self::VERDICT, 20 ) . '[/caption]Public.' ), 'Public.' ),
			'a long post'     => array( array(), $text( str_repeat( 'Wonderful ', 40 ) ), trim( str_repeat( 'Wonderful ', 15 ) ) . '…' ),
		);
	}

	/**
	 * It starts with what is known of the book.
	 *
	 * @dataProvider descriptions
	 * @param array  $fields   The book.
	 * @param array  $post     The post.
	 * @param string $expected The description.
	 */
	public function test_the_description( array $fields, array $post, string $expected ): void {
		$this->assertSame( $expected, $this->tags( get_permalink( $this->create_review( $fields, $post ) ) )['og:description'] );
	}

	/**
	 * Neither a card's text nor a synced spoiler is in it.
	 */
	public function test_the_description_has_only_the_writers_words(): void {
		$pattern = fn( string $slug ) => \WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$slug" )['content'];
		$synced  = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => self::SPOILER,
			)
		);
		$id      = $this->create_review( self::BOOK, array( 'post_content' => $pattern( 'card-hero' ) . $pattern( 'card-details' ) . "<!-- wp:block {\"ref\":$synced} /-->" . self::VERDICT ) );

		$this->assertSame( '★★★★½ (4.5 out of 5) · by Jane Austen · A fine mystery & short.', $this->tags( get_permalink( $id ) )['og:description'] );
	}

	/**
	 * By a password, or by a plugin. Its author's page shows no cover of it either.
	 */
	public function test_a_hidden_review_gives_nothing_away(): void {
		$post = array(
			'post_content' => self::VERDICT,
			'meta_input'   => array( '_thumbnail_id' => $this->create_image( 200, 300 ) ),
		);
		$ids  = array( $this->create_review( self::BOOK, $post ), $this->create_review( self::BOOK, $post + array( 'post_password' => 'secret' ) ) );
		add_filter( 'flyleaf_can_see_fields', fn( $can_see, $id ) => $id !== $ids[0], 10, 2 );

		foreach ( $ids as $id ) {
			$tags = $this->tags( get_permalink( $id ) );
			$this->assertStringContainsString( 'A post', $tags['og:title'] );
			$this->assertDoesNotMatchRegularExpression( '/Austen|★|mystery|\.png/', implode( $tags ) );
		}
		$this->assertArrayNotHasKey( 'og:image', $this->tags( '/book-author/jane-austen/' ) );
	}

	/**
	 * Each has its own title and address.
	 */
	public function test_other_pages(): void {
		update_option( 'blogname', 'Shelf' );
		update_option( 'blogdescription', 'Old books' );
		$fields = array(
			'series'    => 'Highbury',
			'cover_url' => self::COVER,
		);
		$id     = $this->create_review( $fields + self::BOOK, array( 'post_date' => '2020-02-03 00:00:00' ) );
		wp_set_post_categories( $id, wp_insert_term( 'Sci & Fi', 'category', array( 'description' => '<b>Rockets</b>' ) )['term_id'] );
		$this->create_post(
			array(
				'post_type'    => 'page',
				'post_title'   => 'About',
				'post_content' => 'Who I am.',
			)
		);

		$pages = array(
			'/'                         => array( 'Shelf', 'Old books', null ),
			'/about/'                   => array( 'About', 'Who I am.', null ),
			'/category/sci-fi/'         => array( 'Sci & Fi', 'Rockets', null ),
			'/book-author/jane-austen/' => array( 'Jane Austen', 'Reviews of books by Jane Austen.', self::COVER ),
			'/book-series/highbury/'    => array( 'Highbury', 'Reviews of the books in Highbury.', self::COVER ),
			'/2020/02/'                 => array( 'Month: February 2020', 'Old books', null ),
			'/author/admin/'            => array( 'Author: admin', 'Old books', null ),
			'/search/emma/'             => array( 'Search Results for “emma” – Shelf', 'Old books', null ),
		);
		foreach ( $pages as $path => $expected ) {
			$tags = $this->tags( $path );
			$this->assertSame( array( ...$expected, home_url( $path ), 'website' ), array( $tags['og:title'], $tags['og:description'], $tags['og:image'] ?? null, $tags['og:url'], $tags['og:type'] ) );
		}
		$this->assertSame( array(), $this->tags( '/nothing-here/' ) );
	}

	/**
	 * Whenever it prints, and however it spells its tags.
	 */
	public function test_a_plugin_with_its_own_set_is_left_alone(): void {
		$url = get_permalink( $this->create_review( self::BOOK ) );

		$this->assertSame( array( 'og:title' => 'Theirs' ), $this->tags( $url, '<meta property="og:title" content="Theirs">', 1 ) );
		$this->assertSame( array( 'og:title' => 'Theirs' ), $this->tags( $url, "<META content=Theirs name='og:title'>", PHP_INT_MAX ) );
		$this->assertSame( 'A post', $this->tags( $url, '<script>"<meta property=og:title>"</script>' )['og:title'] );
	}

	/**
	 * Its image does not get our image's size.
	 */
	public function test_a_plugin_with_only_an_image_gets_the_rest(): void {
		$id   = $this->create_review( array( 'cover_id' => $this->create_image( 200, 300 ) ) );
		$tags = $this->tags( get_permalink( $id ), '<meta property="og:image" content="theirs.png"><meta name="twitter:card" content="player">' );

		$this->assertSame( array( 'A post', 'theirs.png', 'player' ), array( $tags['og:title'], $tags['og:image'], $tags['twitter:card'] ) );
		$this->assertArrayNotHasKey( 'og:image:width', $tags );
	}

	/**
	 * Through `flyleaf_open_graph_tags`.
	 */
	public function test_code_can_change_them_or_turn_them_off(): void {
		add_filter( 'flyleaf_open_graph_tags', fn( $tags ) => array( 'twitter:site' => '"><b>' ) + $tags );
		$this->assertSame( '"><b>', $this->tags( '/' )['twitter:site'] );

		add_filter( 'flyleaf_open_graph_tags', '__return_false' );
		$this->assertSame( array(), $this->tags( '/' ) );
	}

	/**
	 * The tags in a head that has only the theme's buffer and a plugin. None may be there twice.
	 *
	 * @param string $url      The page.
	 * @param string $plugin   What the plugin prints.
	 * @param int    $priority When it does.
	 * @return array<string, string>
	 */
	private function tags( string $url, string $plugin = '', int $priority = 10 ): array {
		$this->go_to( $url );
		foreach ( array_diff( array_keys( $GLOBALS['wp_filter']['wp_head']->callbacks ), array( PHP_INT_MIN ) ) as $other ) {
			remove_all_actions( 'wp_head', $other );
		}
		add_action( 'wp_head', fn() => print( $plugin ), $priority ); // phpcs:ignore WordPress.Security.EscapeOutput -- The stand-in's markup.

		ob_start();
		wp_head();
		$html  = (string) ob_get_clean();
		$names = $this->select( $html, '//meta/@property | //meta/@name' );
		$this->assertSame( array_unique( $names ), $names );

		return array_combine( $names, $this->select( $html, '//meta/@content' ) );
	}
}

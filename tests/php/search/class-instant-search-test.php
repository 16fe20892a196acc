<?php
/**
 * A Search block searches the loop around it.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * A Search block searches the loop around it.
 */
class Instant_Search_Test extends Test_Case {

	/**
	 * Publishes a few reviews.
	 */
	protected function setUp(): void {
		$this->shelve(
			array(
				'Emma'       => array(
					'author' => 'Jane Austen',
					'isbn'   => '9780141439518',
					'post'   => array( 'post_content' => '<!-- wp:paragraph --><p class="lead">Matchmaking &amp; 100% "wit" in C++</p><!-- /wp:paragraph -->' ),
				),
				'Persuasion' => array( 'author' => 'Jane Austen' ),
				'A headline' => array(
					'title'  => 'The Warden',
					'series' => 'Barsetshire',
				),
				'Locked'     => array(
					'author' => 'Jane Austen',
					'post'   => array(
						'post_password' => 'x',
						'post_content'  => 'Matchmaking',
					),
				),
				'Draft'      => array(
					'author' => 'Jane Austen',
					'post'   => array( 'post_status' => 'draft' ),
				),
			)
		);
	}

	/**
	 * The sorted titles that a search finds.
	 *
	 * @param string $text The text.
	 * @param string $prefix The URL before it.
	 */
	private function find( string $text, string $prefix = '/?instant-search=' ): array {
		$titles = $this->titles( $this->render_page( $prefix . rawurlencode( $text ) ) );
		sort( $titles );
		return $titles;
	}

	/**
	 * Book fields and text match, but markup and protected posts do not.
	 */
	public function test_matching() {
		$cases = array(
			'austen'        => array( 'Emma', 'Persuasion' ),
			'austen emma'   => array( 'Emma' ),
			'warden barset' => array( 'A headline' ),
			'0-14-143951-3' => array( 'Emma' ),
			'matchmaking'   => array( 'Emma' ),
			'& 100% "wit"'  => array( 'Emma' ),
			'C++'           => array( 'Emma' ),
			'paragraph'     => array(),
			'lead'          => array(),
			'z_z%'          => array(),
		);
		foreach ( $cases as $text => $expected ) {
			$this->assertSame( $expected, $this->find( $text ), $text );
			$this->assertSame( $expected, $this->find( $text, '/?s=' ), $text );
		}
	}

	/**
	 * Zero is a search.
	 */
	public function test_zero_is_a_search() {
		$this->create_post( array( 'post_title' => 'Agent 0' ) );
		$this->assertContains( 'Agent 0', $this->find( '0' ) );
		$this->assertNotContains( 'Persuasion', $this->find( '0' ) );
	}

	/**
	 * Any text comes back in the box as typed.
	 */
	public function test_any_text_comes_back_in_the_box_as_typed() {
		$dice = new Dice( 7 );
		for ( $run = 0; $run < 25; $run++ ) {
			$text = $dice->text( array( '"', "'", '\\', '%', '%41', '+', '&', '&amp;', '<b>', '[', ']', '$1', 'é', '0', 'a b', '#', '--' ), 6 );
			$html = $this->render_page( '/?instant-search=' . rawurlencode( $text ) . '&other[a]=' . rawurlencode( $text ) );
			$this->assertSame( $text, get_query_var( 'flyleaf_search' ) );
			$this->assertSame( array( $text ), $this->select( $html, '//input[@name="instant-search"]/@value' ) );
			$this->assertSame( array( $text ), $this->select( $html, '//form//input[@name="other[a]"]/@value' ) );
		}
	}

	/**
	 * Odd parameters are ignored.
	 */
	public function test_odd_parameters_are_ignored() {
		foreach ( array( 'instant-search[]=a', 'instant-search=%C3%28', 'instant-search=%00', 's[]=a' ) as $query ) {
			$this->assertCount( 4, $this->titles( $this->render_page( "/?$query" ) ), $query );
		}
	}

	/**
	 * Loops search separately, and a saved term is only a start.
	 */
	public function test_separate_loops() {
		$box = '<!-- wp:search {"label":"Search","buttonText":"Go"} /-->';
		$this->use_template( 'home', $box . $this->loop( 1, array(), $box ) . $this->loop( 2, array( 'search' => 'austen' ), $box ) );

		$html = $this->render_page( '/?instant-search-1=warden' );
		$this->assertSame( array( 'A headline' ), $this->titles( $html, 1 ) );
		$this->assertSame( array( 'Emma', 'Persuasion' ), $this->titles( $html, 2 ) );
		$this->assertSame( array( '', 'warden', 'austen' ), $this->select( $html, '//input[@type="search"]/@value' ) );
		$this->assertSame( array( 'Go' ), $this->select( $html, '//form//button[not(@hidden)]' ) );

		$this->assertSame( array( 'A headline' ), $this->titles( $this->render_page( '/?instant-search-2=warden' ), 2 ) );
		$this->assertCount( 4, $this->titles( $this->render_page( '/?instant-search-2=' ), 2 ) );
		$this->assertSame( '', $this->select( $this->render_page( '/?instant-search=emma' ), '//input[@name="s"]/@value' )[0] );
	}

	/**
	 * The form returns to page one and keeps the archive.
	 */
	public function test_the_form_returns_to_page_one_and_keeps_the_archive() {
		$this->use_template( 'category', $this->loop( 1, array( 'inherit' => true ), '<!-- wp:search /-->' ) );
		update_option( 'posts_per_page', 1 );
		foreach ( array(
			'/%postname%/' => '/category/uncategorized/page/2/',
			''             => '/?cat=1&paged=2',
		) as $structure => $url ) {
			$this->set_permalinks( $structure );
			$html = $this->render_page( $url );
			$this->assertSame( $structure ? array( '/category/uncategorized/' ) : array( '/', 'cat' ), $this->select( $html, '//form/@action | //form//input[@type="hidden"]/@name' ) );
		}
	}

	/**
	 * The template stays, and finding nothing is no error.
	 */
	public function test_template_stays() {
		foreach ( array(
			'/?'        => 'is_home',
			'/?cat=1&'  => 'is_category',
			'/?m=2020&' => 'is_date',
			'/?s=emma&' => 'is_search',
		) as $url => $is_template ) {
			$this->assertStringContainsString( 'Nothing on this shelf', $this->render_page( $url . 'instant-search=qqqq' ) );
			$this->assertTrue( $is_template() );
			$this->assertSame( 'is_search' === $is_template, is_search() );
		}

		update_option( 'show_on_front', 'page' );
		update_option(
			'page_on_front',
			$this->create_post(
				array(
					'post_type'    => 'page',
					'post_content' => $this->loop(
						1,
						array(),
						'<!-- wp:search /-->'
					),
				)
			)
		);
		$this->assertSame( array( 'A headline' ), $this->titles( $this->render_page( '/?instant-search-1=warden&instant-search=x' ) ) );
		$this->assertTrue( is_page() );
	}

	/**
	 * The editor previews a saved term with the same search.
	 */
	public function test_the_editor_previews_a_saved_term_with_the_same_search() {
		$this->assertCount( 2, $this->rest( 'GET', 'wp/v2/posts', array( 'search' => 'austen' ) )->get_data() );
	}

	/**
	 * Hebrew or Arabic words in the status line do not reorder the English around them.
	 */
	public function test_the_status_line_isolates_words_of_the_other_direction() {
		$this->create_post( array( 'post_title' => 'מיכאל שלי 2' ) );

		foreach ( array(
			'שלי 2'      => "\u{2068}שלי 2\u{2069}",
			'persuasion' => 'persuasion',
		) as $text => $shown ) {
			$html = $this->render_page( '/?instant-search=' . rawurlencode( $text ) );
			$this->assertSame( array( "1 result for “{$shown}”" ), $this->select( $html, '//p[@class="flyleaf-search-status"]' ) );
		}
	}
}

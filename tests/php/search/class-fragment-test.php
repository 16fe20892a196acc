<?php
/**
 * A page answers with its loops alone when asked to.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

use function Flyleaf\Search\Instant\Fragment\document;
use function Flyleaf\Search\Instant\Fragment\rename_counted_classes;
use function Flyleaf\Search\Instant\Fragment\replace_canvas;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedHooknameFound -- Core's own filters are run as core would.

/**
 * A page answers with its loops alone when asked to.
 */
class Fragment_Test extends Test_Case {

	private const SEARCH  = '<!-- wp:search /-->';
	private const OUTSIDE = '<!-- wp:paragraph --><p>Outside</p><!-- /wp:paragraph -->';

	/**
	 * Publishes a few reviews.
	 */
	protected function setUp(): void {
		$this->shelve( array_fill_keys( array( 'Emma', 'Persuasion', 'Sanditon' ), array( 'author' => 'Jane Austen' ) ) );
	}

	/**
	 * Renders a URL's fragment.
	 *
	 * @param string $url A URL with a query.
	 */
	private function fragment( string $url ): string {
		$this->render_page( "$url&flyleaf-fragment=1" );

		// render_page() has been through the loops once.
		\Flyleaf\Query\Loops\Page::restart();
		return document();
	}

	/**
	 * Loops are found in groups, synced patterns and a page's content, and nothing else renders.
	 */
	public function test_holds_every_loop_and_nothing_else(): void {
		$synced = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => self::OUTSIDE . $this->loop( 2 ),
			)
		);
		$this->create_post(
			array(
				'post_type'    => 'page',
				'post_name'    => 'books',
				'post_content' => self::OUTSIDE . $this->loop( 3 ),
			)
		);
		$this->use_template(
			'page',
			'<!-- wp:group --><div>' . self::OUTSIDE . $this->loop( 1, array(), self::SEARCH ) . "</div><!-- /wp:group --><!-- wp:block {\"ref\":$synced} /--><!-- wp:post-content /-->" . self::OUTSIDE
		);

		$html = $this->fragment( '/books/?instant-search-1=emma' );

		$this->assertSame( array( 'Emma' ), $this->titles( $html, 1 ) );
		$this->assertCount( 3, $this->titles( $html, 2 ) );
		$this->assertCount( 3, $this->titles( $html, 3 ) );
		$this->assertStringNotContainsString( 'Outside', $html );
		$this->assertStringContainsString( '<title>' . wp_get_document_title() . '</title>', $html );
	}

	/**
	 * The template is looked up once, and an edit to it shows in the next fragment.
	 */
	public function test_template_is_looked_up_once(): void {
		$this->use_template( 'home', $this->loop( 1 ) );
		$look_ups = array();
		add_filter(
			'get_block_templates',
			function ( $templates, $query ) use ( &$look_ups ) {
				$look_ups[] = $query['slug__in'][0];
				return $templates;
			},
			10,
			2
		);

		$this->assertCount( 3, $this->titles( $this->fragment( '/?a' ), 1 ) );
		$this->assertSame( array( 'front-page', 'home' ), $look_ups );

		wp_update_post(
			array(
				'ID'           => get_block_template( get_stylesheet() . '//home' )->wp_id,
				'post_content' => $this->loop( 1, array( 'perPage' => 2 ) ),
			)
		);
		$this->assertCount( 2, $this->titles( $this->fragment( '/?a' ), 1 ) );
	}

	/**
	 * Template parts are looked into on request.
	 */
	public function test_loop_in_a_template_part(): void {
		$part = $this->create_post(
			array(
				'post_type'    => 'wp_template_part',
				'post_name'    => 'shelf',
				'post_content' => self::OUTSIDE . $this->loop( 4 ),
			)
		);
		wp_set_object_terms( $part, get_stylesheet(), 'wp_theme' );
		$this->use_template( 'home', '<!-- wp:template-part {"slug":"shelf"} /-->' );

		$this->render_page( '/?instant-search-4=emma&flyleaf-fragment=parts' );
		// render_page() has been through the loops once.
		\Flyleaf\Query\Loops\Page::restart();
		$this->assertSame( array( 'Emma' ), $this->titles( document(), 4 ) );
		$this->assertSame( array(), $this->titles( $this->fragment( '/?instant-search-4=emma' ), 4 ) );
	}

	/**
	 * Links and forms lead to pages, while a page cache still sees the address that was asked for.
	 */
	public function test_parameter_is_hidden_only_while_rendering(): void {
		$this->use_template( 'home', $this->loop( 1, array( 'perPage' => 1 ), self::SEARCH ) );

		$html = $this->fragment( '/?a=b%20c&instant-search-1=austen' );

		$this->assertStringContainsString( 'query-1-page=2', $html );
		$this->assertSame( array(), $this->select( $html, '//@href[contains(., "fragment")] | //input/@name[contains(., "fragment")]' ) );
		$this->assertSame( '/?a=b%20c&instant-search-1=austen&flyleaf-fragment=1', $GLOBALS['_SERVER']['REQUEST_URI'] );
		$this->assertSame( 'noindex', apply_filters( 'wp_headers', array(), $GLOBALS['wp'] )['X-Robots-Tag'] );
	}

	/**
	 * A loop is as hidden as the page that holds it.
	 */
	public function test_hidden_pages_keep_their_loops(): void {
		foreach ( array( array( 'post_password' => 'secret' ), array( 'post_status' => 'draft' ), array( 'post_status' => 'private' ) ) as $hidden ) {
			$id = $this->create_post(
				$hidden + array(
					'post_type'    => 'page',
					'post_content' => $this->loop( 7 ),
				)
			);

			$this->assertStringNotContainsString( 'loop-7', $this->fragment( "/?page_id=$id" ) );
		}
	}

	/**
	 * Odd values, and templates that are not block templates, give the whole page.
	 */
	public function test_other_requests_are_left_alone(): void {
		$canvas = ABSPATH . WPINC . '/template-canvas.php';

		$this->go_to( '/?flyleaf-fragment[]=1' );
		$this->assertSame( $canvas, apply_filters( 'template_include', $canvas ) );

		$this->go_to( '/?flyleaf-fragment=1' );
		$this->assertStringEndsWith( 'fragment/canvas.php', apply_filters( 'template_include', $canvas ) );
		$this->assertSame( 'maintenance.php', replace_canvas( 'maintenance.php' ) );
	}

	/**
	 * Only class names change, and only those that are counted.
	 */
	public function test_counted_classes_are_renamed(): void {
		list( $html, $css ) = rename_counted_classes(
			'<p class="wp-elements-1 wp-elements-1f is-style-a-b--2">wp-elements-1</p>',
			'.wp-elements-1 a,.wp-elements-1f,p.is-style-a-b--2{color:red}'
		);

		$this->assertSame( 1, preg_match( '/^\.(wp-elements-1-\w{8}) a,\.wp-elements-1f,p\.(is-style-a-b--2-\w{8})\{/', $css, $names ) );
		$this->assertSame( array( "wp-elements-1f $names[1] $names[2]" ), $this->select( $html, '//p/@class' ) );
		$this->assertSame( array( 'wp-elements-1' ), $this->select( $html, '//p' ) );
	}

	/**
	 * A page with no results has the cards' styles ready.
	 */
	public function test_empty_page_preloads_styles(): void {
		$this->assertSame( array(), $this->titles( $this->render_page( '/?instant-search=qqqqq' ) ) );

		foreach ( array( 'flyleaf-book-cover', 'flyleaf-book-stars', 'flyleaf-book-card', 'wp-block-post-template' ) as $handle ) {
			$this->assertTrue( wp_style_is( $handle ), $handle );
		}
	}

	/**
	 * Skipping a style that theme.json lacks takes nothing from one that it has.
	 */
	public function test_each_styled_variation_keeps_its_css(): void {
		$button = '<!-- wp:button {"className":"is-style-%1$s"} --><div class="wp-block-button is-style-%1$s"><a>Read</a></div><!-- /wp:button -->';

		$html = do_blocks( str_repeat( sprintf( $button, 'unknown' ) . sprintf( $button, 'outline' ), 2 ) );

		$this->assertCount( 2, $this->select( $html, '//div[contains(@class, "is-style-outline--")]' ) );
		$this->assertCount( 0, $this->select( $html, '//div[contains(@class, "is-style-unknown--")]' ) );
	}

	/**
	 * A part inside a loop is always rendered, for each post, although the others are skipped.
	 */
	public function test_template_part_in_a_loop(): void {
		foreach ( array(
			'row'   => '<!-- wp:post-title /-->',
			'aside' => self::OUTSIDE,
		) as $slug => $content ) {
			$part = $this->create_post(
				array(
					'post_type'    => 'wp_template_part',
					'post_name'    => $slug,
					'post_content' => $content,
				)
			);
			wp_set_object_terms( $part, get_stylesheet(), 'wp_theme' );
		}
		$aside = '<!-- wp:template-part {"slug":"aside"} /-->';

		foreach ( array( 'row', 'tile' ) as $slug ) {
			$list = "<!-- wp:post-template --><!-- wp:template-part {\"slug\":\"$slug\"} /--><!-- /wp:post-template -->";
			$this->use_template( 'home', "$aside<!-- wp:query {\"queryId\":1,\"query\":{\"perPage\":5},\"enhancedPagination\":true} --><div>$list</div><!-- /wp:query -->$aside" );
			$html = $this->fragment( '/?instant-search-1=emma' );

			$this->assertSame( array( 'Emma' ), $this->select( $html, '//li//h2//mark' ), $slug );
			$this->assertStringNotContainsString( 'Outside', $html );
		}
	}
}

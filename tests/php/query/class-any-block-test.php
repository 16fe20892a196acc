<?php
/**
 * Shortcodes and plugins' blocks in a loop.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * Shortcodes and plugins' blocks in a loop.
 */
final class Any_Block_Test extends Test_Case {

	/**
	 * Adds two books, and what a few plugins might.
	 */
	protected function setUp(): void {
		$this->shelve( array_fill_keys( array( 'Ebb [slug]', 'Flow' ), array( 'rating' => 4 ) ) );
		wp_register_script( 'likes', '/likes.js', array(), '1', true );
		$like = function () {
			wp_enqueue_script( 'likes' );
			return '<button>Like</button>';
		};

		add_shortcode( 'slug', fn() => '<b>' . get_post()->post_name . '</b>' );
		add_shortcode( 'only_flow', fn( $attributes, $content ) => 'flow' === get_post()->post_name ? $content : '' );
		add_shortcode( 'like', $like );
		add_shortcode( 'late', fn() => (string) wp_enqueue_script( 'late' ) );
		add_shortcode( 'widget', fn() => '<script>draw()</script>' );
		add_shortcode( 'schema', fn() => '<script type="application/ld+json">{}</script>' );
		register_block_type( 'plugin/badge', array( 'render_callback' => fn() => '<i>Badge</i>' ) );
		register_block_type( 'plugin/like', array( 'render_callback' => $like ) );
		register_block_type( 'plugin/slider', array( 'view_script_handles' => array( 'likes' ) ) );
	}

	/**
	 * A live loop with a search box.
	 */
	private function list_of( string $tile, int $id = 1 ): string {
		$loop = $this->loop( $id, array(), '<!-- wp:search /-->' );

		return str_replace( '<!-- wp:post-title /-->', "<!-- wp:post-title /-->$tile", $loop );
	}

	/**
	 * Saves a template part.
	 */
	private function save_part( string $slug, string $content ): void {
		$this->log_in_as( 'administrator' );
		$this->rest( 'POST', '/wp/v2/template-parts/' . get_stylesheet() . "//$slug", compact( 'content' ) );
		wp_set_current_user( 0 );
	}

	/**
	 * Renders some blocks in one of the places where an owner can put them.
	 */
	private function render_in( string $place, string $markup ): string {
		$page = $this->create_post(
			array(
				'post_type'    => 'page',
				'post_name'    => 'the-page',
				'post_content' => 'content' === $place ? $markup : '',
			)
		);
		if ( 'part' === $place ) {
			$this->save_part( 'sidebar', $markup );
			$this->use_template( 'page', '<!-- wp:template-part {"slug":"sidebar"} /-->' );
		} elseif ( 'template' === $place ) {
			$this->use_template( 'page', $markup );
		}

		return $this->render_page( get_permalink( $page ) );
	}

	/**
	 * One outside the loop still gets the page, and one in a book's title stays text.
	 *
	 * @testWith ["content"]
	 *           ["template"]
	 *           ["part"]
	 */
	public function test_a_shortcode_gets_each_book( string $place ): void {
		$synced = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => '<!-- wp:shortcode -->[slug]<!-- /wp:shortcode -->',
			)
		);
		$tile   = '<!-- wp:group --><div><!-- wp:paragraph --><p>[slug] [1]</p><!-- /wp:paragraph --></div><!-- /wp:group -->'
			. "<!-- wp:block {\"ref\":$synced} /-->"
			. '<!-- wp:html -->[only_flow]<!-- /wp:html --><!-- wp:plugin/badge /--><!-- wp:html -->[/only_flow]<!-- /wp:html -->';

		$html = $this->render_in( $place, '<!-- wp:shortcode -->[slug]<!-- /wp:shortcode -->' . $this->list_of( $tile ) );

		$this->assertSame( array( 'the-page', 'ebb-slug', 'ebb-slug', 'flow', 'flow' ), $this->select( $html, '//b' ) );
		$this->assertSame( array( 'ebb-slug [1]', 'flow [1]' ), $this->select( $html, '//li/div/p' ) );
		$this->assertSame( array( 'Ebb [slug]', 'Flow' ), $this->titles( $html, 1 ) );
		$this->assertSame( array( 'Flow' ), $this->select( $html, '//li[i]/h2' ) );
	}

	/**
	 * What is stored, and what the cache gives the editor, keep their brackets.
	 */
	public function test_a_part_is_not_changed(): void {
		$markup = $this->list_of( '<!-- wp:shortcode -->[slug]<!-- /wp:shortcode -->' );
		$this->save_part( 'sidebar', $markup );
		$this->use_template( 'home', '<!-- wp:template-part {"slug":"sidebar"} /-->' );
		wp_cache_flush();

		$this->assertCount( 2, $this->select( $this->render_page( '/' ), '//b' ) );
		$this->assertStringContainsString( '[slug]', get_page_by_path( 'sidebar', OBJECT, array( 'wp_template_part' ) )->post_content );
	}

	/**
	 * Blocks, and whether they need a script.
	 */
	public static function blocks(): array {
		return array(
			'a shortcode'              => array( '<!-- wp:shortcode -->[slug]<!-- /wp:shortcode -->', false ),
			'structured data'          => array( '<!-- wp:shortcode -->[schema]<!-- /wp:shortcode -->', false ),
			'a dynamic block'          => array( '<!-- wp:plugin/badge /-->', false ),
			'a block that PHP lacks'   => array( '<!-- wp:plugin/note --><p>Note</p><!-- /wp:plugin/note -->', false ),
			'a block with no output'   => array( '<!-- wp:plugin/slider /-->', false ),
			'an enqueuing shortcode'   => array( '<!-- wp:paragraph --><p>[like]</p><!-- /wp:paragraph -->', true ),
			'one not yet registered'   => array( '<!-- wp:shortcode -->[late]<!-- /wp:shortcode -->', true ),
			'a shortcode with script'  => array( '<!-- wp:shortcode -->[widget]<!-- /wp:shortcode -->', true ),
			'an enqueuing block'       => array( '<!-- wp:plugin/like /-->', true ),
			'a block with view script' => array( '<!-- wp:plugin/slider --><p>Slides</p><!-- /wp:plugin/slider -->', true ),
			'a pasted widget'          => array( '<!-- wp:html --><script src="/w.js"></script><!-- /wp:html -->', true ), // phpcs:ignore WordPress.WP.EnqueuedResources -- What an owner pastes.
		);
	}

	/**
	 * The editor gets the same answer as the page. The Magazine home shows the same tile above its live loop.
	 *
	 * @dataProvider blocks
	 */
	public function test_only_a_script_makes_the_page_reload( string $tile, bool $needs_script ): void {
		$this->log_in_as( 'administrator' );
		$blocks = array( '<!-- wp:plugin/badge /-->', $tile );
		$answer = $this->rest( 'POST', '/flyleaf/v1/needs-script', compact( 'blocks' ) )->get_data();
		$this->assertSame( array( 'index' => $needs_script ? 1 : null ), $answer );
		wp_dequeue_script( array( 'likes', 'late' ) );

		$above = str_replace( '"enhancedPagination":true,', '', $this->list_of( $tile, 2 ) );
		$this->use_template( 'home', $above . $this->list_of( $tile ) );
		$html = $this->render_page( '/' );

		$this->assertSame( $needs_script, str_contains( $html, 'data-flyleaf-reloads' ) );
		$this->assertSame( array( '/#loop-2', $needs_script ? '/#loop-1' : '/' ), $this->select( $html, '//form/@action' ) );
	}

	/**
	 * A row with no controls is never updated, so its script costs the other loops nothing.
	 */
	public function test_a_loop_without_controls_is_not_live(): void {
		$row = '<!-- wp:query {"queryId":2,"enhancedPagination":true,"query":{"perPage":2}} --><div class="row">'
			. '<!-- wp:post-template --><!-- wp:plugin/like /--><!-- /wp:post-template --></div><!-- /wp:query -->';

		$html = $this->render_in( 'content', $row . $this->list_of( '' ) );

		$this->assertCount( 2, $this->select( $html, '//div[contains(@class, "row")][not(@data-wp-interactive)]//li[not(@data-wp-key)]/button' ) );
		$this->assertStringNotContainsString( 'data-flyleaf-reloads', $html );
	}

	/**
	 * Only someone who can write may have blocks rendered.
	 */
	public function test_the_route_needs_a_writer(): void {
		$this->log_in_as( 'subscriber' );

		$this->assertSame( 403, $this->rest( 'POST', '/flyleaf/v1/needs-script', array( 'blocks' => array() ) )->get_status() );
	}

	/**
	 * With "Reload full page" on, the box keeps its button and searches its own loop, unless it has suggestions.
	 */
	public function test_a_plain_form(): void {
		$boxes = '<!-- wp:search {"buttonText":"Go"} /--><!-- wp:search {"flyleafSuggest":true,"buttonPosition":"no-button"} /-->';
		$this->use_template( 'home', $this->loop( 4, array(), "$boxes<!-- wp:flyleaf/sort /-->", array( 'enhancedPagination' => false ) ) );

		$html = $this->render_page( '/?instant-search-4=flow' );

		$this->assertSame( array( 'instant-search-4', 's' ), $this->select( $html, '//input[@type="search"]/@name' ) );
		$this->assertSame( array( 'Go' ), $this->select( $html, '//form[.//input[@value="flow"]]//button' ) );
		$this->assertSame( array( 'Flow' ), $this->titles( $html, 4 ) );
		$this->assertContains( '/?instant-search-4=flow&query-4-sort=title#loop-4', $this->select( $html, '//div[@id="loop-4"]//a/@href' ) );
		$this->assertStringNotContainsString( 'flyleaf/search', $html );
	}
}

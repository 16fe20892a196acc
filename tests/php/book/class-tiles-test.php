<?php
/**
 * The Tile part, and the tile of a post that is not a review.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Query\Loops\Page;
use WP_Block_Patterns_Registry;

/**
 * The Tile part, and the tile of a post that is not a review.
 */
final class Tiles_Test extends Test_Case {

	/**
	 * Saves the owner's design of the tile.
	 */
	private function customise( string $content ): void {
		$this->log_in_as( 'administrator' );
		$this->rest( 'POST', '/wp/v2/template-parts/' . get_stylesheet() . '//tile', compact( 'content' ) );
		wp_set_current_user( 0 );
	}

	/**
	 * No spine and no made-up cover: its own image at its own shape, its date and its first words.
	 *
	 * @testWith ["post"]
	 *           ["page"]
	 *           ["product"]
	 */
	public function test_a_post_that_is_not_a_review( string $post_type ): void {
		register_post_type( 'product', array( 'public' => true ) );
		$post = compact( 'post_type' ) + array(
			'post_content' => 'A tote bag.',
			'post_date'    => '2020-02-03 12:00:00',
		);
		$this->create_post( $post );
		set_post_thumbnail( $this->create_post( $post ), $this->create_image( 400, 600 ) );
		$this->create_review( array( 'author' => 'Milo Ash' ), array( 'post_content' => 'A tote of tales.' ) );

		$html = $this->render_page( '/?s=tote' );
		$tile = '//div[contains(@class, "is-post")]';

		$this->assertSame( array( 'February 3, 2020', 'A tote bag.', 'February 3, 2020', 'A tote bag.' ), $this->select( $html, "$tile//time | $tile//p" ) );
		$this->assertCount( 2, $this->select( $html, '//li//time' ) );
		$this->assertCount( 1, $this->select( $html, "$tile/figure" ) );
		$this->assertCount( 1, $this->select( $html, "$tile/figure[contains(@class, 'is-uncropped')][not(descendant-or-self::*[contains(@style, '2/3') or contains(@style, 'cover')])]" ) );
		$this->assertCount( 1, $this->select( $html, '//span[contains(@class, "flyleaf-cover ")]' ) );
	}

	/**
	 * Whether its blocks go straight into the loop or core renders the part, each tile has its own post.
	 *
	 * @testWith ["<!-- wp:post-title {\"className\":\"mine\"} /-->"]
	 *           ["<!-- wp:post-title {\"className\":\"mine\"} /--><!-- wp:post-date /-->"]
	 */
	public function test_one_design_for_every_list( string $design ): void {
		$book = array(
			'author' => 'Milo Ash',
			'series' => 'Tides',
		);
		$this->shelve( array_fill_keys( array( 'Ebb', 'Flow' ), $book ) );
		$this->customise( $design );

		foreach ( array( '/', '/?instant-search=milo', '/?s=milo', get_category_link( 1 ), '/book-author/milo-ash/', '/book-series/tides/', '/no/such/page/' ) as $url ) {
			Page::restart();
			$this->assertEqualsCanonicalizing( array( 'Ebb', 'Flow' ), $this->select( $this->render_page( $url ), '//li//h2[contains(@class, "mine")]' ), $url );
		}
	}

	/**
	 * It is read once for a loop, not once for each post.
	 */
	public function test_the_part_is_read_once(): void {
		$this->shelve( array_fill_keys( array( 'Ebb', 'Flow', 'Slack' ), array( 'rating' => 4 ) ) );
		$reads = 0;
		add_filter(
			'get_block_file_template',
			function ( $template, $id ) use ( &$reads ) {
				$reads += (int) str_ends_with( $id, '//tile' );
				return $template;
			},
			10,
			2
		);

		$this->assertCount( 3, $this->titles( $this->render_page( '/' ) ) );
		$this->assertSame( 1, $reads );
	}

	/**
	 * A shortcode runs for each post, and a loop of tiles inside the tile ends.
	 */
	public function test_what_core_must_render(): void {
		$this->shelve( array_fill_keys( array( 'Ebb', 'Flow' ), array( 'rating' => 4 ) ) );
		add_shortcode( 'slug', fn() => '<b>' . get_post()->post_name . '</b>' );

		$this->customise( '<!-- wp:shortcode -->[slug]<!-- /wp:shortcode -->' );
		$this->assertSame( array( 'flow', 'ebb' ), $this->select( $this->render_page( '/' ), '//li//b' ) );

		$this->customise( '<!-- wp:query {"query":{"perPage":1}} --><div class="inner"><!-- wp:post-template --><!-- wp:template-part {"slug":"tile"} /--><!-- /wp:post-template --></div><!-- /wp:query -->' );
		Page::restart();
		$this->assertCount( 2, $this->select( $this->render_page( '/' ), '//div[contains(@class, "inner")]' ) );
	}

	/**
	 * Inside a Group too, the part is read once and not left to core for each post.
	 */
	public function test_the_part_is_inlined_at_any_depth(): void {
		$this->shelve( array_fill_keys( array( 'Ebb', 'Flow' ), array( 'rating' => 4 ) ) );
		$tile = '<!-- wp:group --><section><!-- wp:template-part {"slug":"tile"} /--></section><!-- /wp:group -->';
		$html = do_blocks( str_replace( '<!-- wp:post-title /-->', $tile, $this->loop( 1 ) ) );

		$this->assertCount( 2, $this->select( $html, '//li/section/div[contains(@class, "flyleaf-book-tile")]' ) );
	}

	/**
	 * A part means nothing under another theme.
	 */
	public function test_a_pattern_for_a_post_has_its_own_copy(): void {
		foreach ( array( 'page-library', 'query-grid-reviews', 'query-five-star-picks', 'post-monthly-wrap-up' ) as $slug ) {
			$content = WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$slug" )['content'];

			$this->assertStringContainsString( 'flyleaf-book-tile', $content );
			$this->assertStringNotContainsString( 'wp:template-part', $content );
		}
	}
}

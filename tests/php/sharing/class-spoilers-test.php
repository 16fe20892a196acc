<?php
/**
 * Spoilers stay out of everything that summarizes a review.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * Excerpts, feeds, embeds and structured data.
 */
class Spoilers_Test extends Test_Case {

	private const SPOILER = '<!-- wp:details {"className":"flyleaf-spoiler"} --><details class="wp-block-details flyleaf-spoiler"><summary>Spoiler</summary><!-- wp:paragraph --><p>The butler.</p><!-- /wp:paragraph --></details><!-- /wp:details -->';
	private const VERDICT = '<!-- wp:paragraph --><p>A fine mystery.</p><!-- /wp:paragraph -->';

	/**
	 * Markup that a spoiler may be in.
	 *
	 * @return array<string, string[]>
	 */
	public static function places(): array {
		$quote = '<!-- wp:quote --><blockquote class="wp-block-quote">%s</blockquote><!-- /wp:quote -->';
		$group = '<!-- wp:group --><div class="wp-block-group">%s</div><!-- /wp:group -->';

		return array(
			'the top level'      => array( '%s' ),
			'a quote'            => array( $quote ),
			'a group'            => array( $group ),
			'a quote in a group' => array( sprintf( $group, $quote ) ),
			'a group in a quote' => array( sprintf( $quote, $group ) ),
		);
	}

	/**
	 * Only the review itself has the spoiler.
	 *
	 * @dataProvider places
	 * @param string $place Markup around the spoiler.
	 */
	public function test_summaries_leave_out_a_spoiler( string $place ): void {
		$id = $this->create_review(
			array( 'rating' => 4 ),
			array( 'post_content' => sprintf( $place, self::SPOILER ) . self::VERDICT )
		);

		$this->assertStringContainsString( 'butler', $this->render_page( get_permalink( $id ) ) );
		$this->assertTrue( wp_style_is( 'flyleaf-book-spoiler' ) );
		$this->go_to( get_permalink( $id ) );
		the_post();

		$excerpts = array(
			'block' => do_blocks( '<!-- wp:post-excerpt /-->' ),
			'feed'  => $this->printed( 'the_excerpt_rss' ),
			'embed' => $this->printed( 'the_excerpt_embed' ),
			'REST'  => $this->rest( 'GET', "/wp/v2/posts/$id" )->get_data()['excerpt']['rendered'],
		);
		foreach ( $excerpts as $name => $excerpt ) {
			$this->assertSame( 'A fine mystery.', trim( wp_strip_all_tags( $excerpt ) ), $name );
		}

		$descriptions = array(
			'oEmbed'  => (string) wp_json_encode( get_oembed_response_data( $id, 600 ) ),
			'JSON-LD' => $this->printed( 'Flyleaf\Sharing\print_structured_data' ),
		);
		foreach ( $descriptions as $name => $description ) {
			$this->assertStringContainsString( get_the_title( $id ), $description, $name );
			$this->assertStringNotContainsString( 'butler', $description, $name );
		}
	}

	/**
	 * Plugins allow Details blocks in excerpts for the sake of FAQs.
	 */
	public function test_a_spoiler_stays_out_when_a_plugin_allows_details(): void {
		add_filter( 'excerpt_allowed_wrapper_blocks', fn( $names ) => array( ...$names, 'core/details' ) );
		$other = str_replace( array( 'flyleaf-spoiler', 'The butler.' ), array( 'flyleaf-spoiler-free', 'A map.' ), self::SPOILER );

		$this->assertSame( 'A map.', $this->excerpt( self::SPOILER . $other ) );
		$this->assertSame( 'This review contains spoilers.', $this->excerpt( self::SPOILER ) );
	}

	/**
	 * Only the spoiler is left out, whichever block it is.
	 */
	public function test_the_text_around_a_spoiler_is_kept(): void {
		$paragraph = '<!-- wp:paragraph {"className":"wide flyleaf-spoiler"} --><p class="wide flyleaf-spoiler">The butler.</p><!-- /wp:paragraph -->';

		$this->assertSame( 'A fine mystery.', $this->excerpt( $paragraph . self::VERDICT ) );
		$this->assertSame( 'A fine mystery.', $this->excerpt( sprintf( self::places()['a quote'][0], self::SPOILER . self::VERDICT ) ) );
	}

	/**
	 * A feed reader or a card would otherwise show nothing under the title.
	 */
	public function test_a_review_that_is_all_spoiler_says_so(): void {
		$this->assertSame( 'This review contains spoilers.', $this->excerpt( self::SPOILER ) );
		$this->assertSame( '', $this->excerpt( '<!-- wp:separator {"className":"flyleaf-spoiler-free"} /-->' ) );
	}

	/**
	 * The author's own excerpt, a password and the length all apply as usual.
	 */
	public function test_core_rules_for_excerpts_still_apply(): void {
		$content = self::SPOILER . self::VERDICT;

		$this->assertSame( 'Mine.', $this->excerpt( $content, array( 'post_excerpt' => 'Mine.' ) ) );
		$this->assertStringContainsString( 'protected', $this->excerpt( $content, array( 'post_password' => 'secret' ) ) );

		add_filter( 'excerpt_length', fn() => 2 );
		$this->assertSame( 'A fine [&hellip;]', $this->excerpt( $content ) );
	}

	/**
	 * The excerpt of a new post.
	 *
	 * @param string                $content Its content.
	 * @param array<string, string> $post    Its other values.
	 */
	private function excerpt( string $content, array $post = array() ): string {
		return get_the_excerpt( $this->create_post( array( 'post_content' => $content ) + $post ) );
	}

	/**
	 * What a template tag prints.
	 *
	 * @param callable $tag The template tag.
	 */
	private function printed( callable $tag ): string {
		ob_start();
		$tag();
		return (string) ob_get_clean();
	}
}

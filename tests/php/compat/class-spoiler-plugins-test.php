<?php
/**
 * Spoilers stay out of what plugins make away from the head.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_Post;

/**
 * Stand-ins for Rank Math, Yoast SEO and ActivityPub.
 */
class Spoiler_Plugins_Test extends Test_Case {

	private const SPOILER = '<!-- wp:paragraph {"className":"flyleaf-spoiler"} --><p class="flyleaf-spoiler">The butler did it.</p><!-- /wp:paragraph -->';
	private const VERDICT = '<!-- wp:paragraph --><p>A fine mystery.</p><!-- /wp:paragraph -->';

	/**
	 * Each plugin's filter, and a variable that it cuts from the content.
	 */
	public static function variables(): array {
		return array(
			array( 'rank_math/replacements', '%excerpt%' ),
			array( 'wpseo_replacements', '%%excerpt%%' ),
			array( 'wpseo_replacements', '%%post_content%%' ),
		);
	}

	/**
	 * The owner's excerpt, and a term's description, are left alone.
	 *
	 * @dataProvider variables
	 * @param string $hook     The plugin's filter.
	 * @param string $variable The variable.
	 */
	public function test_a_template_variable_has_no_spoiler( string $hook, string $variable ): void {
		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The plugin's hook.
		$value = fn( array $source ) => apply_filters( $hook, array( $variable => 'The butler did it.' ), (object) $source )[ $variable ];
		$post  = array( 'post_content' => self::SPOILER . self::VERDICT );

		$this->assertSame( 'A fine mystery.', $value( get_post( $this->create_post( $post ), ARRAY_A ) ) );
		$this->assertSame( 'The butler did it.', $value( get_post( $this->create_post( $post + array( 'post_excerpt' => 'The butler did it.' ) ), ARRAY_A ) ) );
		$this->assertSame( 'The butler did it.', $value( array( 'term_id' => 1 ) ) );
	}

	/**
	 * Neither the text nor the summary has it, and the post is whole afterwards.
	 */
	public function test_a_federated_post_has_no_spoiler(): void {
		$post = get_post( $this->create_post( array( 'post_content' => self::SPOILER . self::VERDICT ) ) );

		$this->assertSame( array( 'A fine mystery.', 'A fine mystery.' ), $this->federate( $post ) );
		foreach ( array( $post, get_post(), get_post( $post->ID ) ) as $whole ) {
			$this->assertStringContainsString( 'butler', do_blocks( $whole->post_content ) );
		}
	}

	/**
	 * A spoiler may be the whole review, or be stored in a synced pattern.
	 */
	public function test_a_federated_post_with_nothing_else_or_a_synced_spoiler(): void {
		$pattern = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => self::SPOILER,
			)
		);
		$text    = fn( string $content ) => $this->federate( get_post( $this->create_post( array( 'post_content' => $content ) ) ) )[0];

		$this->assertSame( 'This review contains spoilers.', $text( self::SPOILER ) );
		$this->assertSame( 'A fine mystery.', $text( "<!-- wp:block {\"ref\":$pattern} /-->" . self::VERDICT ) );
	}

	/**
	 * The text and the summary that ActivityPub would send.
	 *
	 * @param WP_Post $post The post.
	 * @return string[]
	 */
	private function federate( WP_Post $post ): array {
		require_once __DIR__ . '/class-factory.php';
		$item = \Activitypub\Transformer\Factory::get_transformer( $post )->item;

		// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals, WordPress.WP.GlobalVariablesOverride -- As the plugin does.
		$GLOBALS['post'] = $item;
		do_action( 'activitypub_before_get_content', $item );
		$content = apply_filters( 'activitypub_the_content', do_blocks( $item->post_content ), $item );
		// phpcs:enable

		return array( wp_strip_all_tags( $content ), wp_strip_all_tags( $item->post_content ) );
	}
}

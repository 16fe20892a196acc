<?php
/**
 * Headers, footers, the author box and the newsletter's place.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_Block_Patterns_Registry;

/**
 * Headers, footers, the author box and the newsletter's place.
 */
final class Parts_Test extends Test_Case {

	private const PARTS = array(
		'header' => array( 'hidden-header', 'header-band', 'header-title-page' ),
		'footer' => array( 'hidden-footer', 'footer-colophon', 'footer-newsletter' ),
	);

	/**
	 * Renders a pattern.
	 *
	 * @param string                $slug    Its name, without the theme's.
	 * @param array<string, string> $changes What the owner replaced in its markup.
	 */
	private function render( string $slug, array $changes = array() ): string {
		return do_blocks( strtr( WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$slug" )['content'], $changes ) );
	}

	/**
	 * The links of a menu.
	 *
	 * @param string $items      Its blocks. With none, it lists the pages.
	 * @param string $attributes The Navigation block's.
	 */
	private function menu( string $items, string $attributes = '{}' ): array {
		return $this->select( do_blocks( "<!-- wp:navigation $attributes -->$items<!-- /wp:navigation -->" ), '//ul/li/a' );
	}

	/**
	 * A menu's link.
	 *
	 * @param string $url Its address.
	 */
	private function link( string $url ): string {
		return '<!-- wp:navigation-link {"label":"Start","url":"' . $url . '"} /-->';
	}

	/**
	 * Ours lead each list, even where core's came first. Every pattern stays in it.
	 */
	public function test_the_order_of_patterns(): void {
		$this->log_in_as( 'administrator' );
		add_filter( 'should_load_remote_block_patterns', '__return_false' );
		$patterns = $this->rest( 'GET', '/wp/v2/block-patterns/patterns' )->get_data();
		$offered  = fn( string $type ) => array_column( array_filter( $patterns, fn( array $each ) => in_array( $type, $each['block_types'] ?? array(), true ) ), 'name' );

		foreach ( self::PARTS as $area => $slugs ) {
			$this->assertSame( substr_replace( $slugs, 'flyleaf/', 0, 0 ), array_slice( $offered( "core/template-part/$area" ), 0, 3 ) );
		}
		$this->assertStringStartsWith( 'flyleaf/', $offered( 'core/query' )[0] );
		$this->assertSame( array(), preg_grep( '#^flyleaf/#', $offered( 'core/post-content' ), PREG_GREP_INVERT ) );
		$this->assertEqualsCanonicalizing( array_column( WP_Block_Patterns_Registry::get_instance()->get_all_registered(), 'name' ), array_column( $patterns, 'name' ) );

		$this->log_in_as( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'GET', '/wp/v2/block-patterns/patterns' )->get_status() );
	}

	/**
	 * Only two of the parent's patterns are offered anywhere. The others still render, and a plugin's are left alone.
	 */
	public function test_the_parents_patterns(): void {
		$this->log_in_as( 'administrator' );
		add_filter( 'should_load_remote_block_patterns', '__return_false' );
		$sources = array(
			'clients-section' => 'pattern-directory/theme',
			'shop/basket'     => 'plugin',
		);
		foreach ( $sources as $name => $source ) {
			register_block_pattern( $name, compact( 'source' ) + array_fill_keys( array( 'title', 'content' ), $name ) );
		}
		$patterns = $this->rest( 'GET', '/wp/v2/block-patterns/patterns' )->get_data();
		array_map( 'unregister_block_pattern', array_keys( $sources ) );

		$is_offered = fn( array $each ) => ( $each['inserter'] ?? true ) || isset( $each['block_types'] ) || isset( $each['template_types'] );
		$offered    = array_column( array_filter( $patterns, $is_offered ), 'name' );
		$this->assertEqualsCanonicalizing(
			array( 'shop/basket', 'twentytwentyfour/posts-list', 'twentytwentyfour/text-faq' ),
			preg_grep( '#^(flyleaf|core)/#', $offered, PREG_GREP_INVERT )
		);

		$rsvp = 'twentytwentyfour/page-rsvp-landing';
		$this->assertStringContainsString( 'RSVP', array_column( $patterns, 'content', 'name' )[ $rsvp ] );
		$this->assertStringContainsString( 'RSVP', do_blocks( '<!-- wp:pattern {"slug":"' . $rsvp . '"} /-->' ) );
	}

	/**
	 * The footers' stylesheet loads only with a menu or a search box.
	 */
	public function test_footer_style(): void {
		$this->render( 'hidden-footer' );
		$this->assertFalse( wp_style_is( 'flyleaf-site-footer' ) );

		$menu = '<!-- wp:navigation -->' . $this->link( '/' ) . '<!-- /wp:navigation -->';
		$this->render( 'hidden-footer', array( '<!-- wp:site-tagline /-->' => $menu ) );
		$this->assertTrue( wp_style_is( 'flyleaf-site-footer' ) );
	}

	/**
	 * Icons with no address print nothing and load nothing, in a menu too.
	 */
	public function test_social_links(): void {
		$address = array( '"service":"goodreads"' => '"service":"goodreads","url":"https://example.com/"' );
		$slugs   = array_merge( ...array_values( self::PARTS ) );

		foreach ( $slugs as $slug ) {
			$this->assertStringNotContainsString( 'social-link', $this->render( $slug ), $slug );
		}
		$this->assertSame( array(), preg_grep( '/social/', wp_styles()->queue ) );
		foreach ( $slugs as $slug ) {
			$this->assertSame( array( 'Goodreads' ), $this->select( $this->render( $slug, $address ), '//li[contains(@class, "wp-social-link")]' ), $slug );
		}

		$menu = do_blocks( '<!-- wp:navigation --><!-- wp:social-links --><ul class="wp-block-social-links"><!-- wp:social-link {"service":"x"} /--></ul><!-- /wp:social-links --><!-- /wp:navigation -->' );
		$this->assertStringNotContainsString( 'social-link', $menu );
	}

	/**
	 * A logo is sized by its shape, unless the owner chose a width.
	 */
	public function test_logo(): void {
		$width    = fn( string $html ) => (int) $this->select( $html, '//img/@width' )[0];
		$logo     = fn( int $pixels ) => '<!-- wp:site-logo {"width":' . $pixels . '} /-->';
		$masthead = fn( string $inner ) => do_blocks( '<!-- wp:group {"className":"is-style-masthead"} --><div><!-- wp:group --><div>' . $inner . '</div><!-- /wp:group --></div><!-- /wp:group -->' );

		foreach ( array( array( 100, 48 ), array( 33, 15 ), array( 300, 144 ), array( 600, 240 ) ) as list( $image_width, $expected ) ) {
			update_option( 'site_logo', $this->create_image( $image_width, 100 ) );
			foreach ( array( 'hidden-header', 'header-band', ...self::PARTS['footer'] ) as $slug ) {
				$this->assertSame( $expected, $width( $this->render( $slug ) ), $slug );
			}
			$this->assertSame( $expected, $width( $masthead( $logo( 48 ) ) ) );
		}

		$this->assertSame( 360, $width( $this->render( 'header-title-page' ) ) );
		$this->assertSame( 48, $width( $this->render( 'hidden-header', array( 'site-logo {' => 'site-logo {"width":48,' ) ) ) );
		$this->assertSame( 90, $width( $masthead( $logo( 90 ) ) ) );
		$this->assertSame( 48, $width( do_blocks( $logo( 48 ) ) ) );
	}

	/**
	 * An overlay has one link to the front page.
	 */
	public function test_the_way_home(): void {
		$this->assertSame( array( 'Home' ), $this->menu( '' ) );

		$page = $this->create_post(
			array(
				'post_type'  => 'page',
				'post_title' => 'Welcome',
			)
		);
		$url  = get_permalink( $page );
		$this->assertSame( array( 'Home', 'Welcome' ), $this->menu( '' ) );
		$this->assertSame( array( 'Welcome' ), $this->menu( '', '{"overlayMenu":"never"}' ) );
		$this->assertSame( array( 'Top' ), $this->menu( '<!-- wp:home-link {"label":"Top"} /-->' ) );

		foreach ( array( $url, '#', home_url( '/?s=a' ), 'https://example.com/' ) as $elsewhere ) {
			$this->assertSame( array( 'Home', 'Start' ), $this->menu( $this->link( $elsewhere ) ), $elsewhere );
		}

		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $page );
		$this->assertSame( array( 'Welcome' ), $this->menu( '' ) );
		foreach ( array( '/', home_url(), home_url( '/', 'https' ), $url ) as $home ) {
			$this->assertSame( array( 'Start' ), $this->menu( $this->link( $home ) ), $home );
		}
	}

	/**
	 * The author box needs a biography.
	 */
	public function test_author_box(): void {
		$author = $this->log_in_as( 'author' );
		$this->go_to( get_permalink( $this->create_post( array( 'post_author' => $author ) ) ) );

		foreach ( array( '', " \n" ) as $blank ) {
			update_user_meta( $author, 'description', $blank );
			$this->assertSame( '', trim( $this->render( 'text-author-box' ) ) );
		}
		$this->assertFalse( wp_style_is( 'flyleaf-site-author-box' ) );

		update_user_meta( $author, 'description', 'Reads on trains.' );
		$this->assertSame(
			array( wp_get_current_user()->display_name, 'Reads on trains.' ),
			$this->select( $this->render( 'text-author-box' ), '//div[contains(@class, "wp-block-post-author-")]' )
		);
		$this->assertTrue( wp_style_is( 'flyleaf-site-author-box' ) );
	}

	/**
	 * The newsletter shows once something prints in it.
	 */
	public function test_newsletter(): void {
		$with = fn( string $blocks ) => trim( $this->render( 'text-newsletter', array( "<p></p>\n\t\t<!-- /wp:paragraph -->" => "<p></p><!-- /wp:paragraph -->$blocks" ) ) );

		foreach ( array( '', '<!-- wp:paragraph --><p></p><!-- /wp:paragraph -->', '<!-- wp:shortcode /-->', '<!-- wp:deactivated/form /-->' ) as $nothing ) {
			$this->assertSame( '', $with( $nothing ), $nothing );
		}
		$this->assertFalse( wp_style_is( 'flyleaf-site-newsletter' ) );

		foreach ( array( '<!-- wp:shortcode -->[signup]<!-- /wp:shortcode -->', '<!-- wp:html --><div data-form="1"></div><!-- /wp:html -->' ) as $form ) {
			$this->assertSame( array( 'New reviews, by email' ), $this->select( $with( $form ), '//h2' ), $form );
		}
		$this->assertTrue( wp_style_is( 'flyleaf-site-newsletter' ) );
	}
}

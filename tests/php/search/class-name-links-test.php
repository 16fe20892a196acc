<?php
/**
 * Links to an author's or a series' reviews, and what search engines make of them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Search\name_url;

/**
 * Links to an author's or a series' reviews, and what search engines make of them.
 */
class Name_Links_Test extends Test_Case {

	/**
	 * Publishes two reviews.
	 */
	protected function setUp(): void {
		$this->shelve(
			array(
				'Omens' => array(
					'author'          => 'B, B & <b>"Co"</b> 100%s+, Martin King, Jr.',
					'series'          => 'Earthsea, Cycle',
					'series_position' => '1',
				),
				'Emma'  => array( 'author' => 'Jane Austen' ),
			)
		);
	}

	/**
	 * A paragraph bound to a field.
	 *
	 * @param string $key The field.
	 */
	private function bound( string $key ): string {
		return '<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"' . $key . '"}}}}} --><p></p><!-- /wp:paragraph -->';
	}

	/**
	 * Renders blocks for the first review.
	 *
	 * @param string $blocks The blocks.
	 */
	private function card( string $blocks ): string {
		$this->go_to( '/omens/' );

		return do_blocks( $blocks );
	}

	/**
	 * Each name is a link that finds its reviews.
	 */
	public function test_each_name_leads_to_its_reviews(): void {
		$html = $this->card( $this->bound( 'author' ) . $this->bound( 'series' ) );

		$this->assertSame( array( 'B, B & <b>"Co"</b> 100%s+, Martin King, Jr.', 'Earthsea, Cycle #1' ), $this->select( $html, '//p' ) );
		$this->assertSame( array( 'B', 'B & <b>"Co"</b> 100%s+', 'Martin King, Jr.', 'Earthsea, Cycle' ), $this->select( $html, '//a' ) );
		foreach ( $this->select( $html, '//a/@href' ) as $url ) {
			$this->assertSame( array( 'Omens' ), $this->titles( $this->render_page( $url ) ), $url );
		}
	}

	/**
	 * A field's wording stays outside the links.
	 */
	public function test_template_is_not_linked(): void {
		add_filter( 'flyleaf_book_fields', fn( $fields ) => array_replace_recursive( $fields, array( 'series' => array( 'template' => 'Earthsea, Cycle & <co>: %s' ) ) ) );
		$html = $this->card( $this->bound( 'series' ) );

		$this->assertSame( array( 'Earthsea, Cycle & <co>:', '#1' ), $this->select( $html, '//p/text()' ) );
		$this->assertSame( array( 'Earthsea, Cycle' ), $this->select( $html, '//a' ) );
	}

	/**
	 * Links are never nested.
	 */
	public function test_no_link_inside_a_link(): void {
		$button = '<!-- wp:button {"metadata":{"bindings":{"text":{"source":"flyleaf/book","args":{"key":"series"}}}}} --><div class="wp-block-button"><a class="wp-block-button__link" href="/x">x</a></div><!-- /wp:button -->';
		$group  = '<!-- wp:group {"tagName":"a"} --><a href="/x"><!-- wp:group --><div>' . $this->bound( 'series' ) . '</div><!-- /wp:group --></a><!-- /wp:group -->';
		$html   = $this->card( $button . $group );

		add_filter( 'flyleaf_book_field_html', fn( $field ) => "<a href=\"/x\">$field</a>" );
		$html .= $this->card( $this->bound( 'series' ) );

		$this->assertSame( 3, substr_count( $html, 'Earthsea, Cycle #1' ) );
		$this->assertStringNotContainsString( 'flyleaf-name-link', $html );
	}

	/**
	 * A name with no page links to a filter. With a static front page, that is on the posts page, or else on an empty search.
	 */
	public function test_static_front_page(): void {
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $this->create_post( array( 'post_type' => 'page' ) ) );
		$check = function ( string $path ): void {
			$this->assertSame( home_url( "{$path}query-author=No%20One" ), name_url( 'author', 'No One' ) );
			$this->assertSame( array( 'Emma' ), $this->titles( $this->render_page( "{$path}query-author=Jane%20Austen" ) ) );
		};
		$check( '/?s=&' );

		$blog = $this->create_post(
			array(
				'post_type' => 'page',
				'post_name' => 'blog',
			)
		);
		update_option( 'page_for_posts', $blog );
		$check( '/blog/?' );

		$this->set_permalinks( '' );
		$check( "/?page_id=$blog&" );
	}

	/**
	 * Narrowed URLs are not indexed, and pages of a list are.
	 */
	public function test_robots(): void {
		update_option( 'blog_public', '1' );
		$is_hidden = function ( string $query ): bool {
			$this->go_to( "/?$query" );
			// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- Other people's hooks.
			$in_tag = ! empty( apply_filters( 'wp_robots', array() )['noindex'] );
			$this->assertSame( $in_tag ? 'noindex' : null, apply_filters( 'wp_headers', array(), $GLOBALS['wp'] )['X-Robots-Tag'] ?? null, $query );
			$this->assertSame( $in_tag ? 'noindex' : 'index', apply_filters( 'rank_math/frontend/robots', array( 'index' => 'index' ) )['index'], $query ); // phpcs:ignore WordPress.NamingConventions.ValidHookName -- Rank Math's hook.
			// phpcs:enable
			return $in_tag;
		};

		foreach ( array( 'instant-search=a', 'instant-search-12=0', 'query-author=B', 'query-0-series=B', 'query-3-rating[]=4', 'query-sort=title', 'query-category=a', 'query-7-post_tag=a&query-7-page=2' ) as $query ) {
			$this->assertTrue( $is_hidden( $query ), $query );
		}
		foreach ( array( '', 'query-3-page=2', 'query-page=2', 'paged=1', 'utm_source=query-sort', '0=1' ) as $query ) {
			$this->assertFalse( $is_hidden( $query ), $query );
		}
	}
}

<?php
/**
 * The server's side of the fixtures that tests/unit/search/server-parity.test.ts also runs.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * The server does what the editor and instant search expect of it.
 */
class Browser_Parity_Test extends Test_Case {

	/**
	 * A Search block is instant where the editor says that it is.
	 */
	public function test_search_modes() {
		$this->create_post();

		foreach ( $this->fixture( 'search-modes' ) as $case ) {
			$html = do_blocks( array_reduce( array_reverse( $case['parents'] ), $this->wrap( ... ), '<!-- wp:search /-->' ) );
			$name = implode( ' > ', $case['parents'] );

			$this->assertCount( 1, $this->select( $html, '//input[@type="search"]' ), $name );
			$this->assertSame( 'instant' === $case['mode'], str_contains( $html, 'actions.submitSearch' ), $name );
			$this->assertSame( 'ordinary' === $case['mode'], str_contains( $html, 'name="s"' ), $name );
		}
	}

	/**
	 * The server has the editor's filter blocks, and lists as many terms as the editor offers.
	 */
	public function test_filter_blocks() {
		$expected = $this->fixture( 'filter-blocks' );
		$filters  = array_filter( \WP_Block_Type_Registry::get_instance()->get_all_registered(), fn( $type ) => isset( $type->attributes['previewQuery'] ) );
		wp_set_post_tags( $this->create_post(), array_map( fn( $number ) => "Shelf $number", range( 0, $expected['maxTerms'] ) ) );
		$html = do_blocks( $this->loop( 1, array(), '<!-- wp:flyleaf/term-filter {"taxonomy":"post_tag","limit":999} /-->' ) );

		$this->assertSame( $expected['names'], array_keys( $filters ) );
		$this->assertCount( $expected['maxTerms'], $this->select( $html, '//a[contains(@href, "post_tag")]' ) );
	}

	/**
	 * Following a term filter's links leads to the URL that the browser makes of two quick clicks.
	 */
	public function test_filter_links() {
		$post_id = $this->create_post();

		foreach ( $this->fixture( 'filter-links' ) as $case ) {
			$names = array_filter( array( ...explode( ',', $case['shown'] ), ...$case['clicks'] ) );
			wp_set_object_terms( $post_id, $names, $case['taxonomy'] );
			$this->use_template( 'home', $this->loop( 1, array(), "<!-- wp:flyleaf/term-filter {\"taxonomy\":\"{$case['taxonomy']}\",\"showCounts\":false} /-->" ) );

			$url_of = fn( $slugs ) => $slugs ? "/?query-1-{$case['taxonomy']}=" . str_replace( '%2C', ',', rawurlencode( $slugs ) ) : '/';
			$url    = $url_of( $case['shown'] );
			foreach ( $case['clicks'] as $name ) {
				list( $url ) = $this->select( $this->render_page( $url ), "//a[normalize-space()='$name']/@href" );
			}

			$this->assertSame( $url_of( $case['result'] ), $url );
		}
	}

	/**
	 * Puts blocks inside one of the fixture's parents.
	 *
	 * @param string $inner The blocks.
	 * @param string $name  `loop`, `live-loop` or a core block.
	 */
	private function wrap( string $inner, string $name ): string {
		if ( str_ends_with( $name, 'loop' ) ) {
			$query = str_contains( $inner, 'no-results' ) ? array( 'bookRating' => 1 ) : array();

			return $this->loop( (int) wp_unique_id(), $query, $inner, array( 'enhancedPagination' => 'live-loop' === $name ) );
		}
		if ( 'template-part' !== $name ) {
			return "<!-- wp:$name --><div>$inner</div><!-- /wp:$name -->";
		}

		$slug = wp_unique_id( 'part' );
		$part = array(
			'post_type'    => 'wp_template_part',
			'post_name'    => $slug,
			'post_content' => $inner,
		);
		wp_set_object_terms( $this->create_post( $part ), get_stylesheet(), 'wp_theme' );

		return "<!-- wp:template-part {\"slug\":\"$slug\"} /-->";
	}
}

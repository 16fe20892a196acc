<?php
/**
 * The block styles in theme.json, and the cache of their CSS.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_Block_Styles_Registry;

use function Flyleaf\Book\Blocks\save_variations;

use const Flyleaf\Shared\VARIATIONS_HANDLE;

/**
 * The block styles in theme.json, and the cache of their CSS.
 */
final class Block_Styles_Test extends Test_Case {

	/**
	 * Renders a styled group as a new request would.
	 *
	 * @return string Its CSS, with its numbered class replaced by `.it`.
	 */
	private function request_css(): string {
		wp_cache_flush();
		wp_clean_theme_json_cache();
		wp_deregister_style( VARIATIONS_HANDLE );

		$html = do_blocks( '<!-- wp:group {"className":"is-style-tinted"} --><div class="wp-block-group is-style-tinted"></div><!-- /wp:group -->' );
		save_variations();
		$this->assertSame( 1, preg_match( '/is-style-tinted--\d+/', $html, $class ) );

		return str_replace( $class[0], 'it', implode( '', wp_styles()->get_data( VARIATIONS_HANDLE, 'after' ) ) );
	}

	/**
	 * Core silently drops a style that is not registered.
	 */
	public function test_each_is_registered(): void {
		$defined    = wp_json_file_decode( get_stylesheet_directory() . '/theme.json', array( 'associative' => true ) )['styles']['variations'];
		$registered = array_merge( ...array_values( WP_Block_Styles_Registry::get_instance()->get_all_registered() ) );

		$this->assertNotEmpty( $defined );
		$this->assertSame( array(), array_diff_key( $defined, $registered ) );
	}

	/**
	 * A later request gets the CSS that core made, until the owner or a plugin changes the style.
	 */
	public function test_cached_css(): void {
		$merges = 0;
		add_filter(
			'wp_theme_json_get_style_nodes',
			function ( $nodes ) use ( &$merges ) {
				++$merges;
				return $nodes;
			}
		);

		$css    = $this->request_css();
		$before = $merges;
		$this->assertStringContainsString( '.it', $css );
		$this->assertGreaterThan( 0, $before );
		$this->assertSame( $css, $this->request_css() );
		$this->assertSame( $before, $merges );

		$data = array( 'version' => 3 );
		_wp_array_set( $data, array( 'styles', 'blocks', 'core/group', 'variations', 'tinted', 'color', 'background' ), '#123456' );
		add_filter( 'wp_theme_json_data_user', fn( $json ) => $json->update_with( $data ) );
		$this->assertStringContainsString( '#123456', $this->request_css() );
	}
}

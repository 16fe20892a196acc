<?php
/**
 * The CSS that follows the owner's global styles.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_Theme_JSON;

use function Flyleaf\Site\Global_Styles\build_stylesheet;
use function Flyleaf\Site\Global_Styles\contrast_ratio;

use const Flyleaf\Site\Global_Styles\BLOCK_COLORS_CSS;
use const Flyleaf\Site\Global_Styles\FOLLOW_STAR;
use const Flyleaf\Site\Global_Styles\FOLLOW_SURFACE;
use const Flyleaf\Site\Global_Styles\FOLLOW_TEXT;

/**
 * The CSS that follows the owner's global styles.
 */
final class Global_Styles_Test extends Test_Case {

	/**
	 * A file of the theme's or the parent's, as the Site Editor saves it once it is chosen.
	 *
	 * @param array<string, string> $edits Colours to change in its palette, by slug.
	 */
	private function variation( string $name, array $edits = array() ): array {
		$data = wp_json_file_decode( get_theme_file_path( "styles/$name.json" ), array( 'associative' => true ) );
		foreach ( $data['settings']['color']['palette'] ?? array() as $index => $color ) {
			$data['settings']['color']['palette'][ $index ]['color'] = $edits[ $color['slug'] ] ?? $color['color'];
		}

		return ( new WP_Theme_JSON( $data ) )->get_raw_data();
	}

	/**
	 * The CSS for a set of global styles.
	 */
	private function css( array $data ): string {
		return build_stylesheet( new WP_Theme_JSON( $data + array( 'version' => 3 ), 'custom' ) );
	}

	/**
	 * Only the rules for the page's colours and for dark mode.
	 *
	 * @param array<string, string> $page The Background and Text that the owner chose.
	 */
	private function color_css( array $data, array $page = array() ): string {
		$data['styles']['color'] = $page;

		return explode( BLOCK_COLORS_CSS, $this->css( $data ) )[1];
	}

	/**
	 * WCAG's own figures.
	 */
	public function test_contrast_ratio(): void {
		$this->assertEqualsWithDelta( 21.0, contrast_ratio( '#000', '#FFFFFF' ), 0.001 );
		$this->assertEqualsWithDelta( 4.54, contrast_ratio( '#ffff', '#767676ff' ), 0.005 );
		$this->assertEqualsWithDelta( 8.59, contrast_ratio( '#00f', '#fff' ), 0.005 );
		$this->assertNull( contrast_ratio( 'red', '#fff' ) );
	}

	/**
	 * Neither dark mode nor a changed page costs another site anything.
	 */
	public function test_a_palette_that_suits_its_page_adds_nothing(): void {
		$this->assertSame( '', $this->color_css( array() ) );
		foreach ( array( 'broadsheet', 'lamplight', 'offprint', 'paperback', 'ember', 'maelstrom' ) as $name ) {
			$this->assertSame( '', $this->color_css( $this->variation( $name ) ), $name );
		}
	}

	/**
	 * A dark page, whether from the picker, the swatches or the palette, and a light one under a dark palette.
	 */
	public function test_colours_follow_the_text_on_a_page_that_hides_them(): void {
		$paper = $this->variation( 'colors/paper' );
		$dark  = array(
			'background' => '#101820',
			'text'       => '#f0f0f0',
		);
		$this->assertSame(
			'body{--wp--custom--background:#101820;--wp--custom--text:#f0f0f0;' . FOLLOW_TEXT . '}',
			$this->color_css( $paper, $dark )
		);

		$swapped = array(
			'background' => 'var:preset|color|contrast',
			'text'       => 'var:preset|color|base',
		);
		$this->assertStringContainsString( FOLLOW_TEXT, $this->color_css( $paper, $swapped ) );
		$this->assertStringContainsString( FOLLOW_TEXT, $this->color_css( $this->variation( 'lamplight' ), $swapped ) );

		$edited = $this->variation( 'colors/paper', array_combine( array( 'base', 'contrast' ), $dark ) );
		$this->assertStringContainsString( FOLLOW_SURFACE, $this->color_css( $edited ) );

		// Over a gradient, lists that open keep Ink on Paper.
		$this->assertSame( 'body{' . FOLLOW_TEXT . '}', $this->color_css( $paper, array( 'text' => '#fff' ) ) );
	}

	/**
	 * Gold stars stay gold on a dark page, and on a light one where they were always pale.
	 */
	public function test_the_owners_colours_stay_where_the_page_does_not_hide_them(): void {
		$gold = $this->variation( 'colors/paper', array( 'star' => '#f5c518' ) );
		$dark = array(
			'background' => '#000',
			'text'       => '#fff',
		);
		$this->assertStringNotContainsString( FOLLOW_STAR, $this->color_css( $gold, $dark ) );
		$this->assertSame( 'body{--wp--custom--background:#fff;}', $this->color_css( $gold, array( 'background' => '#fff' ) ) );
	}

	/**
	 * As on multisite, where an administrator lacks `unfiltered_html`.
	 */
	public function test_dark_mode_survives_kses_and_each_colour_is_edited_alone(): void {
		$this->log_in_as( 'editor' );
		add_filter( 'map_meta_cap', fn( $caps, $cap ) => 'edit_css' === $cap ? array( 'do_not_allow' ) : $caps, 10, 2 );
		$edits = array(
			'base'      => '#ffeeee',
			'star-dark' => '#ffcc00',
		);
		foreach ( array( 'light-and-dark', 'colors/light-and-dark' ) as $name ) {
			$data  = $this->variation( $name, $edits ) + array( 'isGlobalStylesUserThemeJSON' => true );
			$saved = json_decode( wp_unslash( wp_filter_global_styles_post( wp_slash( wp_json_encode( $data ) ) ) ), true );
			$this->assertSame( $data['settings']['color'], $saved['settings']['color'] );

			$dark = strstr( $this->color_css( $saved ), '}', true );
			$this->assertStringStartsWith( '@media screen and (prefers-color-scheme:dark){:root:root{color-scheme:dark;', $dark );
			$this->assertStringContainsString( '--wp--preset--color--base:#1a1714;', $dark );
			$this->assertStringContainsString( '--wp--preset--color--star:#ffcc00;', $dark );
		}
	}

	/**
	 * A colour from the picker has no dark counterpart.
	 */
	public function test_custom_colours_are_for_light_mode_unless_they_are_a_background(): void {
		$data = $this->variation( 'light-and-dark' );

		$data['styles']['elements']['h2']['color']['text']             = '#003366';
		$data['styles']['elements']['h3']['color']['text']             = 'var:preset|color|accent-3';
		$data['styles']['blocks']['core/quote']['color']['background'] = '#ffeedd';

		$css = $this->color_css( $data, array( 'background' => '#fff' ) );
		$this->assertStringStartsWith( '@media (prefers-color-scheme:light){body{--wp--custom--background:#fff;}}', $css );
		$this->assertStringContainsString( ':is(.wp-block-quote)){color-scheme:light;--wp--preset--color--base:#f8f4ec;', $css );
		$this->assertMatchesRegularExpression( '/:is\(h2\)[^{]*\{color:inherit/', $css );
		$this->assertStringNotContainsString( 'h3', $css );
	}

	/**
	 * In a list saved with 1.1, or the parent's, `body` and `heading` are in the menu, so an owner can swap them.
	 */
	public function test_roles_that_are_chosen_as_typefaces_are_not_redefined(): void {
		$data = $this->variation( 'ember' );

		$data['styles']['typography']['fontFamily']                        = 'var:preset|font-family|heading';
		$data['styles']['elements']['heading']['typography']['fontFamily'] = 'var:preset|font-family|body';
		$this->assertDoesNotMatchRegularExpression( '/--font-family--(body|heading):/', $this->css( $data ) );
	}

	/**
	 * The editor's preview.
	 */
	public function test_only_a_designer_previews_styles_and_nothing_is_saved(): void {
		$route = '/flyleaf/v1/global-styles-preview';
		$body  = array( 'styles' => array( 'typography' => array( 'fontFamily' => 'var:preset|font-family|jost' ) ) );
		$jost  = '--wp--preset--font-family--body:var(--wp--preset--font-family--jost)';

		$this->log_in_as( 'editor' );
		$this->assertSame( 403, $this->rest( 'POST', $route, $body )->get_status() );

		$this->log_in_as( 'administrator' );
		$this->assertStringContainsString( $jost, $this->rest( 'POST', $route, $body )->get_data()['css'] );
		$this->assertStringNotContainsString( $jost, build_stylesheet() );
		$this->assertSame( build_stylesheet(), $this->rest( 'POST', $route )->get_data()['css'] );
		$this->assertSame( 400, $this->rest( 'POST', $route, array( 'styles' => 'dark' ) )->get_status() );
	}
}

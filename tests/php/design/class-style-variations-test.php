<?php
/**
 * Style variations, and the colour and type presets they are made of.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_Theme_JSON_Resolver;

use function Flyleaf\Site\Global_Styles\contrast_ratio;

use const Flyleaf\Site\Global_Styles\FONT_ROLES;

/**
 * Style variations, and the colour and type presets they are made of.
 */
final class Style_Variations_Test extends Test_Case {

	/**
	 * Each background, and the colours that are set on it as text or stars.
	 */
	private const PAIRS = array(
		'base'       => array( 'contrast', 'contrast-2', 'accent-3', 'star' ),
		'base-2'     => array( 'contrast', 'contrast-2', 'accent-3', 'star' ),
		'accent'     => array( 'contrast', 'contrast-2', 'accent-3' ),
		'accent-2'   => array( 'contrast' ),
		'accent-4'   => array( 'contrast' ),
		'accent-5'   => array( 'contrast' ),
		'contrast'   => array( 'base', 'base-2' ),
		'contrast-2' => array( 'base' ),
		'accent-3'   => array( 'base' ),
	);

	/**
	 * Reads the theme's JSON files, without the keys that only describe them.
	 *
	 * @param string ...$patterns Globs, relative to the theme.
	 * @return array<string, array> Settings and styles by path.
	 */
	private function read( string ...$patterns ): array {
		$theme = get_stylesheet_directory() . '/';
		$files = array();
		foreach ( $patterns as $pattern ) {
			$paths = (array) glob( $theme . $pattern );
			$this->assertNotEmpty( $paths, $pattern );
			foreach ( array_filter( $paths ) as $path ) {
				$data = wp_json_file_decode( $path, array( 'associative' => true ) );

				$files[ substr( $path, strlen( $theme ) ) ] = wp_array_slice_assoc( $data, array( 'settings', 'styles' ) );
			}
		}
		return $files;
	}

	/**
	 * Keeps only what is under one key, at any depth. The Site Editor recognises a preset this way.
	 *
	 * @param array  $data Settings and styles.
	 * @param string $property `color` or `typography`.
	 */
	private function only( array $data, string $property ): array {
		foreach ( $data as $key => $value ) {
			if ( $key !== $property ) {
				$data[ $key ] = is_array( $value ) ? $this->only( $value, $property ) : array();
			}
		}
		return array_filter( $data );
	}

	/**
	 * Text and stars have a contrast of 4.5:1 wherever they are set, in light mode and in dark.
	 */
	public function test_every_pair_of_colours_meets_wcag_aa(): void {
		$failures = array();
		foreach ( $this->read( 'theme.json', 'styles/*.json', 'styles/colors/*.json' ) as $path => $data ) {
			$palette = array_column( $data['settings']['color']['palette'], 'color', 'slug' );
			foreach ( isset( $palette['base-dark'] ) ? array( '', '-dark' ) : array( '' ) as $mode ) {
				foreach ( self::PAIRS as $background => $inks ) {
					foreach ( $inks as $ink ) {
						$this->assertMatchesRegularExpression( '/^#[0-9a-f]{6}$/', $palette[ $ink . $mode ] );
						$ratio = (float) contrast_ratio( $palette[ $ink . $mode ], $palette[ $background . $mode ] );
						if ( $ratio < 4.5 ) {
							$failures[] = sprintf( '%s: %s on %s is %.2f:1', $path, $ink . $mode, $background . $mode, $ratio );
						}
					}
				}
			}
		}
		$this->assertSame( array(), $failures );
	}

	/**
	 * A colour without a counterpart would stay light in dark mode.
	 */
	public function test_light_and_dark_is_paper_with_a_dark_colour_after_each(): void {
		list( $paper, $both ) = array_values( $this->read( 'styles/colors/paper.json', 'styles/colors/light-and-dark.json' ) );

		$pairs = array_chunk( $both['settings']['color']['palette'], 2 );
		$this->assertSame( $paper['settings']['color']['palette'], array_column( $pairs, 0 ) );
		foreach ( $pairs as list( $light, $dark ) ) {
			$this->assertSame( $light['slug'] . '-dark', $dark['slug'] );
		}
	}

	/**
	 * The font menu tells its entries apart by their family, and every style offers the same ones.
	 */
	public function test_the_font_menu_names_each_typeface_once(): void {
		$files = $this->read( 'theme.json', 'styles/*.json', 'styles/typography/*.json' );
		$fonts = $files['theme.json']['settings']['typography']['fontFamilies'];
		$this->assertSame( array( 'Cardo', 'Instrument Sans', 'Inter', 'Jost' ), array_column( $fonts, 'name' ) );
		foreach ( $fonts as $font ) {
			$this->assertStringStartsWith( $font['name'], ltrim( $font['fontFamily'], '"' ) );
		}
		foreach ( $files as $path => $data ) {
			$this->assertSame( $fonts, $data['settings']['typography']['fontFamilies'], $path );
		}
	}

	/**
	 * WordPress replaces a list whole, so a missing slug would leave a variable undefined.
	 */
	public function test_a_list_of_presets_has_every_slug_of_the_list_it_replaces(): void {
		$theme = $this->read( 'theme.json' )['theme.json']['settings'];
		$lists = array(
			array( 'colors', 'color', 'palette', true ),
			array( 'typography', 'typography', 'fontFamilies', true ),
			array( 'typography', 'typography', 'fontSizes', false ),
			array( 'colors', 'shadow', 'presets', false ),
		);
		foreach ( $lists as list( $folder, $group, $list, $required ) ) {
			$expected = $theme[ $group ][ $list ];
			foreach ( $this->read( 'styles/*.json', "styles/$folder/*.json" ) as $path => $data ) {
				$actual = $data['settings'][ $group ][ $list ] ?? ( $required ? array() : $expected );
				$actual = array_filter( $actual, fn( array $preset ) => ! str_ends_with( $preset['slug'], '-dark' ) );
				$this->assertSame( array_column( $expected, 'name', 'slug' ), array_column( $actual, 'name', 'slug' ), "$path: $list" );
			}
		}
	}

	/**
	 * No font is remote, missing or named without being loaded.
	 */
	public function test_every_font_is_a_file_of_the_parent(): void {
		foreach ( $this->read( 'theme.json', 'styles/*.json', 'styles/typography/*.json' ) as $path => $data ) {
			$families = $data['settings']['typography']['fontFamilies'];
			$faces    = array_merge( ...array_column( $families, 'fontFace' ) );
			foreach ( $families as $family ) {
				$first = trim( explode( ',', $family['fontFamily'] )[0], '"' );
				$this->assertContains( $first, array_column( $faces, 'fontFamily' ), $path );
			}
			foreach ( array_merge( ...array_column( $faces, 'src' ) ) as $source ) {
				$this->assertFileExists( str_replace( 'file:.', get_template_directory(), $source ), $path );
			}
		}
	}

	/**
	 * Any other key would make the Site Editor list the file as a full variation.
	 */
	public function test_a_preset_holds_only_colour_or_only_type_so_that_they_mix(): void {
		foreach ( $this->read( 'styles/colors/*.json' ) as $path => $data ) {
			$this->assertSame( $data, $this->only( $data, 'color' ), $path );
		}
		foreach ( $this->read( 'styles/typography/*.json' ) as $path => $data ) {
			$this->assertSame( $data, $this->only( $data, 'typography' ), $path );
		}
	}

	/**
	 * JSON files cannot include one another, so the copies are compared.
	 */
	public function test_a_variation_has_the_colours_of_its_preset_and_the_type_of_another(): void {
		$colors = $this->read( 'styles/colors/*.json' );
		$types  = $this->read( 'styles/typography/*.json' );
		foreach ( $this->read( 'styles/*.json' ) as $path => $data ) {
			$this->assertEquals( $colors[ 'styles/colors/' . basename( $path ) ], $this->only( $data, 'color' ), $path );
			$this->assertContainsEquals( $this->only( $data, 'typography' ), $types, $path );
		}
	}

	/**
	 * Two presets lead back to theme.json.
	 */
	public function test_paper_and_cardo_are_the_default_look(): void {
		$theme                 = $this->read( 'theme.json' )['theme.json']['settings'];
		list( $paper, $cardo ) = array_values( $this->read( 'styles/colors/paper.json', 'styles/typography/cardo.json' ) );
		$this->assertEquals( $theme['color']['palette'], $paper['settings']['color']['palette'] );
		$this->assertEquals( $theme['typography']['fontFamilies'], $cardo['settings']['typography']['fontFamilies'] );
	}

	/**
	 * The Site Editor draws a tile from the file alone, so the file names a typeface for each kind of text.
	 */
	public function test_a_type_preset_names_the_fonts_of_its_tile(): void {
		foreach ( $this->read( 'theme.json', 'styles/typography/*.json' ) as $path => $data ) {
			$slugs = array_column( $data['settings']['typography']['fontFamilies'], 'slug' );
			foreach ( FONT_ROLES as $style ) {
				$font = _wp_array_get( $data['styles'], explode( '.', $style ), '' );
				$this->assertContains( str_replace( 'var:preset|font-family|', '', $font ), $slugs, "$path: $style" );
			}
		}
	}

	/**
	 * A file of ours with the name of one of the parent's would hide it.
	 */
	public function test_wordpress_offers_them_beside_those_of_the_parent(): void {
		$titles   = array_column( WP_Theme_JSON_Resolver::get_style_variations(), 'title' );
		$expected = array( 'Broadsheet', 'Lamplight', 'Light and dark', 'Offprint', 'Paperback', 'Ember', 'Fossil', 'Ice', 'Maelstrom', 'Mint', 'Onyx', 'Rust' );
		$this->assertSame( array(), array_diff( $expected, $titles ) );
	}
}

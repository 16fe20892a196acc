<?php
/**
 * Follows the visitor's dark mode, when the palette has colours for it: `base-dark` stands in for `base`, and so on.
 *
 * They are ordinary presets, so the owner can edit each, and kses keeps them. It would drop `light-dark()`, custom
 * settings and custom CSS from the styles of a user without `unfiltered_html`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site\Global_Styles;

use WP_Block_Type_Registry;
use WP_Theme_JSON;

/**
 * Content with a colour of its own, from the editor's custom picker or pasted in.
 */
const INLINE_COLORS = array(
	'background' => array(
		'[style*=background]:not([style*=transparent],[style*="rgba(0, 0, 0, 0)"],[style*="--wp--preset--color"])',
		'[class*=-gradient-background]',
		'.wp-block-cover',
	),
	'text'       => array( '[style^="color:"]', '[style*=";color:"]', '[style*="; color:"]' ),
);

/**
 * The rules for dark mode. Empty for a palette without dark colours.
 *
 * @param array<string, mixed>  $user    The owner's styles.
 * @param array<string, string> $palette Each colour by its slug.
 */
function dark_mode_css( array $user, array $palette ): string {
	if ( ! isset( $palette['base-dark'], $palette['contrast-dark'] ) ) {
		return '';
	}

	$light = array_filter( $palette, fn( $slug ) => isset( $palette[ "$slug-dark" ] ), ARRAY_FILTER_USE_KEY );
	$dark  = array();
	foreach ( array_keys( $light ) as $slug ) {
		$dark[ $slug ] = $palette[ "$slug-dark" ];
	}

	$fixed_colors = array_keys( array_diff_key( $palette, $light ) );
	$backgrounds  = fixed_color_selector( 'background', $user, $fixed_colors );
	$text         = fixed_color_selector( 'text', $user, $fixed_colors );
	$ink          = 'color:var(' . COLOR_PREFIX . 'contrast)';

	$rules = array(
		':root:root{color-scheme:dark;' . declare_variables( COLOR_PREFIX, $dark ) . '}',

		// The Background and Text that the owner chose are for light mode.
		":root body{{$ink};background:var(" . COLOR_PREFIX . 'base)}',

		// What is on a fixed background keeps the colours that it was designed with.
		":where($backgrounds){color-scheme:light;" . declare_variables( COLOR_PREFIX, $light ) . FOLLOW_TEXT . '}',
		":where($backgrounds):where(:not(.wp-block-cover)){{$ink}}",

		// Elsewhere, a fixed text colour was chosen for a light page. Pasted text is often black.
		":root :is($text):not($backgrounds,:is($backgrounds) *){color:inherit !important}",
	);

	return '@media screen and (prefers-color-scheme:dark){' . implode( '', $rules ) . '}';
}

/**
 * Selects everything whose background, or text, is in a colour that has no dark counterpart.
 *
 * @param 'background'|'text'  $property     Which of the two.
 * @param array<string, mixed> $user         The owner's styles.
 * @param string[]             $fixed_colors The slugs of such colours in the palette.
 */
function fixed_color_selector( string $property, array $user, array $fixed_colors ): string {
	$selectors = INLINE_COLORS[ $property ];
	foreach ( $fixed_colors as $slug ) {
		$selectors[] = '.has-' . sanitize_html_class( $slug ) . ( 'text' === $property ? '' : '-background' ) . '-color';
	}

	foreach ( styles_by_selector( $user ) as $selector => $styles ) {
		$color = style_value( $styles, "color.$property" );
		if ( str_starts_with( $color, '#' ) || in_array( preset_slug( $color ), $fixed_colors, true ) ) {
			$selectors[] = $selector;
		}
	}

	return implode( ',', $selectors );
}

/**
 * The styles of each element, block and block style in a tree.
 *
 * @param array<string, mixed> $styles The tree.
 * @param string               $scope  The selector of the block that it belongs to.
 * @return array<string, array<string, mixed>>
 */
function styles_by_selector( array $styles, string $scope = '' ): array {
	$found = $scope ? array( $scope => $styles ) : array();
	foreach ( array_intersect_key( $styles['elements'] ?? array(), WP_Theme_JSON::ELEMENTS ) as $name => $element ) {
		$found[ "$scope :is(" . WP_Theme_JSON::ELEMENTS[ $name ] . ')' ] = (array) $element;
	}
	foreach ( $styles['variations'] ?? array() as $name => $variation ) {
		$found += styles_by_selector( (array) $variation, '.is-style-' . sanitize_html_class( $name ) );
	}
	foreach ( $styles['blocks'] ?? array() as $name => $block ) {
		$type = WP_Block_Type_Registry::get_instance()->get_registered( $name );
		if ( $type ) {
			$found += styles_by_selector( (array) $block, "$scope :is(" . wp_get_block_css_selector( $type ) . ')' );
		}
	}

	return $found;
}

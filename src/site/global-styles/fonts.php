<?php
/**
 * Gives each kind of text the font that the owner chose for it.
 *
 * The font presets are typefaces, such as `cardo`. Patterns, stylesheets and saved posts name a role instead, such as
 * `heading`, which has a preset's variable and class but is not in the font menu.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site\Global_Styles;

const FONT_PREFIX = '--wp--preset--font-family--';

/**
 * The style that each role follows.
 */
const FONT_ROLES = array(
	'body'      => 'typography.fontFamily',
	'heading'   => 'elements.heading.typography.fontFamily',
	'interface' => 'elements.caption.typography.fontFamily',
	'button'    => 'elements.button.typography.fontFamily',
);

/**
 * The parent's variations, and those saved with 1.1, replace the presets with a list of roles.
 * This points the typefaces that theme.json names at that list.
 */
const ROLE_LIST_CSS = 'body{' . FONT_PREFIX . 'cardo:var(' . FONT_PREFIX . 'body);'
	. FONT_PREFIX . 'inter:var(' . FONT_PREFIX . 'interface)}'
	. 'h1,h2,h3,h4,h5,h6{' . FONT_PREFIX . 'cardo:var(' . FONT_PREFIX . 'heading)}';

/**
 * Defines the roles.
 *
 * @param array<string, mixed> $user    The owner's styles.
 * @param array<string, mixed> $theme   The theme's styles.
 * @param string[]             $presets The slugs in the font menu.
 */
function fonts_css( array $user, array $theme, array $presets ): string {
	$chosen = array_map( fn( $path ) => style_value( $user, $path ), FONT_ROLES );
	$fonts  = array();
	foreach ( FONT_ROLES as $role => $path ) {
		// Where the owner chose a role as a typeface, it must go on meaning that typeface.
		$is_typeface = in_array( 'var(' . FONT_PREFIX . "$role)", $chosen, true );
		$default     = in_array( $role, $presets, true ) ? '' : style_value( $theme, $path );

		$fonts[ $role ] = $is_typeface || ! $chosen[ $role ] ? $default : $chosen[ $role ];
	}

	$css = '';
	foreach ( array( 'body', 'heading', 'interface' ) as $role ) {
		$css .= ".has-$role-font-family{font-family:var(" . FONT_PREFIX . "$role) !important;}";
	}
	if ( in_array( 'body', $presets, true ) && ! in_array( 'cardo', $presets, true ) ) {
		$css .= ROLE_LIST_CSS;
	}

	return $css . 'body{' . declare_variables( FONT_PREFIX, array_filter( $fonts ) ) . '}';
}

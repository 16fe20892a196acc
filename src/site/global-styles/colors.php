<?php
/**
 * Keeps the theme's colours legible on the backgrounds that the owner chooses.
 *
 * Styles name a role from `settings.custom` in theme.json, such as `surface`, which is normally a colour of the
 * palette. Where that colour would not be legible, the role follows the text instead.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site\Global_Styles;

const COLOR_PREFIX = '--wp--preset--color--';

/**
 * WCAG's lowest contrast for text, and for graphics.
 */
const TEXT_CONTRAST    = 4.5;
const GRAPHIC_CONTRAST = 3.0;

/**
 * Each role as it follows the text. A button keeps its colours and gets an edge, which shows on any background.
 */
const FOLLOW_SURFACE = '--wp--custom--surface:color-mix(in srgb, currentcolor 6%, transparent);';
const FOLLOW_MUTED   = '--wp--custom--muted:color-mix(in srgb, currentcolor 85%, transparent);';
const FOLLOW_ACCENT  = '--wp--custom--accent:currentcolor;';
const FOLLOW_STAR    = '--wp--custom--star:currentcolor;';
const BUTTON_EDGE    = '--flyleaf-edge:0 0 0 1px;';
const FOLLOW_TEXT    = FOLLOW_SURFACE . FOLLOW_MUTED . FOLLOW_ACCENT . FOLLOW_STAR . BUTTON_EDGE;

/**
 * In a block with a text colour other than Ink or Soft ink, every role follows it. A button's focus ring goes
 * inside the button, since CSS cannot tell what colour is around it.
 *
 * This is not in theme.json's `css`, which the owner's Additional CSS replaces.
 */
const BLOCK_COLORS_CSS = '.has-text-color:not(.has-contrast-color,.has-contrast-2-color),.wp-block-cover{'
	. FOLLOW_TEXT . '}'
	. ':root .has-contrast-2-color:not(.has-background){color:var(--wp--custom--muted) !important;}'
	. 'body :where(.wp-element-button:not(.has-text-color,.is-style-outline > *)){box-shadow:var(--flyleaf-edge)}'
	. '.comment-form .form-submit [type=submit]{box-shadow:var(--flyleaf-edge)}'
	. ':is(.has-text-color,.wp-block-cover) :is(.wp-element-button,form button,[type=submit]):focus-visible{'
	. 'outline-color:currentcolor !important;outline-offset:-5px !important;}';

/**
 * Fits the roles to the page's Background and Text. Empty when the palette already suits them.
 *
 * @param array<string, mixed>  $user    The owner's styles.
 * @param array<string, mixed>  $theme   The theme's styles.
 * @param array<string, string> $palette Each colour by its slug.
 */
function page_colors_css( array $user, array $theme, array $palette ): string {
	$chosen = array();
	$page   = array();
	foreach ( array( 'background', 'text' ) as $role ) {
		$chosen[ $role ] = style_value( $user, "color.$role" );
		$value           = $chosen[ $role ] ? $chosen[ $role ] : style_value( $theme, "color.$role" );
		$page[ $role ]   = $palette[ preset_slug( $value ) ] ?? $value;
	}

	$chosen     = array_filter( $chosen );
	$text       = $page['text'];
	$background = $page['background'];
	$card       = $palette['base-2'] ?? '';
	$is_dark    = contrast_ratio( $text, '#000' ) > contrast_ratio( $text, '#fff' );

	$css = '';
	if ( ! is_faint( $text, $background ) ) {
		$css .= declare_variables( '--wp--custom--', $chosen );
	} elseif ( $is_dark ) {
		// Light text is meant for a dark gradient or picture, which hides the background colour.
		$background = '#000';
	}
	if ( is_faint( $text, $card ) ) {
		$css .= FOLLOW_SURFACE;
	}

	$roles = array(
		FOLLOW_MUTED  => array( 'contrast-2', TEXT_CONTRAST ),
		FOLLOW_ACCENT => array( 'accent-3', TEXT_CONTRAST ),
		FOLLOW_STAR   => array( 'star', GRAPHIC_CONTRAST ),
		BUTTON_EDGE   => array( 'contrast', GRAPHIC_CONTRAST ),
	);
	foreach ( $roles as $declaration => list( $slug, $minimum ) ) {
		$color = $palette[ $slug ] ?? '';
		// Pale gold stars on a light page are the owner's own choice, and stay.
		$is_page_at_fault = $is_dark || ( $chosen && ! is_faint( $color, $card ) );
		if ( $is_page_at_fault && is_faint( $color, $background, $minimum ) ) {
			$css .= $declaration;
		}
	}

	return $css ? "body{{$css}}" : '';
}

/**
 * The slug of the colour that a style's value names, or else empty.
 */
function preset_slug( string $value ): string {
	return preg_match( '/^var\(' . COLOR_PREFIX . '([\w-]+)\)$/', $value, $found ) ? $found[1] : '';
}

/**
 * Whether two colours are known to have too little contrast.
 */
function is_faint( string $color, string $background, float $minimum = TEXT_CONTRAST ): bool {
	return ( contrast_ratio( $color, $background ) ?? $minimum ) < $minimum;
}

/**
 * The contrast ratio as WCAG defines it, or null if either colour is not hexadecimal.
 */
function contrast_ratio( string $first, string $second ): ?float {
	$pair = array( relative_luminance( $first ), relative_luminance( $second ) );

	return in_array( null, $pair, true ) ? null : ( max( $pair ) + 0.05 ) / ( min( $pair ) + 0.05 );
}

/**
 * The relative luminance of a hexadecimal colour, which is what the editor's picker writes. Opacity is ignored.
 */
function relative_luminance( string $color ): ?float {
	if ( ! preg_match( '/^#(?|([\da-f]{6})(?:[\da-f]{2})?|([\da-f]{3})[\da-f]?)$/i', $color, $found ) ) {
		return null;
	}

	$channels  = str_split( $found[1], strlen( $found[1] ) > 3 ? 2 : 1 );
	$luminance = 0.0;
	foreach ( array( 0.2126, 0.7152, 0.0722 ) as $index => $weight ) {
		$channel    = hexdec( str_pad( $channels[ $index ], 2, $channels[ $index ] ) ) / 255;
		$luminance += $weight * ( $channel <= 0.04045 ? $channel / 12.92 : ( ( $channel + 0.055 ) / 1.055 ) ** 2.4 );
	}

	return $luminance;
}

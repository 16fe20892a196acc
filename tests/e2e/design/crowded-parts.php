<?php
/**
 * A must-use plugin that shows the patterns named by the parameters `header` and `footer`, with a long name, a long menu and six icons.
 *
 * The header `1.0` is that release's, with icons beside its menu.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests\Crowded_Parts;

use WP_Block_Patterns_Registry;

// phpcs:disable WordPress.Security.NonceVerification -- Nothing is written.

add_shortcode( 'signup', fn() => "<form>\n<label for=\"signup\">Email address</label>\n<input id=\"signup\" type=\"email\">\n<button>Subscribe</button>\n</form>" );

if ( ! isset( $_GET['header'] ) ) {
	return;
}

const OLD_HEADER = '<!-- wp:group {"layout":{"type":"constrained"}} --><div class="wp-block-group">
	<!-- wp:group {"align":"wide","className":"is-style-masthead","layout":{"type":"flex","flexWrap":"nowrap","justifyContent":"space-between"}} --><div class="wp-block-group alignwide is-style-masthead">
	<!-- wp:group {"layout":{"type":"flex","flexWrap":"wrap"}} --><div class="wp-block-group"><!-- wp:site-logo {"width":48} /--><!-- wp:site-title {"level":0} /--><!-- wp:site-tagline /--></div><!-- /wp:group -->
	<!-- wp:social-links {"size":"has-small-icon-size"} --><ul class="wp-block-social-links has-small-icon-size"><!-- wp:social-link {"service":"bluesky"} /--></ul><!-- /wp:social-links -->
	<!-- wp:navigation {"layout":{"type":"flex","justifyContent":"right"}} /-->
	</div><!-- /wp:group --></div><!-- /wp:group -->';

// phpcs:ignore WordPress.WP.GlobalVariablesOverride, WordPress.NamingConventions.PrefixAllGlobals -- What WP_Locale reads.
$GLOBALS['text_direction'] = sanitize_key( $_GET['direction'] ?? 'ltr' );

add_filter( 'option_blogname', fn() => 'The Uncommonly Well-Read Lighthouse Keeper' );
add_filter( 'option_blogdescription', fn() => 'Literary fiction, crime and the occasional cookbook, reviewed at the edge of the sea' );

add_filter(
	'block_core_navigation_render_fallback',
	function (): array {
		$links = fn( string ...$labels ) => implode( array_map( fn( $label ) => '<!-- wp:navigation-link {"label":"' . $label . '","url":"/index/"} /-->', $labels ) );

		return parse_blocks(
			$links( 'Reviews', 'Year in books', 'Reading challenges', 'Interviews', 'Review policy', 'About', 'Contact' )
			. '<!-- wp:navigation-submenu {"label":"Genres","url":"/index/"} -->' . $links( 'Crime', 'Science fiction' ) . '<!-- /wp:navigation-submenu -->'
		);
	}
);

add_filter(
	'pre_render_block',
	function ( $html, array $block ) {
		$area = 'core/template-part' === $block['blockName'] ? $block['attrs']['slug'] : '';
		if ( ! in_array( $area, array( 'header', 'footer' ), true ) ) {
			return $html;
		}

		$name   = sanitize_text_field( wp_unslash( $_GET[ $area ] ?? '' ) );
		$markup = '1.0' === $name ? OLD_HEADER : WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$name" )['content'];
		$filled = array(
			'<!-- wp:social-link {"service":"bluesky"} /-->' => str_repeat( '<!-- wp:social-link {"service":"bluesky","url":"https://example.com/"} /-->', 6 ),
			'<p></p>' => do_shortcode( '[signup]' ),
		);

		return "<$area>" . do_blocks( strtr( $markup, $filled ) ) . "</$area>";
	},
	10,
	2
);

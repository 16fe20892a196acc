<?php
/**
 * A must-use plugin for the visual tests. It stops the clock, and shows what no address of the demo does.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests\Visual;

use DateTimeZone;
use WP_Theme_JSON_Data;

require_once dirname( __DIR__ ) . '/e2e/design/crowded-parts.php';
require_once dirname( __DIR__ ) . '/e2e/support/fonts.php';
require_once dirname( __DIR__ ) . '/e2e/support/variation.php';

/** Shortly after the demo's last review. */
const NOW = '2026-12-15 12:00:00';

/**
 * A request parameter, or an empty string.
 *
 * @param string $name Its name.
 */
function parameter( string $name ): string {
	// phpcs:ignore WordPress.Security.NonceVerification -- Nothing is written.
	return sanitize_text_field( wp_unslash( $_GET[ $name ] ?? '' ) );
}

add_filter(
	'wp_date',
	static function ( string $date, string $format, int $timestamp, DateTimeZone $timezone ): string {
		$now = (int) strtotime( NOW );

		return $timestamp !== $now && abs( time() - $timestamp ) <= 1 ? (string) wp_date( $format, $now, $timezone ) : $date;
	},
	10,
	4
);

// A machine whose clock is behind the demo's dates would schedule the reviews.
add_filter(
	'wp_insert_post_data',
	static fn( array $post ): array => 'future' === $post['post_status'] ? array( 'post_status' => 'publish' ) + $post : $post
);

add_filter(
	'wp_insert_attachment_data',
	static fn( array $post ): array => array_fill_keys( array( 'post_date', 'post_date_gmt' ), NOW ) + $post
);

// `biography` gives the posts' author one.
add_filter( 'get_the_author_description', static fn( string $text ): string => parameter( 'biography' ) ? 'A sample biography: reads on trains, and never skips the index.' : $text );

// `preview-template` names a template for the home page, because nothing falls back to Index.
add_filter(
	'home_template_hierarchy',
	static fn( array $templates ): array => parameter( 'preview-template' ) ? array( parameter( 'preview-template' ) . '.php' ) : $templates
);

// In a pattern's preview, a prompt stands in for what the owner would write, since an unwritten block is not shown.
add_filter(
	'render_block_data',
	static function ( array $block ): array {
		if ( parameter( 'preview-patterns' ) && 'core/paragraph' === $block['blockName'] && isset( $block['attrs']['placeholder'] ) ) {
			$block['innerContent'] = array( str_replace( '</p>', esc_html( $block['attrs']['placeholder'] ) . '</p>', $block['innerHTML'] ) );
		}

		return $block;
	}
);

// `preview-patterns` names patterns to show in place of the template, with the page's post as their context.
add_filter(
	'template_include',
	static function ( string $canvas ): string {
		$blocks = '';
		foreach ( wp_parse_list( parameter( 'preview-patterns' ) ) as $name ) {
			if ( ! \WP_Block_Patterns_Registry::get_instance()->is_registered( "flyleaf/$name" ) ) {
				wp_die( esc_html( "There is no pattern named $name." ), 400 );
			}
			$blocks .= \WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$name" )['content'] ?? '';
		}
		if ( $blocks ) {
			// phpcs:ignore WordPress.WP.GlobalVariablesOverride, WordPress.NamingConventions.PrefixAllGlobals -- What core's canvas renders.
			$GLOBALS['_wp_current_template_content'] = str_contains( $blocks, '<main' ) ? $blocks : '<!-- wp:group {"layout":{"type":"constrained"}} --><div class="wp-block-group" style="padding-block:2rem">' . $blocks . '</div><!-- /wp:group -->';
		}

		return $canvas;
	}
);

// `fault` makes a small change to the theme's styles, which the tests must notice.
add_filter(
	'wp_theme_json_data_theme',
	static function ( WP_Theme_JSON_Data $theme ): WP_Theme_JSON_Data {
		$data = $theme->get_data();

		if ( 'card-padding' === parameter( 'fault' ) ) {
			$padding = &$data['styles']['blocks']['core/group']['variations']['book-card']['spacing']['padding'];

			$padding['left'] = "calc({$padding['left']} + 2px)";
			return $theme->update_with( $data );
		}

		if ( 'star-colour' === parameter( 'fault' ) ) {
			$data['settings']['color']['palette']['theme'] = array_map(
				static fn( array $color ): array => 'star' === $color['slug'] ? array( 'color' => "color-mix(in srgb, {$color['color']} 75%, orange)" ) + $color : $color,
				$data['settings']['color']['palette']['theme']
			);
			return $theme->update_with( $data );
		}

		return $theme;
	}
);

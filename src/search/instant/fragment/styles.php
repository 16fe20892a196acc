<?php
/**
 * The styles that a fragment brings, and those that it expects of the page.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant\Fragment;

use WP_HTML_Tag_Processor;

/**
 * The handles under which core gathers CSS for the blocks of one request.
 */
const GENERATED_HANDLES = array( 'block-style-variation-styles', 'wp-block-custom-css' );

/**
 * A class selector that core numbers with a per-request counter.
 */
const COUNTED_CLASS = '/(?<=\.)(?:wp-elements-|wp-container-|is-style-[\w-]+--)\d+(?![\w-])/';

/**
 * The CSS that core wrote for the blocks rendered so far.
 */
function generated_css(): string {
	$css = '';
	foreach ( GENERATED_HANDLES as $handle ) {
		$css .= implode( '', (array) wp_styles()->get_data( $handle, 'after' ) );
	}

	return $css . wp_style_engine_get_stylesheet_from_context( 'block-supports', array( 'prettify' => false ) );
}

/**
 * Whether a handle prints a stylesheet that is the same in every request.
 */
function is_static_sheet( string $handle ): bool {
	$style = wp_styles()->registered[ $handle ] ?? null;

	return $style && ( $style->src || ! empty( $style->extra['after'] ) ) && ! in_array( $handle, GENERATED_HANDLES, true );
}

/**
 * Gives counted classes a suffix, since the page has given the same numbers to other blocks.
 *
 * @return array{string, string} The HTML and the CSS.
 */
function rename_counted_classes( string $html, string $css ): array {
	if ( ! preg_match_all( COUNTED_CLASS, $css, $matches ) ) {
		return array( $html, $css );
	}

	$suffix = '-' . hash( 'crc32b', $css );
	$tags   = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag() ) {
		foreach ( array_intersect( iterator_to_array( $tags->class_list(), false ), $matches[0] ) as $name ) {
			$tags->remove_class( $name );
			$tags->add_class( $name . $suffix );
		}
	}

	return array( $tags->get_updated_html(), (string) preg_replace( COUNTED_CLASS, '${0}' . $suffix, $css ) );
}

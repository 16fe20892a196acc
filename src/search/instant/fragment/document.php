<?php
/**
 * What a fragment holds. lazy/fragment.ts reads it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant\Fragment;

use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\generated_css;

use const Flyleaf\Shared\GENERATED_HANDLES;

/**
 * A class selector that core numbers with a per-request counter.
 */
const COUNTED_CLASS = '/(?<=\.)(?:wp-elements-|wp-container-|is-style-[\w-]+--)\d+(?![\w-])/';

/**
 * The title, the loops, their generated CSS, and the handles of the stylesheets that the page must have.
 */
function document(): string {
	// The browser processes a fragment's directives itself, and a fragment needs no skip link.
	add_filter( 'interactivity_process_directives', '__return_false' );
	remove_action( 'wp_footer', 'the_block_template_skip_link' );
	// It prints no script either, so core need not register its own.
	remove_action( 'wp_default_scripts', 'wp_default_scripts' );
	remove_action( 'wp_default_scripts', 'wp_default_packages' );

	$queued = wp_styles()->queue;
	$html   = ( new Pruner() )->render_template();
	$needed = array_filter( array_diff( wp_styles()->queue, $queued ), __NAMESPACE__ . '\is_static_sheet' );

	list( $html, $css ) = rename_counted_classes( $html, generated_css() );

	$document = sprintf(
		'<!DOCTYPE html><title>%s</title><style data-flyleaf-fragment="%s">%s</style>%s',
		wp_get_document_title(),
		esc_attr( implode( ' ', $needed ) ),
		str_ireplace( '</style', '<\/style', $css ),
		$html
	);

	/**
	 * Fires when a fragment is ready to be sent.
	 */
	do_action( 'flyleaf_fragment_rendered' );

	return $document;
}

/**
 * Whether a handle prints a stylesheet that is the same in every request.
 */
function is_static_sheet( string $handle ): bool {
	$style = wp_styles()->registered[ $handle ] ?? null;

	return $style
		&& ( $style->src || ! empty( $style->extra['after'] ) )
		&& ! in_array( $handle, GENERATED_HANDLES, true );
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
	$names  = array_unique( $matches[0] );
	$pieces = wp_html_split( $html );
	// Parsing every tag would take as long as rendering three cards.
	foreach ( (array) preg_grep( '/^<.*(?:' . implode( '|', $names ) . ')/s', $pieces ) as $index => $piece ) {
		$tag = new WP_HTML_Tag_Processor( $piece );
		foreach ( $tag->next_tag() ? array_intersect( $names, iterator_to_array( $tag->class_list(), false ) ) : array() as $name ) {
			$tag->remove_class( $name );
			$tag->add_class( $name . $suffix );
		}
		$pieces[ $index ] = $tag->get_updated_html();
	}

	return array( implode( $pieces ), (string) preg_replace( COUNTED_CLASS, '${0}' . $suffix, $css ) );
}

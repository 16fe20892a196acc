<?php
/**
 * What a fragment holds. lazy/fragment.ts reads it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant\Fragment;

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

<?php
/**
 * Connects a loop's controls to the Interactivity API store in view/ and lazy/.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant;

use WP_Block;

use function Flyleaf\Shared\enqueue_script_module;
use function Flyleaf\Shared\enqueue_style;

const STORE = 'flyleaf/search';

/**
 * Whether a block is in a loop that the router can update.
 *
 * @param WP_Block $block A block that uses the `queryId` and `enhancedPagination` context.
 */
function is_live( WP_Block $block ): bool {
	return true === ( $block->context['enhancedPagination'] ?? false ) && is_int( $block->context['queryId'] ?? null );
}

/**
 * Enqueues the store, and returns the directives that connect an element to it.
 *
 * @param WP_Block             $block   A block that passes is_live().
 * @param array<string, mixed> $context What its actions need to know.
 * @return array<string, string>
 */
function live_attributes( WP_Block $block, array $context = array() ): array {
	enqueue_script_module( 'search/instant/view' );
	enqueue_style( 'search/search.css' );
	wp_interactivity_state( STORE, array( 'searchText' => search_text( ... ) ) );

	return store_attributes( array( 'loop' => $block->context['queryId'] ) + $context );
}

/**
 * Returns the search box's text when the server processes the directives.
 */
function search_text(): string {
	return as_attribute( (string) ( wp_interactivity_get_context()['text'] ?? '' ) );
}

/**
 * Prepares text for set_attribute(). WordPress 6.8 treats a typed "&amp;" as already escaped.
 *
 * @param string $text Plain text.
 */
function as_attribute( string $text ): string {
	return is_wp_version_compatible( '6.9' ) ? $text : str_replace( '&', '&#38;', $text );
}

/**
 * The attributes that give an element the store and a context.
 *
 * @param array<string, mixed> $context The context.
 * @return array<string, string>
 */
function store_attributes( array $context ): array {
	// Escaped, so that neither texturising nor shortcodes find anything in a visitor's text.
	$flags = JSON_FORCE_OBJECT | JSON_HEX_TAG | JSON_HEX_APOS | JSON_HEX_QUOT | JSON_HEX_AMP;
	$json  = (string) wp_json_encode( $context, $flags );

	return array(
		'data-wp-interactive' => STORE,
		'data-wp-context'     => str_replace( array( '[', ']' ), array( '\u005b', '\u005d' ), $json ),
	);
}

/**
 * Whether a loop has a control that updates it in place.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function has_live_controls( string $html, array $parsed ): bool {
	return ! empty( $parsed['attrs']['enhancedPagination'] ) && str_contains( $html, 'data-wp-interactive="' . STORE );
}

/**
 * Gives a loop that has live controls its loading state and a notice for failed requests.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function add_failure_notice( string $html, array $parsed ): string {
	$end = strrpos( $html, '</' );
	if ( ! $end || ! has_live_controls( $html, $parsed ) ) {
		return $html;
	}

	$notice = sprintf(
		'<div class="flyleaf-loop-notice" data-wp-key="notice" role="alert" data-wp-interactive="%s" %s'
			. ' data-wp-class--is-loading="state.isLoading"><p hidden data-wp-bind--hidden="!state.hasFailed">%s'
			. ' <button type="button" data-wp-on--click="actions.retry">%s</button></p></div>',
		STORE,
		wp_interactivity_data_wp_context( array( 'loop' => $parsed['attrs']['queryId'] ?? 0 ) ),
		esc_html__( 'The results could not be updated.', 'flyleaf' ),
		esc_html__( 'Try again', 'flyleaf' )
	);

	return substr_replace( $html, $notice, $end, 0 );
}

<?php
/**
 * Buffers the head, which is the only way to see what any plugin prints there.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

/**
 * Removes spoilers from the descriptions that `wp_head` prints, and adds the Open Graph tags that it lacks.
 */
function buffer_head(): void {
	// Both are prepared now: content filters may start buffers, which is not allowed in an output handler.
	$tags   = open_graph_tags();
	$filter = description_filter();
	if ( ! $tags && ! $filter ) {
		return;
	}

	// The handler runs more than once if a plugin flushes.
	ob_start( fn( string $html, int $phase ): string => add_open_graph( $filter ? filter_descriptions( $html, $filter ) : $html, $phase & PHP_OUTPUT_HANDLER_START ? $tags : array() ) );

	$level = ob_get_level();
	$flush = function () use ( &$flush, $level ): void {
		remove_action( 'wp_head', $flush, PHP_INT_MAX );
		// If a plugin has left a buffer open inside this one, both are flushed when the request ends.
		if ( ob_get_level() === $level ) {
			ob_end_flush();
		}
	};
	add_action( 'wp_head', $flush, PHP_INT_MAX );
}

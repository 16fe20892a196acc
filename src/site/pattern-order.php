<?php
/**
 * Puts the theme's patterns first in the editor. Only the editor's list changes, so every pattern stays registered.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_REST_Request;
use WP_REST_Response;

/**
 * The patterns that head their lists. The theme's others follow in the order of their files.
 */
const LEADING_PATTERNS = array( 'flyleaf/hidden-header', 'flyleaf/hidden-footer', 'flyleaf/page-library' );

/**
 * Sorts the list of patterns that the editor asks for.
 *
 * @param array<string, mixed> $handler The route's handler.
 */
function order_patterns( mixed $response, array $handler, WP_REST_Request $request ): mixed {
	if ( '/wp/v2/block-patterns/patterns' !== $request->get_route() || ! $response instanceof WP_REST_Response || $response->is_error() ) {
		return $response;
	}

	$patterns = array_map( withdraw_parent_starter( ... ), $response->get_data() );
	usort( $patterns, fn( array $a, array $b ): int => pattern_rank( $a['name'] ?? '' ) <=> pattern_rank( $b['name'] ?? '' ) );
	$response->set_data( $patterns );

	return $response;
}

/**
 * Lower comes first.
 */
function pattern_rank( string $name ): int {
	return match ( true ) {
		in_array( $name, LEADING_PATTERNS, true ) => 0,
		str_starts_with( $name, 'flyleaf/' )      => 1,
		default                                   => 2,
	};
}

/**
 * Takes a page of the parent's out of the new-page dialog, whose columns would put it in the top row. The inserter keeps it.
 *
 * @param array<string, mixed> $pattern A pattern, as REST gives it.
 * @return array<string, mixed>
 */
function withdraw_parent_starter( array $pattern ): array {
	if ( isset( $pattern['block_types'] ) && str_starts_with( $pattern['name'] ?? '', 'twentytwentyfour/' ) ) {
		$pattern['block_types'] = array_values( array_diff( $pattern['block_types'], array( 'core/post-content' ) ) );
	}

	return $pattern;
}

<?php
/**
 * The theme's patterns in the editor: their categories and their order.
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
 * Registers the inserter's categories. Each of the theme's patterns is in one.
 */
function register_pattern_categories(): void {
	$categories = array(
		'flyleaf-book-reviews' => array(
			__( 'Book Reviews', 'flyleaf' ),
			__( 'What to start with: a review, its card and a grid of them all.', 'flyleaf' ),
		),
		'flyleaf-cards'        => array(
			__( 'Book cards', 'flyleaf' ),
			__( 'Other ways to show the book that a post reviews.', 'flyleaf' ),
		),
		'flyleaf-lists'        => array(
			__( 'Book lists', 'flyleaf' ),
			__( 'Shelves, rankings and wrap-ups.', 'flyleaf' ),
		),
		'flyleaf-pages'        => array(
			__( 'Book pages', 'flyleaf' ),
			__( 'Whole pages.', 'flyleaf' ),
		),
		'flyleaf-writing'      => array(
			__( 'Book writing', 'flyleaf' ),
			__( 'Parts of a review, and of a page about you.', 'flyleaf' ),
		),
	);

	foreach ( $categories as $name => list( $label, $description ) ) {
		register_block_pattern_category( $name, compact( 'label', 'description' ) );
	}
}

/**
 * Puts the theme's patterns first in the list that the editor asks for. Every pattern stays registered.
 *
 * @param array<string, mixed> $handler The route's handler.
 */
function order_patterns( mixed $response, array $handler, WP_REST_Request $request ): mixed {
	$is_list = '/wp/v2/block-patterns/patterns' === $request->get_route();
	if ( ! $is_list || ! $response instanceof WP_REST_Response || $response->is_error() ) {
		return $response;
	}

	$patterns = array_map( withdraw_parent_starter( ... ), $response->get_data() );
	$rank     = fn( array $pattern ): int => pattern_rank( $pattern['name'] ?? '' );
	usort( $patterns, fn( array $a, array $b ): int => $rank( $a ) <=> $rank( $b ) );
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

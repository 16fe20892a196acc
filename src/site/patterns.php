<?php
/**
 * Patterns in the editor: their categories, their order, and which are offered.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_REST_Request;
use WP_REST_Response;

use function Flyleaf\Shared\enqueue_script;

/**
 * The patterns that head their lists. The theme's others follow in the order of their files.
 */
const LEADING_PATTERNS = array( 'flyleaf/hidden-header', 'flyleaf/hidden-footer', 'flyleaf/page-library' );

/**
 * The parent's patterns that suit a book blog. Its others are for businesses and portfolios, or crop or omit covers.
 */
const OFFERED_PARENT_PATTERNS = array( 'twentytwentyfour/posts-list', 'twentytwentyfour/text-faq' );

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
 * Puts the theme's patterns first in the list that the editor asks for, and hides most of the parent's.
 *
 * @param array<string, mixed> $handler The route's handler.
 */
function curate_patterns( mixed $response, array $handler, WP_REST_Request $request ): mixed {
	$is_list = '/wp/v2/block-patterns/patterns' === $request->get_route();
	if ( ! $is_list || ! $response instanceof WP_REST_Response || $response->is_error() ) {
		return $response;
	}

	$patterns = array_map( hide_parent_pattern( ... ), $response->get_data() );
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
 * Stops offering a pattern of the parent's. It stays in the list, where the editor looks up a post's Pattern blocks.
 *
 * @param array<string, mixed> $pattern A pattern, as REST gives it.
 * @return array<string, mixed>
 */
function hide_parent_pattern( array $pattern ): array {
	$name = $pattern['name'] ?? '';

	// The parent's theme.json also asks for some from the pattern directory.
	$is_parents = str_starts_with( $name, 'twentytwentyfour/' ) || 'pattern-directory/theme' === ( $pattern['source'] ?? '' );
	if ( ! $is_parents || in_array( $name, OFFERED_PARENT_PATTERNS, true ) ) {
		return $pattern;
	}

	// The Design panel and the new-template dialog go by these, and ignore `inserter`.
	unset( $pattern['block_types'], $pattern['template_types'] );

	return array( 'inserter' => false ) + $pattern;
}

/**
 * Loads the script that fits the patterns to what is being edited.
 */
function enqueue_editor_script(): void {
	enqueue_script( 'site/editor' );
}

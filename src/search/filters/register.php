<?php
/**
 * Registers the filter blocks.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use Flyleaf\Search\Results\Results;
use WP_Block;

use function Flyleaf\Query\Loops\loop_query;

/**
 * Registers each block with its renderer.
 */
function register_blocks(): void {
	$renderers = array(
		'rating-filter'  => Rating_Filter\render( ... ),
		'status-filter'  => Status_Filter\render( ... ),
		'term-filter'    => Term_Filter\render( ... ),
		'sort'           => Sort\render( ... ),
		'active-filters' => Active_Filters\render( ... ),
	);

	foreach ( $renderers as $name => $render ) {
		register_block_type( __DIR__ . "/$name", array( 'render_callback' => fn( $attributes, $content, WP_Block $block ) => render_filter( $block, $render ) ) );
	}
}

/**
 * Renders a filter block, or nothing if it is not in a loop that a visitor can filter.
 *
 * @param callable(WP_Block, Results): string $render Its renderer.
 */
function render_filter( WP_Block $block, callable $render ): string {
	// The REST route that renders the editor's preview passes no context.
	$block->context['query'] ??= $block->attributes['previewQuery'] ?? null;

	$results = is_array( $block->context['query'] ) ? Results::of( loop_query( $block ) ) : null;

	return $results ? $render( $block, $results->with_shown_posts() ) : '';
}

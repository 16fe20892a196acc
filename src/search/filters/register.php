<?php
/**
 * Registers the filter blocks.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use WP_Block;

use function Flyleaf\Search\Filters\Active_Filters\render_active_filters;
use function Flyleaf\Search\Filters\Rating_Filter\render_rating_filter;
use function Flyleaf\Search\Filters\Sort\render_sort;
use function Flyleaf\Search\Filters\Term_Filter\render_term_filter;

/**
 * Registers each block with the function that renders it.
 */
function register_blocks(): void {
	$renderers = array(
		'rating-filter'  => render_rating_filter( ... ),
		'term-filter'    => render_term_filter( ... ),
		'sort'           => render_sort( ... ),
		'active-filters' => render_active_filters( ... ),
	);

	foreach ( $renderers as $name => $render ) {
		register_block_type(
			__DIR__ . "/$name",
			array(
				'render_callback' => static function ( array $attributes, string $content, WP_Block $block ) use ( $render ): string {
					$loop = Loop::around( $block );

					return $loop ? $render( $attributes, $loop ) : '';
				},
			)
		);
	}
}

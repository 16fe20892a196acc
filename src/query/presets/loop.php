<?php
/**
 * Applies a loop's preset on the front end.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use Flyleaf\Query\Loops\Loop;
use WP_Block;

/**
 * Applies `query.preset`. An unknown one leaves the query as it is.
 *
 * @param array<string, mixed> $args  The query's arguments.
 * @param WP_Block             $block A block inside the loop.
 * @return array<string, mixed>
 */
function apply_loop_preset( array $args, WP_Block $block, mixed $page = 1 ): array {
	$preset = Preset::named( $block->context['query']['preset'] ?? null );

	return $preset?->apply( $args, Loop::of( $block )->post_id, (int) $page, false ) ?? $args;
}

<?php
/**
 * Keeps "Uncategorized" from heading a review, as it would every imported one: the exports hold no genres.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_Block;

/**
 * Leaves out a Categories block that would show only core's stand-in, under its original name.
 *
 * @param string               $html   The rendered terms.
 * @param array<string, mixed> $parsed The parsed block.
 * @param WP_Block             $block  The block.
 */
function hide_uncategorized( string $html, array $parsed, WP_Block $block ): string {
	$is_genre = 'category' === ( $block->attributes['term'] ?? '' );
	$genres   = $is_genre ? get_the_category( (int) ( $block->context['postId'] ?? 0 ) ) : array();
	// phpcs:ignore WordPress.WP.I18n.TextDomainMismatch -- Core named the term.
	$stand_in = array( 'Uncategorized', __( 'Uncategorized', 'default' ) );

	return 1 === count( $genres ) && in_array( $genres[0]->name, $stand_in, true ) ? '' : $html;
}

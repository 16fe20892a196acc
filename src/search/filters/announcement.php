<?php
/**
 * Tells screen readers what a filter found.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use WP_Block;

use function Flyleaf\Query\Loops\loop_query;

/**
 * Adds a screen reader count to a loop that has filters but no search box. A search box has its own status line.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @param WP_Block             $loop   The Query Loop block.
 */
function announce_count( string $html, array $parsed, WP_Block $loop ): string {
	$end = strrpos( $html, '</' );
	if ( ! $end || ! str_contains( $html, 'data-wp-on--click="actions.follow"' ) || str_contains( $html, 'flyleaf-search-status' ) ) {
		return $html;
	}

	// A loop gives its query to the blocks inside it, not to itself.
	$inside = new WP_Block( parse_blocks( '<!-- wp:flyleaf/sort /-->' )[0], $loop->attributes );
	$total  = loop_query( $inside )->found_posts;
	$status = sprintf(
		'<p class="screen-reader-text" role="status" data-wp-key="count">%s</p>',
		/* translators: %s: A number of posts. */
		esc_html( sprintf( _n( '%s result', '%s results', $total, 'flyleaf' ), number_format_i18n( $total ) ) )
	);

	return substr_replace( $html, $status, $end, 0 );
}

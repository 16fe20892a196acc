<?php
/**
 * Gives a status line to a loop that has no instant search box.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use Flyleaf\Query\Query_Var;
use WP_Block;

use function Flyleaf\Query\Loops\block_inside;
use function Flyleaf\Query\Loops\loop_query;
use function Flyleaf\Search\Instant\status_html;
use function Flyleaf\Search\Instant\status_message;
use function Flyleaf\Search\is_narrowed_url;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\Text\escape_text;

/**
 * Says when the results have only some of the words, and tells screen readers what a filter found.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @param WP_Block             $loop   The Query Loop block.
 */
function add_status( string $html, array $parsed, WP_Block $loop ): string {
	$has_filters = str_contains( $html, 'data-wp-on--click="actions.follow"' );
	$end         = strrpos( $html, '</' );
	if ( ! $end || str_contains( $html, 'flyleaf-search-status' ) || ! ( $has_filters || is_search() || is_narrowed_url() ) ) {
		return $html;
	}

	$query = loop_query( block_inside( $loop ) );
	if ( $query->get( Query_Var::IS_PARTIAL ) ) {
		enqueue_style( 'search/search.css' );
		return substr_replace( $html, status_html( $query, $query->get( Query_Var::SEARCH ) ), (int) strpos( $html, '>' ) + 1, 0 );
	}

	$status = sprintf( '<p class="screen-reader-text" role="status" data-wp-key="count">%s</p>', escape_text( status_message( $query, '' ) ) );

	return $has_filters ? substr_replace( $html, $status, $end, 0 ) : $html;
}

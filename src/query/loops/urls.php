<?php
/**
 * Reads paging from the URL, and builds the URLs that change a loop.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use function Flyleaf\Query\parse_url_period;
use function Flyleaf\Shared\link_params;
use function Flyleaf\Shared\request_params;

/**
 * Whether the visitor is past the first page of the main query or of any loop.
 */
function is_later_page(): bool {
	$numbers = array_filter( request_params(), fn( $value ) => is_string( $value ) && (int) $value > 1 );

	return is_paged() || get_query_var( 'page' ) > 1 || preg_grep( '/^query-(\d+-)?page$/D', array_keys( $numbers ) );
}

/**
 * Whether the page lists the books of one period, as the statistics' links do. Other books above them would mislead.
 */
function is_period_list(): bool {
	return ! is_singular() && null !== parse_url_period( Loop::inherited()->url_value( 'finished' ) );
}

/**
 * The current URL with some of a loop's parameters changed, on the loop's first page.
 *
 * @param array<string, string|null> $changes By key, as for Loop::param(). Null removes one.
 */
function loop_url( Loop $loop, array $changes = array() ): string {
	$params = link_params();
	// `cst` is a placeholder in core's links to a first page.
	unset( $params[ $loop->is_inherited ? 'paged' : $loop->param( 'page' ) ], $params['cst'] );

	foreach ( $changes as $key => $value ) {
		$params[ $loop->param( $key ) ] = $value;
	}

	$query = http_build_query( $params, '', '&', PHP_QUERY_RFC3986 );

	return loop_path( $loop ) . ( '' === $query ? '' : "?$query" );
}

/**
 * The current path; for a loop that inherits the template's query, without `/page/3/`.
 */
function loop_path( Loop $loop ): string {
	$url = $loop->is_inherited && is_paged() ? (string) wp_parse_url( get_pagenum_link( 1, false ), PHP_URL_PATH ) : add_query_arg( array() );

	// A path that began with two slashes would name another host.
	return '/' . ltrim( explode( '?', $url )[0], '/\\' );
}

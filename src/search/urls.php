<?php
/**
 * Reads the current URL, and builds the ones that change a loop.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use function Flyleaf\Shared\link_params;
use function Flyleaf\Shared\request_params;

/**
 * Whether the current URL searches, filters or sorts any loop. Paging alone does not.
 */
function is_narrowed_url(): bool {
	$filters = implode( '|', array( 'rating', 'author', 'series', 'sort', ...Criteria::TAXONOMIES ) );

	return (bool) preg_grep( "/^(?:instant-search(?:-\d+)?|query-(?:\d+-)?(?:$filters))$/D", array_keys( request_params() ) );
}

/**
 * The current URL with some of a loop's parameters changed, on the loop's first page.
 *
 * @param Loop_State                 $state   The loop.
 * @param array<string, string|null> $changes By key, as for Loop_State::param(). Null removes one.
 */
function loop_url( Loop_State $state, array $changes = array() ): string {
	$params = link_params();
	// `cst` is a placeholder in core's links to a first page.
	unset( $params[ null === $state->id ? 'paged' : $state->param( 'page' ) ], $params['cst'] );

	foreach ( $changes as $key => $value ) {
		$params[ $state->param( $key ) ] = $value;
	}

	$query = http_build_query( $params, '', '&', PHP_QUERY_RFC3986 );

	return loop_path( $state ) . ( '' === $query ? '' : "?$query" );
}

/**
 * The current path; for a loop that inherits the template's query, without `/page/3/`.
 *
 * @param Loop_State $state The loop.
 */
function loop_path( Loop_State $state ): string {
	$url = null === $state->id && is_paged() ? (string) wp_parse_url( get_pagenum_link( 1, false ), PHP_URL_PATH ) : add_query_arg( array() );

	// A path that began with two slashes would name another host.
	return '/' . ltrim( explode( '?', $url )[0], '/\\' );
}

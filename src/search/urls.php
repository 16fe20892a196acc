<?php
/**
 * Reads the current URL, and builds the ones that change a loop.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use function Flyleaf\Book\escape_text;

/**
 * The current URL's parameters, decoded once and without WordPress's slashes.
 *
 * They are read from here, and not registered as query variables, which would turn a static front page into the blog.
 *
 * @return array<mixed>
 */
function request_params(): array {
	// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- They only choose which public posts to show.
	return wp_unslash( $_GET );
}

/**
 * The parameters that a link to another view of this page carries along.
 *
 * @return array<mixed>
 */
function link_params(): array {
	$tracking = tracking_params();
	$params   = array_diff_key( request_params(), array_flip( $tracking ) );

	// A cache may ignore any parameter that is not WordPress's own, or all that follow a tracking one.
	if ( $params && ( $tracking || array_diff( array_keys( $params ), $GLOBALS['wp']->public_query_vars ) ) ) {
		skip_page_cache();
	}

	return $params;
}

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

/**
 * Hidden inputs that carry a URL's parameters through a GET form, which drops those of its action.
 *
 * @param string $url From loop_url().
 */
function hidden_inputs( string $url ): string {
	$html = '';
	foreach ( array_filter( explode( '&', explode( '?', $url )[1] ?? '' ) ) as $pair ) {
		$html .= vsprintf(
			'<input type="hidden" name="%s" value="%s">',
			array_map( fn( string $part ) => escape_text( rawurldecode( $part ) ), explode( '=', $pair, 2 ) )
		);
	}

	return $html;
}

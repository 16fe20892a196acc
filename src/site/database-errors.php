<?php
/**
 * Answers a REST request with an error when one of the theme's queries fails.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use Flyleaf\Shared\Database_Error;
use WP_REST_Request;

/**
 * Calls a route as core would, but inside a `try`. That is for the theme's routes, and for core's posts, which it extends.
 *
 * @param mixed                                 $result  Another filter's answer, or null.
 * @param WP_REST_Request<array<string, mixed>> $request The request.
 * @param string                                $route   The route's pattern.
 * @param array{callback: callable}             $handler The route's handler.
 */
function catch_database_errors( mixed $result, WP_REST_Request $request, string $route, array $handler ): mixed {
	if ( null !== $result || ! preg_match( '#^/(flyleaf/|wp/v2/posts)#', $route ) ) {
		return $result;
	}

	try {
		// Given null, core would call the route a second time.
		return call_user_func( $handler['callback'], $request ) ?? rest_ensure_response( null );
	} catch ( Database_Error $error ) {
		return $error->to_wp_error();
	}
}

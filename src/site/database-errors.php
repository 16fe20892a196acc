<?php
/**
 * Ends a request with an error when one of the theme's queries fails. An empty list would be a wrong answer, and caches would keep it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use Flyleaf\Shared\Database_Error;
use Throwable;
use WP_REST_Request;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\skip_page_cache;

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

	// Given null, core would call the route a second time.
	$respond = fn(): mixed => call_user_func( $handler['callback'], $request ) ?? rest_ensure_response( null );

	try {
		// The Library's list is a query of core's, which would answer a failure with no reviews.
		return $request['library'] ? check_queries( $respond ) : $respond();
	} catch ( Database_Error $error ) {
		return $error->to_wp_error();
	}
}

/**
 * Catches those errors in every other request. Any other exception goes where it went before.
 */
function handle_uncaught_database_errors(): void {
	$previous = set_exception_handler(
		static function ( Throwable $error ) use ( &$previous ): void {
			if ( $error instanceof Database_Error ) {
				show_database_error( $error );
			} elseif ( $previous ) {
				$previous( $error );
			} else {
				throw $error;
			}
		}
	);
}

/**
 * Ends the request with a page that no cache keeps, and that search engines come back for.
 */
function show_database_error( Database_Error $error ): void {
	skip_page_cache();
	$message = current_user_can( 'manage_options' )
		? $error->to_wp_error()->get_error_message()
		: __( 'This page could not be loaded just now. Try again in a moment.', 'flyleaf' );

	wp_die( esc_html( $message ), esc_html__( 'Try again in a moment', 'flyleaf' ), array( 'response' => 503 ) );
}

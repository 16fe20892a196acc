<?php
/**
 * Registers the theme's REST routes.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use Closure;

/**
 * Registers one method of a route under `flyleaf/v1`.
 *
 * @param non-falsy-string     $path        The route's pattern.
 * @param string|Closure       $permission  A capability, or a permission callback.
 * @param array<string, mixed> $args        The parameters' schemas.
 * @param bool                 $allow_batch Whether it works in `/batch/v1`.
 */
function register_endpoint(
	string $method,
	string $path,
	string|Closure $permission,
	Closure $callback,
	array $args = array(),
	bool $allow_batch = false
): void {
	$endpoint = array(
		'methods'             => $method,
		'permission_callback' => is_string( $permission ) ? fn() => current_user_can( $permission ) : $permission,
		'callback'            => $callback,
		'args'                => $args,
		'allow_batch'         => array( 'v1' => $allow_batch ),
	);

	register_rest_route( 'flyleaf/v1', $path, array( $endpoint ) );
}

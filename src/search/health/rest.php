<?php
/**
 * The REST route through which a browser drives the build.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Health;

/**
 * Registers the route.
 */
function register_route(): void {
	register_rest_route(
		'flyleaf/v1',
		'/search-index',
		array(
			array(
				'methods'             => 'GET',
				'permission_callback' => __NAMESPACE__ . '\can_manage_index',
				'callback'            => fn() => rest_progress(),
			),
			array(
				'methods'             => 'POST',
				'permission_callback' => __NAMESPACE__ . '\can_manage_index',
				'callback'            => fn() => advance_build( STEP_SECONDS ) ?? rest_progress(),
			),
		)
	);
}

/**
 * Returns the route's response.
 *
 * @return array<string, bool|int|string>
 */
function rest_progress(): array {
	$progress = progress();

	return $progress + array( 'description' => describe_progress( $progress ) );
}

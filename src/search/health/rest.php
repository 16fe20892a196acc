<?php
/**
 * The REST route through which a browser drives the build.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Health;

use Flyleaf\Search\Index\State;
use WP_Error;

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
				'callback'            => fn() => rest_progress( State::read() ),
			),
			array(
				'methods'             => 'POST',
				'permission_callback' => __NAMESPACE__ . '\can_manage_index',
				'callback'            => fn() => rest_progress( run_build_step( STEP_SECONDS ) ),
			),
		)
	);
}

/**
 * Returns the route's response.
 *
 * @param State|WP_Error $state The index's state, or why it could not be built.
 * @return array<string, bool|int|string>|WP_Error
 */
function rest_progress( State|WP_Error $state ): array|WP_Error {
	if ( $state instanceof WP_Error ) {
		return $state;
	}

	$progress = progress( $state );

	return $progress + array( 'description' => describe_progress( $progress ) );
}

<?php
/**
 * Spares a fragment the second look-up of its template. upcoming_template() makes the first.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant\Fragment;

use function Flyleaf\Shared\request_cache_key;

use const Flyleaf\Shared\REQUEST_CACHE;

/**
 * Keeps the templates that a look-up found, until the request ends.
 *
 * @param array<string, mixed> $query The look-up's arguments.
 */
function record_templates( mixed $templates, array $query, string $type ): mixed {
	wp_cache_set( templates_key( $query, $type ), $templates, REQUEST_CACHE );

	return $templates;
}

/**
 * Answers a look-up that has been made already.
 *
 * @param mixed                $templates A plugin's answer, or null.
 * @param array<string, mixed> $query     The look-up's arguments.
 */
function reuse_templates( mixed $templates, array $query, string $type ): mixed {
	$recorded = wp_cache_get( templates_key( $query, $type ), REQUEST_CACHE );

	return $templates ?? ( is_array( $recorded ) ? $recorded : null );
}

/**
 * Names a look-up. Core adds `slug__not_in` itself, between the two filters.
 *
 * @param array<string, mixed> $query The look-up's arguments.
 */
function templates_key( array $query, string $type ): string {
	unset( $query['slug__not_in'] );

	return request_cache_key( array( $type, $query ) );
}

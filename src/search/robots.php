<?php
/**
 * Keeps the endless combinations of a loop's parameters out of search engines.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

/**
 * Adds `noindex` to the robots tag of a narrowed URL.
 *
 * @param array<string, bool|string> $robots The directives.
 * @return array<string, bool|string>
 */
function add_robots_noindex( array $robots ): array {
	return is_narrowed_url() ? wp_robots_no_robots( $robots ) : $robots;
}

/**
 * Sends `noindex` as a header too, in case a plugin replaces the robots tag.
 *
 * @param array<string, string> $headers The response's headers.
 * @return array<string, string>
 */
function add_robots_header( array $headers ): array {
	$others = $headers['X-Robots-Tag'] ?? '';

	return is_narrowed_url() && ! str_contains( $others, 'noindex' ) ? array( 'X-Robots-Tag' => rtrim( "noindex, $others", ', ' ) ) + $headers : $headers;
}

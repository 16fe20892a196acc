<?php
/**
 * Keeps the endless combinations of a loop's parameters out of search engines.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

/**
 * Adds `noindex` to a URL that searches, filters or sorts any loop. Paging alone does not.
 *
 * @param array<string, bool|string> $robots The directives.
 * @return array<string, bool|string>
 */
function keep_narrowed_urls_unindexed( array $robots ): array {
	$filters = implode( '|', array( 'rating', 'author', 'series', 'sort', ...Criteria::TAXONOMIES ) );

	return preg_grep( "/^(?:instant-search(?:-\d+)?|query-(?:\d+-)?(?:$filters))$/D", array_keys( request_params() ) ) ? wp_robots_no_robots( $robots ) : $robots;
}

<?php
/**
 * Stops page caches from serving one visitor's results to everyone.
 *
 * Caches ignore some query strings, by rules that the theme cannot know. Nearly all of them respect `DONOTCACHEPAGE`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use function Flyleaf\Shared\request_params;
use function Flyleaf\Shared\skip_page_cache;

/**
 * The parameters that page a loop or an index, or ask for a fragment.
 */
const VIEW_PARAM = '/^(?:query-(?:\d+-)?page|index-(?:title|author|series)(?:-page)?|flyleaf-fragment)$/D';

/**
 * Keeps a page out of caches when the theme's parameters, or a search, change what it shows.
 *
 * @param mixed $should_parse Passed on.
 */
function skip_cache_for_views( mixed $should_parse ): mixed {
	if ( is_narrowed_url() || isset( request_params()['s'] ) || preg_grep( VIEW_PARAM, array_keys( request_params() ) ) ) {
		skip_page_cache();
	}

	return $should_parse;
}

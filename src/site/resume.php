<?php
/**
 * Recovers once an unmet requirement is fixed.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Browse\clear_cache;
use function Flyleaf\Search\Index\restart_build;

/**
 * Clears the caches and the search index, because posts may have changed while the theme was paused.
 */
function resume(): void {
	if ( get_theme_mod( PAUSED ) ) {
		remove_theme_mod( PAUSED );
		clear_cache();
		restart_build();
	}
}

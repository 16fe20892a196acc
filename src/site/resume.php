<?php
/**
 * Catches up after a time when a requirement was unmet.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Browse\clear_cache;
use function Flyleaf\Search\Index\restart_build;

/**
 * Drops what was derived from the posts, which may have changed meanwhile.
 */
function resume(): void {
	if ( get_theme_mod( PAUSED ) ) {
		remove_theme_mod( PAUSED );
		clear_cache();
		restart_build();
	}
}

<?php
/**
 * Catches up after a time when a requirement was unmet.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Browse\forget;
use function Flyleaf\Search\Index\start_over;

/**
 * Drops what was derived from the posts, which may have changed meanwhile.
 */
function resume(): void {
	if ( get_theme_mod( PAUSED ) ) {
		remove_theme_mod( PAUSED );
		forget();
		start_over();
	}
}

<?php
/**
 * Recovers once an unmet requirement is fixed.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Book\Names\uninstall as uninstall_names;
use function Flyleaf\Shared\start_jobs;

/**
 * Resets the caches and all derived data, because posts may have changed while the theme was paused.
 */
function resume(): void {
	if ( get_theme_mod( PAUSED ) ) {
		remove_theme_mod( PAUSED );
		start_jobs();
		uninstall_names();
	}
}

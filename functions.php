<?php
/**
 * Loads the features. docs/developers/architecture.md has a map of them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf;

// Nothing below this check need even parse on a site that fails it.
require_once __DIR__ . '/src/site/requirements.php';
if ( Site\unmet_requirements() ) {
	Site\pause();
	return;
}

require_once __DIR__ . '/src/shared/load.php';
require_once __DIR__ . '/src/book/bootstrap.php';
require_once __DIR__ . '/src/query/bootstrap.php';
require_once __DIR__ . '/src/attachment/bootstrap.php';
require_once __DIR__ . '/src/sharing/bootstrap.php';
require_once __DIR__ . '/src/search/bootstrap.php';
require_once __DIR__ . '/src/browse/bootstrap.php';
require_once __DIR__ . '/src/library/bootstrap.php';
require_once __DIR__ . '/src/import/bootstrap.php';
require_once __DIR__ . '/src/lookup/bootstrap.php';
require_once __DIR__ . '/src/adopt/bootstrap.php';
require_once __DIR__ . '/src/compat/bootstrap.php';
require_once __DIR__ . '/src/site/bootstrap.php';

<?php
/**
 * Loads the features. Each one lists its hooks in its bootstrap.php.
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

require_once __DIR__ . '/src/assets.php';
require_once __DIR__ . '/src/book/bootstrap.php';
require_once __DIR__ . '/src/query/bootstrap.php';
require_once __DIR__ . '/src/search/bootstrap.php';
require_once __DIR__ . '/src/browse/bootstrap.php';
require_once __DIR__ . '/src/library/bootstrap.php';
require_once __DIR__ . '/src/attachment/bootstrap.php';
require_once __DIR__ . '/src/compat/bootstrap.php';
require_once __DIR__ . '/src/site/bootstrap.php';

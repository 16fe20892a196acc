<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/api.php';
require_once __DIR__ . '/book-filters.php';
require_once __DIR__ . '/book-sql.php';
require_once __DIR__ . '/editor.php';
require_once __DIR__ . '/name-links.php';
require_once __DIR__ . '/periods.php';
require_once __DIR__ . '/post-ids.php';
require_once __DIR__ . '/readable.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/archives/main-query.php';
require_once __DIR__ . '/archives/summary.php';
require_once __DIR__ . '/archives/templates.php';
require_once __DIR__ . '/loops/main-query.php';
require_once __DIR__ . '/loops/per-page.php';
require_once __DIR__ . '/loops/queries.php';
require_once __DIR__ . '/loops/rendering.php';
require_once __DIR__ . '/loops/shortcodes.php';
require_once __DIR__ . '/loops/sorted-shelves.php';
require_once __DIR__ . '/loops/template.php';
require_once __DIR__ . '/loops/urls.php';
require_once __DIR__ . '/presets/loop.php';
require_once __DIR__ . '/presets/related.php';
require_once __DIR__ . '/presets/rest.php';
require_once __DIR__ . '/presets/shipped.php';

<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/page.php';
require_once __DIR__ . '/save-hooks.php';
require_once __DIR__ . '/saved-views.php';
require_once __DIR__ . '/listing/covers.php';
require_once __DIR__ . '/listing/filters.php';
require_once __DIR__ . '/listing/query.php';
require_once __DIR__ . '/pages/content.php';
require_once __DIR__ . '/pages/menu.php';
require_once __DIR__ . '/pages/pages.php';
require_once __DIR__ . '/rest/posts.php';
require_once __DIR__ . '/rest/restore.php';
require_once __DIR__ . '/rest/terms.php';
require_once __DIR__ . '/terms/assign.php';
require_once __DIR__ . '/terms/list.php';
require_once __DIR__ . '/terms/old-shelves.php';
require_once __DIR__ . '/terms/shelves.php';
require_once __DIR__ . '/terms/undo.php';

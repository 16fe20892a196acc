<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/build-notice.php';
require_once __DIR__ . '/classic-content.php';
require_once __DIR__ . '/comments.php';
require_once __DIR__ . '/first-run.php';
require_once __DIR__ . '/modules.php';
require_once __DIR__ . '/page-list.php';
require_once __DIR__ . '/resume.php';
require_once __DIR__ . '/styles.php';
require_once __DIR__ . '/translations.php';
require_once __DIR__ . '/uncategorized.php';
require_once __DIR__ . '/untitled.php';

<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/classic-content.php';
require_once __DIR__ . '/core-blocks.php';
require_once __DIR__ . '/database-errors.php';
require_once __DIR__ . '/logo.php';
require_once __DIR__ . '/modules.php';
require_once __DIR__ . '/navigation.php';
require_once __DIR__ . '/notices.php';
require_once __DIR__ . '/patterns.php';
require_once __DIR__ . '/styles.php';
require_once __DIR__ . '/translations.php';
require_once __DIR__ . '/unfilled-blocks.php';

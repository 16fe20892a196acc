<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/details.php';
require_once __DIR__ . '/file.php';
require_once __DIR__ . '/locked.php';
require_once __DIR__ . '/page.php';
require_once __DIR__ . '/parent.php';
require_once __DIR__ . '/partials.php';
require_once __DIR__ . '/setting.php';

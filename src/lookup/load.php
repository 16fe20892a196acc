<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/announce.php';
require_once __DIR__ . '/client.php';
require_once __DIR__ . '/editor.php';
require_once __DIR__ . '/fill.php';
require_once __DIR__ . '/record.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/save-cover.php';
require_once __DIR__ . '/turns.php';

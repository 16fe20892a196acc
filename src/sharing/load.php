<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/descriptions.php';
require_once __DIR__ . '/excerpts.php';
require_once __DIR__ . '/head-descriptions.php';
require_once __DIR__ . '/structured-data.php';

<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/screen/answer.php';
require_once __DIR__ . '/screen/filters.php';
require_once __DIR__ . '/screen/page.php';
require_once __DIR__ . '/screen/params.php';
require_once __DIR__ . '/screen/restore.php';
require_once __DIR__ . '/screen/rows.php';
require_once __DIR__ . '/screen/searching.php';
require_once __DIR__ . '/screen/sorting.php';

<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/blocks.php';
require_once __DIR__ . '/names.php';
require_once __DIR__ . '/pages.php';
require_once __DIR__ . '/purge.php';
require_once __DIR__ . '/index/entries.php';
require_once __DIR__ . '/index/grouping.php';
require_once __DIR__ . '/index/letters.php';
require_once __DIR__ . '/index/navigation.php';
require_once __DIR__ . '/index/render.php';
require_once __DIR__ . '/reading-list/books.php';
require_once __DIR__ . '/reading-list/render.php';
require_once __DIR__ . '/statistics/bars.php';
require_once __DIR__ . '/statistics/charts.php';
require_once __DIR__ . '/statistics/figures.php';
require_once __DIR__ . '/statistics/render.php';
require_once __DIR__ . '/statistics/totals.php';

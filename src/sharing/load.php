<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/descriptions.php';
require_once __DIR__ . '/excerpts.php';
require_once __DIR__ . '/feed-spoilers.php';
require_once __DIR__ . '/feeds.php';
require_once __DIR__ . '/head.php';
require_once __DIR__ . '/head-descriptions.php';
require_once __DIR__ . '/link-preview.php';
require_once __DIR__ . '/open-graph.php';
require_once __DIR__ . '/plain-blocks.php';
require_once __DIR__ . '/shared-review.php';
require_once __DIR__ . '/structured-data.php';
require_once __DIR__ . '/summaries.php';

<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/batch.php';
require_once __DIR__ . '/candidates.php';
require_once __DIR__ . '/guid.php';
require_once __DIR__ . '/history.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/save.php';
require_once __DIR__ . '/schema.php';
require_once __DIR__ . '/terms.php';
require_once __DIR__ . '/text.php';
require_once __DIR__ . '/export/columns.php';
require_once __DIR__ . '/export/csv.php';
require_once __DIR__ . '/export/download.php';

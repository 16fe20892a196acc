<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/assets.php';
require_once __DIR__ . '/autoload.php';
require_once __DIR__ . '/batch.php';
require_once __DIR__ . '/block-template.php';
require_once __DIR__ . '/cache.php';
require_once __DIR__ . '/charsets.php';
require_once __DIR__ . '/database.php';
require_once __DIR__ . '/jobs.php';
require_once __DIR__ . '/lock.php';
require_once __DIR__ . '/parsed-blocks.php';
require_once __DIR__ . '/posts.php';
require_once __DIR__ . '/request.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/runner.php';
require_once __DIR__ . '/sql.php';
require_once __DIR__ . '/terms.php';
require_once __DIR__ . '/text/direction.php';
require_once __DIR__ . '/text/fold.php';
require_once __DIR__ . '/text/html.php';
require_once __DIR__ . '/text/letter-case.php';
require_once __DIR__ . '/text/sort-keys.php';
require_once __DIR__ . '/text/words.php';

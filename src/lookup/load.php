<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/assets.php';
require_once __DIR__ . '/posts.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/run/matching.php';
require_once __DIR__ . '/run/queues.php';
require_once __DIR__ . '/run/rest.php';
require_once __DIR__ . '/run/steps.php';
require_once __DIR__ . '/save-cover.php';
require_once __DIR__ . '/service/client.php';
require_once __DIR__ . '/service/rate-limiter.php';
require_once __DIR__ . '/service/record.php';
require_once __DIR__ . '/service/search.php';

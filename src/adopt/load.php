<?php
/**
 * Loads the feature's functions.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

require_once __DIR__ . '/assets.php';
require_once __DIR__ . '/permissions.php';
require_once __DIR__ . '/redirects.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/save/batch.php';
require_once __DIR__ . '/save/genres.php';
require_once __DIR__ . '/save/post-type.php';
require_once __DIR__ . '/save/post.php';
require_once __DIR__ . '/scan/mapping.php';
require_once __DIR__ . '/scan/scan.php';
require_once __DIR__ . '/text/details.php';
require_once __DIR__ . '/text/post.php';
require_once __DIR__ . '/text/stars.php';
require_once __DIR__ . '/text/title.php';
require_once __DIR__ . '/values/names.php';
require_once __DIR__ . '/values/ratings.php';
require_once __DIR__ . '/values/read.php';

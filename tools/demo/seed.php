<?php
/**
 * Fills a local site with the demo content. Load WordPress, with Flyleaf active, before this file.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

require_once __DIR__ . '/blocks.php';
require_once __DIR__ . '/media/picture.php';
require_once __DIR__ . '/media/video.php';
require_once __DIR__ . '/media/audio.php';
require_once __DIR__ . '/media/guide.php';
require_once __DIR__ . '/attachments.php';
require_once __DIR__ . '/pages.php';
require_once __DIR__ . '/content.php';

seed();

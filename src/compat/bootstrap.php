<?php
/**
 * Other plugins: one file for each that needs its own code. A file's hooks do nothing while its plugin is off.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat;

require_once __DIR__ . '/activitypub.php';
require_once __DIR__ . '/book-review.php';
require_once __DIR__ . '/book-review-block.php';
require_once __DIR__ . '/duplicate-post.php';
require_once __DIR__ . '/elasticpress.php';
require_once __DIR__ . '/hyperdb.php';
require_once __DIR__ . '/jetpack.php';
require_once __DIR__ . '/members.php';
require_once __DIR__ . '/page-caches.php';
require_once __DIR__ . '/polylang.php';
require_once __DIR__ . '/rank-math.php';
require_once __DIR__ . '/recencio.php';
require_once __DIR__ . '/relevanssi.php';
require_once __DIR__ . '/seo-framework.php';
require_once __DIR__ . '/tutorial.php';
require_once __DIR__ . '/wp-review.php';
require_once __DIR__ . '/yoast-seo.php';

/**
 * Adds a plugin to what adoption reads.
 *
 * @param callable(): \Flyleaf\Adopt\Source $describe Describes it. Most requests never ask.
 */
function add_source( callable $describe, int $priority = 10 ): void {
	add_filter( 'flyleaf_adoption_sources', fn( array $sources ) => array( ...$sources, $describe() ), $priority );
}

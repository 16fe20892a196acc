<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/audiobooks.php';
require_once __DIR__ . '/authors.php';
require_once __DIR__ . '/changes.php';
require_once __DIR__ . '/cover-image.php';
require_once __DIR__ . '/dates-read.php';
require_once __DIR__ . '/editor.php';
require_once __DIR__ . '/fields.php';
require_once __DIR__ . '/format.php';
require_once __DIR__ . '/genres.php';
require_once __DIR__ . '/isbn.php';
require_once __DIR__ . '/review.php';
require_once __DIR__ . '/sql.php';
require_once __DIR__ . '/status.php';
require_once __DIR__ . '/titles.php';
require_once __DIR__ . '/values.php';
require_once __DIR__ . '/blocks/bindings.php';
require_once __DIR__ . '/blocks/card.php';
require_once __DIR__ . '/blocks/conditions.php';
require_once __DIR__ . '/blocks/cover.php';
require_once __DIR__ . '/blocks/empty-blocks.php';
require_once __DIR__ . '/blocks/post-titles.php';
require_once __DIR__ . '/blocks/public-text.php';
require_once __DIR__ . '/blocks/spoilers.php';
require_once __DIR__ . '/blocks/style-variation-cache.php';
require_once __DIR__ . '/blocks/synced-patterns.php';
require_once __DIR__ . '/blocks/tile.php';
require_once __DIR__ . '/blocks/unwritten.php';
require_once __DIR__ . '/book-block/block.php';
require_once __DIR__ . '/book-block/copies.php';
require_once __DIR__ . '/editor/card-preview.php';
require_once __DIR__ . '/symbol-setting/setting.php';

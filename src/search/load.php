<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/api.php';
require_once __DIR__ . '/editor.php';
require_once __DIR__ . '/page-cache.php';
require_once __DIR__ . '/robots.php';
require_once __DIR__ . '/tracking.php';
require_once __DIR__ . '/urls.php';
require_once __DIR__ . '/filters/announcement.php';
require_once __DIR__ . '/filters/choice-names.php';
require_once __DIR__ . '/filters/empty-notice.php';
require_once __DIR__ . '/filters/markup.php';
require_once __DIR__ . '/filters/register.php';
require_once __DIR__ . '/filters/active-filters/render.php';
require_once __DIR__ . '/filters/rating-filter/render.php';
require_once __DIR__ . '/filters/sort/render.php';
require_once __DIR__ . '/filters/status-filter/render.php';
require_once __DIR__ . '/filters/term-filter/render.php';
require_once __DIR__ . '/filters/term-filter/terms.php';
require_once __DIR__ . '/health/form.php';
require_once __DIR__ . '/health/notice.php';
require_once __DIR__ . '/health/progress.php';
require_once __DIR__ . '/health/site-health.php';
require_once __DIR__ . '/index/building.php';
require_once __DIR__ . '/index/correcting.php';
require_once __DIR__ . '/index/entries.php';
require_once __DIR__ . '/index/find-word.php';
require_once __DIR__ . '/index/reading.php';
require_once __DIR__ . '/index/scores.php';
require_once __DIR__ . '/index/searching.php';
require_once __DIR__ . '/index/spelling.php';
require_once __DIR__ . '/index/table.php';
require_once __DIR__ . '/index/titles.php';
require_once __DIR__ . '/index/updating.php';
require_once __DIR__ . '/index/writing.php';
require_once __DIR__ . '/instant/directives.php';
require_once __DIR__ . '/instant/reloading.php';
require_once __DIR__ . '/instant/search-box.php';
require_once __DIR__ . '/instant/status.php';
require_once __DIR__ . '/instant/fragment/document.php';
require_once __DIR__ . '/instant/fragment/preload.php';
require_once __DIR__ . '/instant/fragment/request.php';
require_once __DIR__ . '/instant/fragment/templates.php';
require_once __DIR__ . '/results/conditions.php';
require_once __DIR__ . '/results/engines.php';
require_once __DIR__ . '/results/highlight.php';
require_once __DIR__ . '/results/matching.php';
require_once __DIR__ . '/results/plain-search.php';
require_once __DIR__ . '/results/queries.php';
require_once __DIR__ . '/results/query-handler.php';
require_once __DIR__ . '/suggest/catalogue.php';
require_once __DIR__ . '/suggest/catalogue-cache.php';
require_once __DIR__ . '/suggest/responses.php';
require_once __DIR__ . '/suggest/search-box.php';
require_once __DIR__ . '/text/edit-distance.php';
require_once __DIR__ . '/text/locate.php';
require_once __DIR__ . '/text/terms.php';
require_once __DIR__ . '/text/vocabulary.php';

<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once __DIR__ . '/assets.php';
require_once __DIR__ . '/batch.php';
require_once __DIR__ . '/history.php';
require_once __DIR__ . '/identifiers.php';
require_once __DIR__ . '/ids.php';
require_once __DIR__ . '/rest.php';
require_once __DIR__ . '/schema.php';
require_once __DIR__ . '/sql.php';
require_once __DIR__ . '/export/columns.php';
require_once __DIR__ . '/export/download.php';
require_once __DIR__ . '/export/references.php';
require_once __DIR__ . '/matching/candidates.php';
require_once __DIR__ . '/migration/did-not-finish.php';
require_once __DIR__ . '/save/post.php';
require_once __DIR__ . '/save/reading.php';
require_once __DIR__ . '/save/stand-ins.php';
require_once __DIR__ . '/save/terms.php';

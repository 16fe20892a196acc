<?php
/**
 * Loads the feature's functions. Classes are autoloaded.
 *
 * @package Flyleaf
 */

require_once __DIR__ . '/descriptions.php';
require_once __DIR__ . '/excerpts.php';
require_once __DIR__ . '/head-descriptions.php';
require_once __DIR__ . '/structured-data.php';

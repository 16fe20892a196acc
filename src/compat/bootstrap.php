<?php
/**
 * Other plugins: one file for each that Flyleaf must name. A file's hooks do nothing while its plugin is off.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat;

foreach ( (array) glob( __DIR__ . '/*.php' ) as $flyleaf_file ) {
	require_once $flyleaf_file;
}

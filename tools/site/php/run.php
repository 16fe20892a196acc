<?php
/**
 * Runs a file inside a site, as the administrator: php run.php FOLDER FILE [ARGUMENT...]
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

// On a terminal an error belongs on the screen, as well as in the log.
define( 'WP_DEBUG_DISPLAY', true );

require $argv[1] . '/wp-load.php';

wp_set_current_user( 1 );

( static function ( string $file, string ...$args ): void {
	require $file;
} )( ...array_slice( $argv, 2 ) );

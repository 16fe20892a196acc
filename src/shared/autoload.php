<?php
/**
 * Loads `Flyleaf\Search\Index\Queue` from `src/search/index/class-queue.php`, and every other class likewise.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

spl_autoload_register(
	static function ( string $name ): void {
		if ( preg_match( '/^Flyleaf\\\\(.+)\\\\(\w+)$/D', $name, $parts ) ) {
			$path = dirname( __DIR__ ) . '/' . strtolower( strtr( "$parts[1]/class-$parts[2].php", '\\_', '/-' ) );
			if ( is_readable( $path ) ) {
				require $path;
			}
		}
	}
);

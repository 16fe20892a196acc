<?php
/**
 * Finds the theme's hooks, so that a measurement can do without them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

/**
 * The hooks whose callbacks are defined in a folder or a file of the theme.
 *
 * @param string $source Such as `src/search`.
 * @return array[] Each is the arguments of add_filter().
 */
function hooks_from( string $source ): array {
	$path  = realpath( get_theme_file_path( $source ) );
	$found = array();

	foreach ( $GLOBALS['wp_filter'] as $name => $hook ) {
		foreach ( $hook->callbacks as $priority => $callbacks ) {
			foreach ( $callbacks as $entry ) {
				$callback = $entry['function'];
				if ( is_string( $callback ) && ! str_starts_with( $callback, 'Flyleaf' ) ) {
					continue;
				}
				if ( is_callable( $callback ) && str_starts_with( (string) ( new \ReflectionFunction( $callback( ... ) ) )->getFileName(), $path ) ) {
					$found[] = array( $name, $callback, $priority, $entry['accepted_args'] );
				}
			}
		}
	}

	return $found;
}

/**
 * Removes hooks.
 *
 * @param array[] $hooks From hooks_from().
 */
function remove_hooks( array $hooks ): void {
	foreach ( $hooks as list( $name, $callback, $priority ) ) {
		remove_filter( $name, $callback, $priority );
	}
}

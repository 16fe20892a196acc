<?php
/**
 * The query feature's public functions.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf;

/**
 * Offers a preset in every Query Loop. Call it on `init`. A name that is taken replaces the earlier preset.
 *
 * @param string   $name     Lower-case letters, digits, hyphens, underscores and slashes. Loops store it.
 * @param string   $label    Its name in the editor.
 * @param callable $callback Gets the query's arguments and a context (`post_id`, `is_rest`, `per_page`, `page`), and returns the arguments.
 */
function register_query_preset( string $name, string $label, callable $callback ): void {
	if ( ! preg_match( '~^[a-z0-9][a-z0-9_/-]*$~D', $name ) ) {
		/* translators: %s: A preset's name. */
		$message = __( 'The preset “%s” needs a name of lower-case letters, digits, hyphens, underscores and slashes.', 'flyleaf' );
		_doing_it_wrong( __FUNCTION__, esc_html( sprintf( $message, $name ) ), '' );
		return;
	}

	Query\Presets\Preset::register( $name, $label, $callback( ... ) );
}

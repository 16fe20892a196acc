<?php
/**
 * A stand-in for ActivityPub's choice of a transformer.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Activitypub\Transformer; // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The plugin's namespace.

/**
 * Lets a filter choose the transformer.
 */
class Factory {

	/**
	 * An object that holds what will be federated.
	 *
	 * @param object $item A post.
	 */
	public static function get_transformer( object $item ): object {
		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The plugin's hook.
		return apply_filters( 'activitypub_transformer', null, $item, get_class( $item ) ) ?? (object) array( 'item' => $item );
	}
}

<?php
/**
 * Keeps what is worked out from every review between requests, with or without an object cache.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use WP_Post;

use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Shared\use_primary_database;

/**
 * The option that holds a token for the reviews as they are now. A change deletes it.
 */
const VERSION_OPTION = 'flyleaf_browse_version';

/**
 * Does some work once, until a review changes.
 *
 * @template T
 * @param string        $name    Names the transient, of which each language has one.
 * @param callable(): T $work    Does the work.
 * @param array<mixed>  $depends What else the result depends on.
 * @return T
 */
function keep( string $name, callable $work, array $depends = array() ): mixed {
	$version = get_option( VERSION_OPTION );
	if ( ! $version ) {
		$version = wp_generate_uuid4();
		update_option( VERSION_OPTION, $version, false );
	}

	// Taken before the work, so that a change made meanwhile outdates the result.
	$stamp     = array( $version, md5( reviews_sql() ), $depends );
	$transient = "flyleaf_browse_{$name}_" . get_locale();
	$kept      = get_transient( $transient );
	if ( is_array( $kept ) && ( $kept['stamp'] ?? null ) === $stamp ) {
		return $kept['value'];
	}

	use_primary_database();
	$value = $work();
	set_transient( $transient, compact( 'stamp', 'value' ), DAY_IN_SECONDS );

	return $value;
}

/**
 * Outdates all that was kept.
 */
function forget(): void {
	delete_option( VERSION_OPTION );
}

/**
 * Something changed. However many changes a request makes, they cost a few queries in all.
 */
function on_change(): void {
	if ( get_option( VERSION_OPTION ) ) {
		forget();
	}

	// Another request may keep a result before this one has made its last change.
	add_action( 'shutdown', __NAMESPACE__ . '\forget', PHP_INT_MAX );
}

/**
 * A post was saved or deleted.
 *
 * @param mixed $post_id The post's id.
 * @param mixed $post    The post.
 */
function on_post_change( mixed $post_id, mixed $post = null ): void {
	if ( ! $post instanceof WP_Post || 'post' === $post->post_type ) {
		on_change();
	}
}

/**
 * Some post meta was added, changed or deleted.
 *
 * @param mixed $meta_id  Its id or ids.
 * @param mixed $post_id  Its post.
 * @param mixed $meta_key Its key.
 */
function on_meta_change( mixed $meta_id, mixed $post_id, mixed $meta_key ): void {
	if ( field_for_meta_key( $meta_key ) ) {
		on_change();
	}
}

<?php
/**
 * Keeps what is worked out from every review between requests, with or without an object cache.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use Flyleaf\Book\Change;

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
 * Clears the cache after a change to a post. However many changes a request makes, this costs a few queries in all.
 *
 * @param Change $change The change.
 */
function on_change( Change $change ): void {
	if ( 'post' !== ( $change->post_type ?? 'post' ) ) {
		return;
	}

	if ( get_option( VERSION_OPTION ) ) {
		forget();
	}

	// Again at the end, as another request may cache a result before this one has made its last change.
	add_action( 'shutdown', __NAMESPACE__ . '\forget', PHP_INT_MAX );
}

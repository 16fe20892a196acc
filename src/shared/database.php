<?php
/**
 * Helpers for code that reads posts with its own SQL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * The condition that a post is published.
 *
 * @param int[]|null $ids The posts to consider, at least one, or null for all.
 */
function published_sql( ?array $ids = null ): string {
	global $wpdb;

	$statuses = implode( "','", array_map( 'sanitize_key', get_post_stati( array( 'public' => true ) ) ) );

	return "$wpdb->posts.post_status IN ( '$statuses' )" . ( null === $ids ? '' : " AND $wpdb->posts.ID IN ( " . implode( ',', array_map( 'intval', $ids ) ) . ' )' );
}

/**
 * Asks that reads go to the primary database from here on, because what is read will be stored.
 */
function use_primary_database(): void {
	/**
	 * Fires before the theme reads posts to build its index or its figures. A replica that lags would make those stale.
	 */
	do_action( 'flyleaf_use_primary_database' );
}

/**
 * An option as it is stored now, still serialised. Another process may have changed it since this request cached it.
 */
function uncached_option( string $name ): string {
	global $wpdb;

	// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- Avoiding the cache is the point.
	return (string) $wpdb->get_var( $wpdb->prepare( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", $name ) );
}

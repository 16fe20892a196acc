<?php
/**
 * HyperDB reads a table from a replica unless the request has written to it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\HyperDB;

add_action( 'flyleaf_use_primary_database', __NAMESPACE__ . '\use_primary' );

/**
 * Sends the rest of the request's reads to the primary.
 */
function use_primary(): void {
	global $wpdb;

	if ( is_object( $wpdb ) && method_exists( $wpdb, 'send_reads_to_masters' ) ) {
		$wpdb->send_reads_to_masters();
	}
}

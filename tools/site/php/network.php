<?php
/**
 * Does what Tools > Network Setup does, for a network of subdirectories.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once ABSPATH . 'wp-admin/includes/upgrade.php';

( static function (): void {
	global $wpdb;

	foreach ( $wpdb->tables( 'ms_global' ) as $name => $table ) {
		$wpdb->$name = $table;
	}
	install_network();

	list( $domain, $path ) = explode( '/', explode( '://', home_url( '/' ) )[1], 2 );

	$result = populate_network( 1, $domain, get_option( 'admin_email' ), 'Flyleaf', "/$path" );
	if ( is_wp_error( $result ) ) {
		throw new RuntimeException( esc_html( $result->get_error_message() ) );
	}
} )();

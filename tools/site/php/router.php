<?php
/**
 * Does for PHP's built-in server what WordPress's rewrite rules do for Apache.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

// phpcs:disable WordPress.Security.ValidatedSanitizedInput -- WordPress is not loaded yet.
$flyleaf_root = $_SERVER['DOCUMENT_ROOT'];
$flyleaf_path = explode( '?', $_SERVER['REQUEST_URI'] )[0];
// phpcs:enable

// Browsers ask for this at the root, where a subdirectory install has no WordPress to answer.
if ( '/favicon.ico' === $flyleaf_path && getenv( 'FLYLEAF_SITE_PATH' ) ) {
	http_response_code( 204 );
	exit;
}

if ( is_dir( $flyleaf_root . $flyleaf_path ) && ! str_ends_with( $flyleaf_path, '/' ) ) {
	header( 'Location: /' . ltrim( $flyleaf_path, '/' ) . '/' );
	exit;
}

if ( file_exists( $flyleaf_root . rawurldecode( $flyleaf_path ) ) ) {
	return false;
}

$flyleaf_index = getenv( 'FLYLEAF_SITE_PATH' ) . '/index.php';

$_SERVER['PHP_SELF']        = $flyleaf_index;
$_SERVER['SCRIPT_NAME']     = $flyleaf_index;
$_SERVER['SCRIPT_FILENAME'] = $flyleaf_root . $flyleaf_index;
unset( $_SERVER['PATH_INFO'] );

require $flyleaf_root . $flyleaf_index;

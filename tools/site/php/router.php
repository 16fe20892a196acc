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

$flyleaf_base  = (string) getenv( 'FLYLEAF_SITE_PATH' );
$flyleaf_index = "$flyleaf_base/index.php";

// The sites of a network share WordPress's files: /second/wp-admin/ is /wp-admin/.
if ( preg_match( '#^' . preg_quote( $flyleaf_base, '#' ) . '/[\w-]+(/wp-(?:(?:admin|content|includes)/.*|[\w-]+\.php))$#', $flyleaf_path, $flyleaf_match ) && ! str_contains( $flyleaf_path, '..' ) ) {
	$flyleaf_shared = $flyleaf_base . preg_replace( '#/$#', '/index.php', $flyleaf_match[1] );

	if ( is_file( $flyleaf_root . $flyleaf_shared ) ) {
		if ( ! str_ends_with( $flyleaf_shared, '.php' ) ) {
			header( "Location: $flyleaf_shared" );
			exit;
		}
		$flyleaf_index = $flyleaf_shared;
		chdir( dirname( $flyleaf_root . $flyleaf_shared ) );
	}
}

$_SERVER['PHP_SELF']        = $flyleaf_index;
$_SERVER['SCRIPT_NAME']     = $flyleaf_index;
$_SERVER['SCRIPT_FILENAME'] = $flyleaf_root . $flyleaf_index;
unset( $_SERVER['PATH_INFO'] );

require $flyleaf_root . $flyleaf_index;

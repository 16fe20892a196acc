<?php
/**
 * Makes the REST request in a JSON file, and writes the answer over it.
 * Printing the answer would mix it with any notice.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

/**
 * The file's path, from the command line.
 *
 * @var string[] $args
 */
( static function ( string $file ): void {
	$call    = wp_json_file_decode( $file );
	$request = new WP_REST_Request( $call->method, $call->route );

	if ( isset( $call->data ) ) {
		$request->set_header( 'Content-Type', 'application/json' );
		$request->set_body( (string) wp_json_encode( $call->data ) );
	}

	$response = rest_do_request( $request );
	$answer   = array(
		'status' => $response->get_status(),
		'body'   => $response->get_data(),
	);

	file_put_contents( $file, wp_json_encode( $answer ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A temporary file of the command's own.
} )( $args[0] );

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

	$answer = static function ( int $status, mixed $body ) use ( $file ): void {
		file_put_contents( $file, wp_json_encode( compact( 'status', 'body' ) ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A temporary file of the command's own.
	};

	// On the command line, core would print a web page and leave no answer.
	add_filter(
		'wp_die_handler',
		fn() => static function ( string|WP_Error $error ) use ( $answer ): void {
			$answer( 500, array( 'message' => is_wp_error( $error ) ? $error->get_error_message() : $error ) );
			exit;
		}
	);

	$response = rest_do_request( $request );
	$answer( $response->get_status(), $response->get_data() );
} )( $args[0] );

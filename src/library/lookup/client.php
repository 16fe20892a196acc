<?php
/**
 * Asks Open Library about ISBNs, and remembers its answers.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Lookup;

use WP_Error;

const CACHE_PREFIX    = 'flyleaf_lookup_isbn_';
const TIMEOUT_SECONDS = 10;

/**
 * Open Library answers an internal error as it does an unknown ISBN, so a miss is soon forgotten.
 */
const MISS_SECONDS = 2 * MINUTE_IN_SECONDS;

/**
 * Where the service is, without a trailing slash.
 *
 * @param string $service `books` or `covers`.
 */
function service_url( string $service ): string {
	$url = 'covers' === $service ? 'https://covers.openlibrary.org' : 'https://openlibrary.org';

	/**
	 * Filters an address of Open Library, to use a mirror or a mock.
	 *
	 * @param string $url     The address.
	 * @param string $service `books` or `covers`.
	 */
	return untrailingslashit( (string) apply_filters( 'flyleaf_open_library_url', $url, $service ) );
}

/**
 * Names the theme and the site, so that the service knows whom to contact.
 */
function user_agent(): string {
	return sprintf( 'Flyleaf/%s (WordPress theme; %s)', wp_get_theme()->get( 'Version' ), home_url( '/' ) );
}

/**
 * Finds books, with at most one request.
 *
 * @param string[] $isbns Valid ISBN-13s.
 * @return array<array<string, string|int|float>|WP_Error> For each ISBN, its values by field name or why there are none.
 */
function find_books( array $isbns ): array {
	$books = array();
	foreach ( $isbns as $isbn ) {
		$books[ $isbn ] = get_transient( CACHE_PREFIX . $isbn );
	}

	$unknown = array_map( 'strval', array_keys( $books, false, true ) );
	$records = $unknown ? request_records( $unknown ) : array();

	foreach ( $unknown as $isbn ) {
		if ( $records instanceof WP_Error ) {
			$books[ $isbn ] = $records;
			continue;
		}
		$books[ $isbn ] = read_record( $records[ "ISBN:$isbn" ] ?? null );
		set_transient( CACHE_PREFIX . $isbn, $books[ $isbn ], $books[ $isbn ] ? WEEK_IN_SECONDS : MISS_SECONDS );
	}

	$miss = new WP_Error( 'flyleaf_lookup_not_found', __( 'Open Library gave no details for this ISBN.', 'flyleaf' ), array( 'status' => 404 ) );

	return array_map( fn( $book ) => array() === $book ? $miss : $book, $books );
}

/**
 * Asks the service.
 *
 * @param string[] $isbns Valid ISBN-13s.
 * @return array<mixed>|WP_Error Its records, by `ISBN:` and number.
 */
function request_records( array $isbns ): array|WP_Error {
	$url      = service_url( 'books' ) . '/api/books?bibkeys=ISBN:' . implode( ',ISBN:', $isbns ) . '&jscmd=data&format=json';
	$options  = array(
		'timeout'             => TIMEOUT_SECONDS,
		'user-agent'          => user_agent(),
		'limit_response_size' => 4 * MB_IN_BYTES,
		// Following one would be a second request within the second.
		'redirection'         => 0,
	);
	$response = send_in_turn( fn() => wp_remote_get( $url, $options ) );
	if ( $response instanceof WP_Error ) {
		return $response;
	}

	$records = 200 === wp_remote_retrieve_response_code( $response ) ? json_decode( wp_remote_retrieve_body( $response ), true ) : null;
	if ( ! is_array( $records ) || ( $records && array_is_list( $records ) ) ) {
		return new WP_Error( 'flyleaf_lookup_malformed', __( 'Open Library sent an answer that could not be read. Try again later.', 'flyleaf' ), array( 'status' => 502 ) );
	}

	return $records;
}

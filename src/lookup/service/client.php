<?php
/**
 * The Open Library client: fetches books by ISBN and caches them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Service;

use WP_Error;

const CACHE_PREFIX    = 'flyleaf_lookup_isbn_';
const TIMEOUT_SECONDS = 10;

/**
 * Short, because for a single ISBN an internal error at Open Library looks the same as a miss.
 */
const MISS_CACHE_SECONDS = 2 * MINUTE_IN_SECONDS;

/**
 * The service's base URL, without a trailing slash.
 *
 * @param string $service `books` or `covers`.
 */
function service_url( string $service ): string {
	$url = 'covers' === $service ? 'https://covers.openlibrary.org' : 'https://openlibrary.org';

	/**
	 * Filters Open Library's base URL, to use a mirror or a mock.
	 *
	 * @param string $url     The address.
	 * @param string $service `books` or `covers`.
	 */
	return untrailingslashit( (string) apply_filters( 'flyleaf_open_library_url', $url, $service ) );
}

/**
 * Identifies the theme and the site, so that the service knows whom to contact.
 */
function user_agent(): string {
	return sprintf( 'Flyleaf/%s (WordPress theme; %s)', wp_get_theme()->get( 'Version' ), home_url( '/' ) );
}

/**
 * Finds books, with one request, or two if the first finds nothing for several ISBNs.
 *
 * @param string[] $isbns Valid ISBN-13s.
 * @return array<array<string, string|int|float>|WP_Error> For each ISBN, its values by field name or why there are none.
 */
function find_books( array $isbns ): array {
	$books = array();
	foreach ( $isbns as $isbn ) {
		$books[ $isbn ] = get_transient( CACHE_PREFIX . $isbn );
	}

	$uncached = array_map( 'strval', array_keys( $books, false, true ) );

	foreach ( $uncached ? request_books( $uncached ) : array() as $isbn => $book ) {
		$books[ $isbn ] = $book;
		if ( is_array( $book ) ) {
			set_transient( CACHE_PREFIX . $isbn, $book, $book ? WEEK_IN_SECONDS : MISS_CACHE_SECONDS );
		}
	}

	$miss = new WP_Error( 'flyleaf_lookup_not_found', __( 'Open Library gave no details for this ISBN.', 'flyleaf' ), array( 'status' => 404 ) );

	return array_map( fn( $book ) => array() === $book ? $miss : $book, $books );
}

/**
 * Fetches editions from the service.
 *
 * @param string[] $isbns Valid ISBN-13s.
 * @return array<array<string, string|int|float>|WP_Error> For each ISBN, its values (empty for a miss) or an error.
 */
function request_books( array $isbns ): array {
	$records = request_editions( $isbns );
	if ( $records instanceof WP_Error ) {
		return array_fill_keys( $isbns, $records );
	}
	if ( ! $records && count( $isbns ) > 1 ) {
		return confirm_misses( $isbns );
	}

	return array_combine( $isbns, array_map( fn( string $isbn ) => parse_record( $records[ "ISBN:$isbn" ] ?? null ), $isbns ) );
}

/**
 * Double-checks an empty response with the search API, because one error at Open Library empties a whole batch.
 *
 * @param string[] $isbns Valid ISBN-13s.
 * @return array<array{}|WP_Error> For each ISBN, no values if it is a miss, or else an error.
 */
function confirm_misses( array $isbns ): array {
	$docs = request_docs( isbn_query( $isbns ) . '&fields=isbn' );
	if ( $docs instanceof WP_Error ) {
		return array_fill_keys( $isbns, $docs );
	}

	$known  = array_merge( ...array_filter( array_column( $docs, 'isbn' ), 'is_array' ) );
	$failed = malformed_error( __( 'Open Library lists this book but sent no details. Try again later, or look it up by itself.', 'flyleaf' ) );

	return array_combine( $isbns, array_map( fn( string $isbn ) => in_array( $isbn, $known, true ) ? $failed : array(), $isbns ) );
}

/**
 * Fetches the records of some editions.
 *
 * @param string[] $isbns Valid ISBN-13s.
 * @return array<mixed>|WP_Error By `ISBN:` and the ISBN. A miss is absent.
 */
function request_editions( array $isbns ): array|WP_Error {
	return request_json( '/api/books.json?bibkeys=ISBN:' . implode( ',ISBN:', $isbns ) . '&jscmd=data' );
}

/**
 * The search API's parameter for the works that have any of some ISBNs.
 *
 * @param string[] $isbns Valid ISBN-13s.
 */
function isbn_query( array $isbns ): string {
	return 'q=' . rawurlencode( 'isbn:(' . implode( ' OR ', $isbns ) . ')' );
}

/**
 * Gets the results of the search API.
 *
 * @param string $query The query string.
 * @return array<mixed>|WP_Error
 */
function request_docs( string $query ): array|WP_Error {
	$found = request_json( "/search.json?$query" );
	if ( $found instanceof WP_Error ) {
		return $found;
	}

	return is_array( $found['docs'] ?? null ) ? $found['docs'] : malformed_error();
}

/**
 * Gets a JSON object from the service.
 *
 * @param string $path The path and query string.
 * @return array<mixed>|WP_Error
 */
function request_json( string $path ): array|WP_Error {
	$url      = service_url( 'books' ) . $path;
	$options  = array(
		'timeout'             => TIMEOUT_SECONDS,
		'user-agent'          => user_agent(),
		'limit_response_size' => 4 * MB_IN_BYTES,
		// Following a redirect would break the limit of one request a second.
		'redirection'         => 0,
	);
	$response = send_rate_limited( fn() => wp_remote_get( $url, $options ) );
	if ( $response instanceof WP_Error ) {
		return $response;
	}

	// A miss is a 200, so a 404 says nothing about the book.
	$status = (int) wp_remote_retrieve_response_code( $response );
	if ( 200 !== $status ) {
		/* translators: %d: An HTTP status, such as 404. */
		return malformed_error( sprintf( __( 'Open Library’s look-up is not working (HTTP %d). Try again later, and check for an update to Flyleaf.', 'flyleaf' ), $status ) );
	}

	$data = json_decode( wp_remote_retrieve_body( $response ), true );

	return is_array( $data ) && ( ! $data || ! array_is_list( $data ) ) ? $data : malformed_error();
}

/**
 * The error for an unusable response.
 *
 * @param string|null $message Why, if more is known.
 */
function malformed_error( ?string $message = null ): WP_Error {
	return new WP_Error( 'flyleaf_lookup_malformed', $message ?? __( 'Open Library sent an answer that could not be read. Try again later.', 'flyleaf' ), array( 'status' => 502 ) );
}

/**
 * Finds many editions, and what only their works have, with two requests, or three if the editions come back blank.
 *
 * @param string[] $isbns Valid ISBN-13s.
 * @return array<array<string, string|int|float>>|WP_Error For each ISBN, its values by field name. A miss has none.
 */
function find_books_and_works( array $isbns ): array|WP_Error {
	// The works are kept until the editions arrive, so that trying again after a pause does not ask for them twice.
	$key   = 'flyleaf_lookup_batch_' . md5( implode( ',', $isbns ) );
	$works = get_transient( $key );
	$works = is_array( $works ) ? $works : request_works( $isbns );
	if ( $works instanceof WP_Error ) {
		return $works;
	}

	$records = request_editions( $isbns );
	// One error at Open Library blanks a whole batch. If that happens twice, the works' values have to do.
	if ( array() === $records && $works ) {
		$records = request_editions( array_map( 'strval', array_keys( $works ) ) );
	}
	if ( $records instanceof WP_Error ) {
		set_transient( $key, $works, DAY_IN_SECONDS );
		return $records;
	}
	delete_transient( $key );

	return array_combine( $isbns, array_map( fn( string $isbn ) => parse_record( $records[ "ISBN:$isbn" ] ?? null ) + ( $works[ $isbn ] ?? array() ), $isbns ) );
}

/**
 * Fetches the work of each ISBN. Where the catalogue has a work twice, one with a cover wins.
 *
 * @param string[] $isbns Valid ISBN-13s.
 * @return array<array<string, string|int|float>>|WP_Error Values by ISBN. A miss is absent.
 */
function request_works( array $isbns ): array|WP_Error {
	$docs = request_docs( isbn_query( $isbns ) . '&fields=isbn,' . WORK_FIELDS );
	if ( $docs instanceof WP_Error ) {
		return $docs;
	}

	$works = array();
	foreach ( array_filter( $docs, 'is_array' ) as $doc ) {
		$work = parse_work( $doc );
		foreach ( array_intersect( $isbns, array_filter( (array) ( $doc['isbn'] ?? null ), 'is_string' ) ) as $isbn ) {
			if ( ! isset( $works[ $isbn ] ) || ( isset( $work['cover_url'] ) && ! isset( $works[ $isbn ]['cover_url'] ) ) ) {
				$works[ $isbn ] = $work;
			}
		}
	}

	return $works;
}

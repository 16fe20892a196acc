<?php
/**
 * Looks up many ISBNs at once: each edition, and what only its work has.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Service;

use WP_Error;

const BATCH_CACHE_PREFIX = 'flyleaf_lookup_batch_';

/**
 * Finds books with two requests, or three if the editions come back blank.
 *
 * @param string[] $isbns Valid ISBN-13s.
 * @return array<array<string, string|int|float>>|WP_Error For each ISBN, its values by field name. A miss has none.
 */
function find_books_and_works( array $isbns ): array|WP_Error {
	// The works are kept until the editions arrive, so that trying again after a pause does not ask for them twice.
	$key   = BATCH_CACHE_PREFIX . md5( implode( ',', $isbns ) );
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

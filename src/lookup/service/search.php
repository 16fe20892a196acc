<?php
/**
 * Searches Open Library for what an owner typed: words of a title and an author, or an ISBN.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Service;

use WP_Error;

const SEARCH_CACHE_PREFIX = 'flyleaf_lookup_search_';
const MAX_RESULTS         = 6;
const WORK_FIELDS         = 'title,author_name,first_publish_year,number_of_pages_median,series_name,series_position,cover_i';

/**
 * Finds the works that match some words, the most popular first.
 *
 * @return list<array<string, string|int|float>>|WP_Error Each book's values by field name.
 */
function search_by_words( string $text ): array|WP_Error {
	// Punctuation and upper-case AND, OR and NOT are operators to the service.
	$lower = function_exists( 'mb_strtolower' ) ? mb_strtolower( $text, 'UTF-8' ) : strtolower( $text );
	$words = preg_split( '/[^\p{L}\p{M}\p{N}\'.]+/u', str_replace( '’', "'", $lower ), -1, PREG_SPLIT_NO_EMPTY );
	// Every word must match, and "Emma by Jane Austen" has one too many.
	$query = implode( ' ', array_diff( (array) $words, array( 'by' ) ) );
	if ( '' === $query ) {
		return array();
	}

	// The service refuses a very short `q`, but books have such titles.
	return find_works( mb_strlen( $query ) > 3 ? 'q' : 'title', $query );
}

/**
 * Finds an edition, and adds what only its work has: the first year, the series and perhaps a cover.
 *
 * @param string $isbn A valid ISBN-13.
 * @return list<array<string, string|int|float>>|WP_Error One book, or none.
 */
function search_by_isbn( string $isbn ): array|WP_Error {
	$edition = find_books( array( $isbn ) )[ $isbn ];
	if ( $edition instanceof WP_Error && 'flyleaf_lookup_not_found' !== $edition->get_error_code() ) {
		return $edition;
	}

	$works = find_works( 'q', "isbn:($isbn)" );
	if ( $edition instanceof WP_Error && $works instanceof WP_Error ) {
		return $works;
	}

	$book = ( is_array( $edition ) ? $edition : array() ) + ( is_array( $works ) ? $works[0] ?? array() : array() );

	return isset( $book['title'] ) ? array( $book + compact( 'isbn' ) ) : array();
}

/**
 * Asks the search API, or the cache.
 *
 * @param string $parameter `q` or `title`.
 * @return list<array<string, string|int|float>>|WP_Error
 */
function find_works( string $parameter, string $query ): array|WP_Error {
	$path   = "/search.json?$parameter=" . rawurlencode( $query ) . '&limit=' . MAX_RESULTS . '&fields=' . WORK_FIELDS;
	$key    = SEARCH_CACHE_PREFIX . md5( $path );
	$cached = get_transient( $key );
	if ( is_array( $cached ) ) {
		return array_values( $cached );
	}

	$found = request_json( $path );
	if ( $found instanceof WP_Error || ! is_array( $found['docs'] ?? null ) ) {
		return $found instanceof WP_Error ? $found : malformed_error();
	}

	$works = array_map( __NAMESPACE__ . '\parse_work', array_slice( $found['docs'], 0, MAX_RESULTS ) );
	$works = array_values( array_filter( $works, fn( array $work ) => isset( $work['title'] ) ) );
	set_transient( $key, $works, $works ? DAY_IN_SECONDS : MISS_CACHE_SECONDS );

	return $works;
}

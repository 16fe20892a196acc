<?php
/**
 * Searches Open Library by words, by title and author, or by ISBN.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Service;

use WP_Error;

use function Flyleaf\Shared\Text\lower_case;

const SEARCH_CACHE_PREFIX = 'flyleaf_lookup_search_';
const MAX_RESULTS         = 6;
const WORK_FIELDS         = 'title,author_name,first_publish_year,number_of_pages_median,series_name,series_position,cover_i';

/**
 * More than the owner is shown, so that a series' other books give away a title that is only the series' name.
 */
const MAX_NAME_RESULTS = 20;

/**
 * Finds the works that match some words, the most popular first.
 *
 * @return list<array<string, string|int|float>>|WP_Error Each book's values by field name.
 */
function search_by_words( string $text ): array|WP_Error {
	// Every word must match, and "Emma by Jane Austen" has one too many.
	$query = implode( ' ', array_diff( query_words( $text ), array( 'by' ) ) );
	if ( '' === $query ) {
		return array();
	}

	// The service refuses a very short `q`, but books have such titles.
	return find_works( mb_strlen( $query ) > 3 ? 'q' : 'title', $query );
}

/**
 * Finds the works that have every word of a title and of an author's name, the most popular first.
 *
 * @param string $author Empty for any.
 * @return list<array<string, string|int|float>>|WP_Error
 */
function search_by_name( string $title, string $author ): array|WP_Error {
	$search = array_filter( array_map( fn( string $text ) => rawurlencode( implode( ' ', query_words( $text ) ) ), compact( 'title', 'author' ) ), fn( string $words ) => '' !== $words );

	return isset( $search['title'] ) ? request_titled_works( build_query( $search ), MAX_NAME_RESULTS ) : array();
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
	$search = "$parameter=" . rawurlencode( $query );
	$key    = SEARCH_CACHE_PREFIX . md5( $search );
	$cached = get_transient( $key );
	if ( is_array( $cached ) ) {
		return array_values( $cached );
	}

	$works = request_titled_works( $search, MAX_RESULTS );
	if ( is_array( $works ) ) {
		set_transient( $key, $works, $works ? DAY_IN_SECONDS : MISS_CACHE_SECONDS );
	}

	return $works;
}

/**
 * Asks the search API, and drops any result that has no title.
 *
 * @param string $search The query string's part that says what to find.
 * @return list<array<string, string|int|float>>|WP_Error
 */
function request_titled_works( string $search, int $limit ): array|WP_Error {
	$docs = request_docs( "$search&limit=$limit&fields=" . WORK_FIELDS );
	if ( $docs instanceof WP_Error ) {
		return $docs;
	}

	return array_values( array_filter( array_map( __NAMESPACE__ . '\parse_work', array_slice( $docs, 0, $limit ) ), fn( array $work ) => isset( $work['title'] ) ) );
}

/**
 * The words of some text, in lower case. Punctuation and upper-case AND, OR and NOT are operators to the service.
 *
 * @return string[]
 */
function query_words( string $text ): array {
	preg_match_all( '/[\p{L}\p{M}\p{N}\'.]+/u', str_replace( '’', "'", lower_case( $text ) ), $words );

	return $words[0];
}

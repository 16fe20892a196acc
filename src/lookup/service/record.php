<?php
/**
 * Turns one of Open Library's records into book fields.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Service;

use function Flyleaf\Book\parse_value;

const MAX_TEXT_LENGTH = 500;

/**
 * The valid values in a record. Any part of it may be missing or of the wrong type.
 *
 * `publish_date` is left out: it dates the edition, and `year` is the first publication.
 *
 * @param mixed $record What the service sent for an ISBN.
 * @return array<string, string|int|float> By field name.
 */
function parse_record( mixed $record ): array {
	if ( ! is_array( $record ) ) {
		return array();
	}

	$names = fn( string $key ) => unique_names( array_column( (array) ( $record[ $key ] ?? null ), 'name' ) );

	return usable_values(
		array(
			'title'         => is_string( $record['title'] ?? null ) ? $record['title'] : null,
			'author'        => implode( ', ', $names( 'authors' ) ),
			'length'        => $record['number_of_pages'] ?? null,
			'publisher'     => $names( 'publishers' )[0] ?? null,
			'goodreads_url' => goodreads_url( $record['identifiers']['goodreads'] ?? null ),
			'cover_url'     => cover_url( $record['cover'] ?? null ),
		)
	);
}

/**
 * The valid values in a result of the search API, which describes a work and not an edition.
 *
 * @param mixed $work One of the response's `docs`.
 * @return array<string, string|int|float> By field name.
 */
function parse_work( mixed $work ): array {
	if ( ! is_array( $work ) ) {
		return array();
	}

	$first  = fn( string $key ) => ( (array) ( $work[ $key ] ?? null ) )[0] ?? null;
	$series = is_string( $first( 'series_name' ) ) ? $first( 'series_name' ) : null;
	$cover  = $work['cover_i'] ?? null;

	return usable_values(
		array(
			'title'           => is_string( $work['title'] ?? null ) ? $work['title'] : null,
			'author'          => implode( ', ', unique_names( (array) ( $work['author_name'] ?? null ) ) ),
			'year'            => $work['first_publish_year'] ?? null,
			'length'          => $work['number_of_pages_median'] ?? null,
			'series'          => $series,
			'series_position' => $series ? $first( 'series_position' ) : null,
			'cover_url'       => is_int( $cover ) && $cover > 0 ? cover_url_for_id( (string) $cover ) : null,
		)
	);
}

/**
 * Normalises values, and drops those that are empty, invalid or too long.
 *
 * @param array<string, mixed> $found By field name.
 * @return array<string, string|int|float>
 */
function usable_values( array $found ): array {
	$book = array();
	foreach ( $found as $name => $raw ) {
		$value = parse_value( $name, $raw );
		if ( is_scalar( $value ) && mb_strlen( (string) $value ) <= MAX_TEXT_LENGTH ) {
			$book[ $name ] = $value;
		}
	}

	return $book;
}

/**
 * The distinct names in a list of authors or publishers.
 *
 * @param array<mixed> $names As the service sent them.
 * @return string[]
 */
function unique_names( array $names ): array {
	$names = array_map( 'trim', array_filter( $names, 'is_string' ) );

	return array_values( array_unique( array_diff( $names, array( '' ) ) ) );
}

/**
 * The edition's page on Goodreads.
 */
function goodreads_url( mixed $ids ): ?string {
	$id = is_array( $ids ) ? reset( $ids ) : null;

	return is_string( $id ) && preg_match( '/^\d+$/D', $id ) ? "https://www.goodreads.com/book/show/$id" : null;
}

/**
 * Builds the cover's URL. Only the cover's ID is taken from the response.
 *
 * @param mixed $sizes The cover's addresses, by size.
 */
function cover_url( mixed $sizes ): ?string {
	foreach ( (array) $sizes as $url ) {
		if ( is_string( $url ) && preg_match( '~/b/id/([1-9]\d*)-[SML]\.jpg~', $url, $match ) ) {
			return cover_url_for_id( $match[1] );
		}
	}

	return null;
}

/**
 * The URL of a cover's large size.
 */
function cover_url_for_id( string $id ): string {
	// Without `default=false`, a cover that is gone comes as a blank image instead of failing.
	return service_url( 'covers' ) . "/b/id/$id-L.jpg?default=false";
}

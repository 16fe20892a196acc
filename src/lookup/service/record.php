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

	$found = array(
		'title'         => is_string( $record['title'] ?? null ) ? $record['title'] : null,
		'author'        => implode( ', ', unique_names( $record['authors'] ?? null ) ),
		'length'        => $record['number_of_pages'] ?? null,
		'publisher'     => unique_names( $record['publishers'] ?? null )[0] ?? null,
		'goodreads_url' => goodreads_url( $record['identifiers']['goodreads'] ?? null ),
		'cover_url'     => cover_url( $record['cover'] ?? null ),
	);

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
 * @param mixed $entries Objects that have a `name`.
 * @return string[]
 */
function unique_names( mixed $entries ): array {
	$names = array_map( 'trim', array_filter( array_column( (array) $entries, 'name' ), 'is_string' ) );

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
			// Without `default=false`, a cover that is gone comes as a blank image instead of failing.
			return service_url( 'covers' ) . "/b/id/$match[1]-L.jpg?default=false";
		}
	}

	return null;
}

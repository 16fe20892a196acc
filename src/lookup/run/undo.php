<?php
/**
 * Takes back what a run filled in, when the review that it was for is undone.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Run;

use Flyleaf\Book\Field;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Shared\check_queries;

/**
 * What to add to a review's record after a look-up, so that its values can be told from the owner's.
 *
 * @param string[] $names The fields that were just filled.
 * @return array{filled: array<string, mixed>}
 */
function filled_values( int $post_id, array $names ): array {
	$values = array_map( fn( string $name ) => get_field( $post_id, $name ), array_combine( $names, $names ) );

	return array( 'filled' => $values + ( asked_for( $post_id )['filled'] ?? array() ) );
}

/**
 * Removes a post's looked-up values if it has no others. They alone would keep it in the Library, with no author or rating.
 */
function forget_lookup( int $post_id ): void {
	$filled = asked_for( $post_id )['filled'] ?? array();
	foreach ( array_keys( fields() ) as $name ) {
		if ( ! in_array( get_field( $post_id, $name ), array( null, $filled[ $name ] ?? null ), true ) ) {
			return;
		}
	}

	foreach ( array_keys( $filled ) as $name ) {
		check_queries( fn() => delete_post_meta( $post_id, Field::META_PREFIX . $name ) );
	}
	check_queries( fn() => delete_post_meta( $post_id, ASKED_META ) );
}

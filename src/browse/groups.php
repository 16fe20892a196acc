<?php
/**
 * Groups reviews by their terms, without loading a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use function Flyleaf\Book\Names\commonest_spelling;
use function Flyleaf\Book\Names\is_built;
use function Flyleaf\Book\Names\read_spellings;
use function Flyleaf\Query\read_rows;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Book\Names\TAXONOMIES;

/**
 * Groups reviews by author or series. Until every post has its terms, it reads the fields.
 *
 * @param string            $field   `author` or `series`.
 * @param array<int, mixed> $reviews Post ids, as keys.
 * @return array<int|string, int[]> Post IDs, by name.
 */
function group_by_name( string $field, array $reviews ): array {
	$groups = array();
	if ( is_built() ) {
		foreach ( group_by_term( TAXONOMIES[ $field ], 'name', $reviews ) as $name => $ids ) {
			$groups[ plain_text( (string) $name ) ] = $ids;
		}
	} else {
		foreach ( read_spellings( $field ) as $spellings ) {
			$groups[ commonest_spelling( $spellings ) ] = array_keys( array_intersect_key( $spellings, $reviews ) );
		}
	}

	return array_filter( $groups );
}

/**
 * Groups reviews by their terms.
 *
 * @param string            $column  `term_id` or `name`.
 * @param array<int, mixed> $reviews Post IDs, as keys.
 * @return array<int|string, int[]> Post IDs, by that column.
 */
function group_by_term( string $taxonomy, string $column, array $reviews ): array {
	global $wpdb;

	$groups = array();
	$sql    = "SELECT object_id AS id, t.$column AS value FROM $wpdb->term_relationships link JOIN $wpdb->term_taxonomy tt ON tt.term_taxonomy_id = link.term_taxonomy_id JOIN $wpdb->terms t ON t.term_id = tt.term_id WHERE taxonomy = '$taxonomy'";
	foreach ( read_rows( $sql, 'object_id', $reviews ) as $row ) {
		$groups[ $row->value ][] = (int) $row->id;
	}

	return $groups;
}

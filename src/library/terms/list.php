<?php
/**
 * Reads genres and shelves, and counts their reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use Flyleaf\Shared\Database_Error;
use WP_Term;

use function Flyleaf\Book\Table\add_term_counts;
use function Flyleaf\Book\Table\book_rows;
use function Flyleaf\Library\Listing\listed_sql;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\Text\sort_key;

/**
 * Every genre, or every shelf that has a review, in alphabetical order.
 *
 * Core's own counts leave out drafts, and include posts that are not reviews.
 *
 * @return list<array{id: int, name: string, count: int}>
 */
function list_terms( string $taxonomy ): array {
	$counts = array();
	foreach ( book_rows( '', listed_sql(), array( $taxonomy ) ) as $rows ) {
		$counts = add_term_counts( $counts, array_column( $rows, $taxonomy ) );
	}

	$terms = array();
	foreach ( all_terms( $taxonomy ) as $term ) {
		$count = (int) ( $counts[ $term->term_id ] ?? 0 );
		if ( $count || 'category' === $taxonomy ) {
			$name = plain_text( $term->name );

			$terms[ sort_key( $name ) . " $term->term_id" ] = array( 'id' => $term->term_id ) + compact( 'name', 'count' );
		}
	}
	ksort( $terms, SORT_STRING );

	return array_values( $terms );
}

/**
 * A taxonomy's terms, oldest first.
 *
 * @return WP_Term[]
 */
function all_terms( string $taxonomy ): array {
	$args  = array(
		'taxonomy'               => $taxonomy,
		'hide_empty'             => false,
		'orderby'                => 'term_id',
		'update_term_meta_cache' => false,
	);
	$terms = check_queries( fn() => get_terms( $args ) );

	return is_array( $terms ) ? $terms : array();
}

/**
 * A term, or null if there is none.
 */
function read_term( int $id, string $taxonomy = '' ): ?WP_Term {
	$term = $id ? check_queries( fn() => get_term( $id, $taxonomy ) ) : null;

	return $term instanceof WP_Term ? $term : null;
}

/**
 * The IDs of a post's terms.
 *
 * @return int[]
 * @throws Database_Error If they cannot be read.
 */
function terms_of_post( int $post_id, string $taxonomy ): array {
	$ids = check_queries( fn() => wp_get_object_terms( $post_id, $taxonomy, array( 'fields' => 'ids' ) ) );

	return is_array( $ids ) ? $ids : throw new Database_Error();
}

/**
 * Whether any post has a term. A term's count leaves out drafts.
 */
function is_term_used( WP_Term $term ): bool {
	global $wpdb;

	$sql = "SELECT 1 FROM $wpdb->term_relationships WHERE term_taxonomy_id = %d LIMIT 1";

	return (bool) select_value( $sql, array( $term->term_taxonomy_id ) );
}

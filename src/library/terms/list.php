<?php
/**
 * Lists the genres and shelves, with their numbers of reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use WP_Term;

use function Flyleaf\Library\Listing\listed_sql;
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
	global $wpdb;

	// phpcs:disable WordPress.DB -- Core cannot count a term's reviews. listed_sql() is prepared.
	$counts = $wpdb->get_results(
		"SELECT term.term_id, COUNT(*) AS reviews FROM $wpdb->posts JOIN $wpdb->term_relationships link ON link.object_id = ID JOIN $wpdb->term_taxonomy term ON term.term_taxonomy_id = link.term_taxonomy_id
		WHERE " . $wpdb->prepare( 'term.taxonomy = %s', $taxonomy ) . ' AND ' . listed_sql() . ' GROUP BY term.term_id',
		OBJECT_K
	);
	// phpcs:enable

	$terms = array();
	foreach ( all_terms( $taxonomy ) as $term ) {
		$count = (int) ( $counts[ $term->term_id ]->reviews ?? 0 );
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
	$terms = get_terms(
		array(
			'taxonomy'               => $taxonomy,
			'hide_empty'             => false,
			'orderby'                => 'term_id',
			'update_term_meta_cache' => false,
		)
	);

	return is_array( $terms ) ? $terms : array();
}

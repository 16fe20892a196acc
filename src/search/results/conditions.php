<?php
/**
 * Turns a visitor's filters and order into SQL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Search\Criteria;
use Flyleaf\Search\Matches;

use function Flyleaf\Book\Names\complete_terms;
use function Flyleaf\Query\book_order_sql;
use function Flyleaf\Query\Loops\slugs_sorted_into;
use function Flyleaf\Query\public_filters_sql;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\post_values_sql;
use function Flyleaf\Shared\read_terms;
use function Flyleaf\Shared\with_descendants;

/**
 * The conditions for the filters that are set, each beginning with AND.
 */
function filters_sql( Criteria $criteria ): string {
	$books = array_filter(
		array(
			array( 'finished', $criteria->finished ),
			array( 'status', null === $criteria->status ? null : array( $criteria->status ) ),
			array( 'rating', null === $criteria->rating ? null : array( $criteria->rating, null ) ),
			array( 'rating', null === $criteria->stars ? null : array( $criteria->stars, $criteria->stars + 0.75 ) ),
		),
		fn( array $filter ) => null !== $filter[1]
	);

	$sql = public_filters_sql( $books );
	foreach ( $criteria->terms as $taxonomy => $slugs ) {
		$sql .= ' AND ' . has_term_sql( chosen_terms( $taxonomy, $slugs ) );
	}
	foreach ( array( 'author', 'series' ) as $field ) {
		if ( null !== $criteria->$field ) {
			$terms = complete_terms( $field, array( $criteria->$field ) );
			$sql  .= ' AND ' . has_term_sql( array_column( $terms, 'term_id' ) );
		}
	}

	return $sql;
}

/**
 * The condition that a post has any of some terms.
 *
 * @param int[] $term_ids The terms.
 */
function has_term_sql( array $term_ids ): string {
	global $wpdb;

	$links = "$wpdb->term_relationships chosen JOIN $wpdb->term_taxonomy chosen_term USING ( term_taxonomy_id )";
	$where = in_sql( 'chosen_term.term_id', $term_ids );

	return "$wpdb->posts.ID IN ( SELECT chosen.object_id FROM $links WHERE $where )";
}

/**
 * The terms that some slugs stand for: their own, their descendants, and what a sorted shelf became.
 *
 * @param string[] $slugs From Criteria.
 * @return int[]
 */
function chosen_terms( string $taxonomy, array $slugs ): array {
	$own    = array_column( check_queries( fn() => read_terms( $taxonomy, 'slug', $slugs ) ), 'term_id' );
	$became = 'post_tag' === $taxonomy ? array_keys( slugs_sorted_into( $slugs ) ) : array();

	return array_merge( with_descendants( $taxonomy, $own ), $became );
}

/**
 * The terms for ORDER BY. Ties keep the loop's own order, and posts with no value come last.
 *
 * @param string $own_order The loop's own terms, or nothing.
 */
function sort_sql( Criteria $criteria, ?Matches $matches, string $own_order ): string {
	global $wpdb;

	$own_order = '' === $own_order ? "$wpdb->posts.ID DESC" : $own_order;

	return match ( $criteria->sort ) {
		'newest'    => "$wpdb->posts.post_date DESC, $wpdb->posts.ID DESC",
		'oldest'    => "$wpdb->posts.post_date ASC, $wpdb->posts.ID ASC",
		'relevance' => relevance_sql( $matches->scores ?? array() ) . $own_order,
		null        => null === $criteria->series ? $own_order : book_order_sql( 'series' ) . ", $own_order",
		default     => book_order_sql( $criteria->sort ) . ", $own_order",
	};
}

/**
 * The term that puts the best matches first, with its comma, or nothing if all are equal.
 *
 * @param array<int, int> $scores By post ID.
 */
function relevance_sql( array $scores ): string {
	// In a broad search most posts have the lowest score, and need no mention.
	$lowest = $scores ? min( $scores ) : 0;
	$better = array_diff_key( $scores, array_flip( array_keys( $scores, $lowest, true ) ) );

	return $better ? post_values_sql( $better ) . ' DESC, ' : '';
}

<?php
/**
 * Takes hidden reviews out of core's counts of the posts in a term or a month.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Access;

use WP_Term;

use function Flyleaf\Book\Names\field_of;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\remember;
use function Flyleaf\Shared\select_rows;

use const Flyleaf\Book\Table\BOOKS_CACHE;
use const Flyleaf\Book\Table\COUNTED_TAXONOMIES;

/**
 * Takes them off the count of a genre, a shelf, an author or a series.
 */
function count_visible_posts( mixed $term ): mixed {
	$is_counted = $term instanceof WP_Term && ( field_of( $term->taxonomy ) || in_array( $term->taxonomy, COUNTED_TAXONOMIES, true ) );
	$count      = $is_counted ? visible_counts()[ $term->term_taxonomy_id ] ?? null : null;
	if ( null !== $count ) {
		// The term may be the object cache's own.
		$term        = clone $term;
		$term->count = $count;
	}

	return $term;
}

/**
 * Has `hide_empty` go by those counts. Core itself decides about a genre that has others under it.
 *
 * @param array<string, string> $clauses    The query's SQL.
 * @param string[]|null         $taxonomies Its taxonomies.
 * @param array<string, mixed>  $args       Its arguments.
 * @return array<string, string>
 */
function skip_emptied_terms( array $clauses, ?array $taxonomies, array $args ): array {
	global $wpdb;

	$emptied = ! empty( $args['hide_empty'] ) && array_intersect( (array) $taxonomies, COUNTED_TAXONOMIES ) ? array_keys( visible_counts(), 0, true ) : array();
	if ( $emptied ) {
		$clauses['where'] .= ' AND ( NOT ( ' . in_sql( 'tt.term_taxonomy_id', $emptied ) . " ) OR tt.term_id IN ( SELECT parent FROM $wpdb->term_taxonomy ) )";
	}

	return $clauses;
}

/**
 * Leaves them out of the Archives block.
 */
function exclude_from_archives( string $where ): string {
	global $wpdb;

	return $where . without_hidden_sql( "$wpdb->posts.ID" );
}

/**
 * How many other posts are in each term that has a hidden review.
 *
 * @return array<int, int> By `term_taxonomy_id`.
 */
function visible_counts(): array {
	$count = static function (): array {
		global $wpdb;

		$sql = "SELECT term_taxonomy_id, MAX( count ) - COUNT(*) AS visible FROM $wpdb->term_relationships JOIN $wpdb->term_taxonomy USING ( term_taxonomy_id )
			WHERE " . in_sql( 'object_id', array_keys( hidden_reviews() ) ) . ' GROUP BY term_taxonomy_id';

		return array_map( fn( mixed $visible ): int => max( 0, (int) $visible ), array_column( select_rows( $sql ), 'visible', 'term_taxonomy_id' ) );
	};
	$read  = fn(): array => hidden_reviews()
		? remember( BOOKS_CACHE, 'term_counts_' . get_current_user_id(), $count, array( hidden_version() ), 15 * MINUTE_IN_SECONDS )
		: array();

	// Plugins may read a genre before the visitor is known.
	return did_action( 'wp_loaded' ) && ! is_admin_screen() && may_hide_reviews() ? memoize( array( __FUNCTION__, audience() ), $read ) : array();
}

<?php
/**
 * Repairs the counts of terms. Imports count once a batch, so one that is killed leaves them wrong.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_ids;

/**
 * Has core count again each author, series, genre and shelf whose count is not its number of published posts.
 */
function repair_counts(): void {
	global $wpdb;

	$posts = "SELECT COUNT(*) FROM $wpdb->term_relationships link JOIN $wpdb->posts ON ID = object_id
		WHERE link.term_taxonomy_id = tt.term_taxonomy_id AND " . published_sql();

	foreach ( array( ...array_values( TAXONOMIES ), 'category', 'post_tag' ) as $taxonomy ) {
		$wrong = select_ids( "SELECT term_taxonomy_id FROM $wpdb->term_taxonomy tt WHERE taxonomy = %s AND count <> ( $posts )", array( $taxonomy ) );
		foreach ( array_chunk( $wrong, 200 ) as $ids ) {
			check_queries( fn() => wp_update_term_count_now( $ids, $taxonomy ) );
		}
	}
}

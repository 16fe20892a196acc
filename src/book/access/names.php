<?php
/**
 * Keeps names from visitors who may not see them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Access;

use WP_Term;

use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\Names\field_of;
use function Flyleaf\Book\Names\hides_empty_terms;

use const Flyleaf\Book\Names\TAXONOMIES;

/**
 * Leaves the names that have no visible book out of every term query, so their pages are a 404 and no list has them.
 *
 * @param array<string, string> $clauses    The query's SQL.
 * @param string[]|null         $taxonomies Its taxonomies, or none for all.
 * @param array<string, mixed>  $args       Its arguments.
 * @return array<string, string>
 */
function hide_empty_terms( array $clauses, ?array $taxonomies, array $args ): array {
	global $wpdb;

	$may_list_names = ! $taxonomies || array_intersect( $taxonomies, TAXONOMIES );
	if ( $may_list_names && empty( $args['object_ids'] ) && hides_empty_terms() ) {
		// Not `tt.count`, which lags while an import runs, and stays wrong if that is killed.
		$is_visible       = without_hidden_sql( 'flyleaf_link.object_id' );
		$has_post         = "EXISTS ( SELECT 1 FROM $wpdb->term_relationships flyleaf_link
			WHERE flyleaf_link.term_taxonomy_id = tt.term_taxonomy_id $is_visible )";
		$has_books        = "( tt.taxonomy NOT IN ( '" . implode( "','", TAXONOMIES ) . "' ) OR $has_post )";
		$clauses['where'] = '' === $clauses['where'] ? $has_books : "{$clauses['where']} AND $has_books";
	}

	return $clauses;
}

/**
 * Hides a post's terms with its fields. Core prints them in the REST API and in the Post Terms block.
 *
 * @param WP_Term[]|mixed $terms The post's terms.
 */
function hide_post_terms( mixed $terms, mixed $post_id, mixed $taxonomy ): mixed {
	// The plugin that decides may go by these terms itself.
	$is_name = $terms && field_of( $taxonomy ) && ! doing_filter( 'flyleaf_can_see_fields' );

	return $is_name && ! can_see_fields( (int) $post_id ) ? array() : $terms;
}

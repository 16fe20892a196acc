<?php
/**
 * Keeps names from visitors who may not see them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use WP_Term;

use function Flyleaf\Book\can_see_fields;

/**
 * Whether to hide the terms that have no books. One is kept for its description, and its name may now be only in a draft.
 */
function hides_empty_terms(): bool {
	$is_maintenance = Sync::is_running() || wp_doing_cron() || defined( 'WP_CLI' );

	return ! $is_maintenance && ! current_user_can( 'manage_categories' );
}

/**
 * Leaves those terms out of every term query, so their pages and feeds are a 404 and no list has them.
 *
 * @param array<string, string> $clauses    The query's SQL.
 * @param string[]|null         $taxonomies Its taxonomies, or none for all.
 * @param array<string, mixed>  $args       Its arguments.
 * @return array<string, string>
 */
function hide_empty_terms( array $clauses, ?array $taxonomies, array $args ): array {
	global $wpdb;

	if ( empty( $args['object_ids'] ) && ( ! $taxonomies || array_intersect( $taxonomies, TAXONOMIES ) ) && hides_empty_terms() ) {
		// Not `tt.count`, which lags while an import runs, and stays wrong if that is killed.
		$has_post         = "EXISTS ( SELECT 1 FROM $wpdb->term_relationships flyleaf_link WHERE flyleaf_link.term_taxonomy_id = tt.term_taxonomy_id )";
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
	return $terms && field_of( $taxonomy ) && ! can_see_fields( (int) $post_id ) ? array() : $terms;
}

/**
 * Keeps names out of a post's CSS classes. A book can have twenty authors, and a grid has many books.
 *
 * @param string[] $taxonomies Those whose terms become classes.
 * @return string[]
 */
function omit_post_classes( array $taxonomies ): array {
	return array_diff( $taxonomies, TAXONOMIES );
}

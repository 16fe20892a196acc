<?php
/**
 * Finds, creates and tidies the term of a name.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use WP_Term;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\unstorable_characters;

/**
 * Term meta: the text that an author is sorted by.
 */
const FILE_UNDER_META = 'flyleaf_file_under';

/**
 * The meta key that marks a name's term. The name is in the key because WordPress has no index on meta values.
 *
 * @param int|string $key From key_of().
 */
function marker_of( int|string $key ): string {
	return '_flyleaf_name_' . md5( (string) $key );
}

/**
 * A term's name as plain text.
 */
function name_of( WP_Term $term ): string {
	return plain_text( $term->name );
}

/**
 * Finds the terms of some names, in two queries. Terms with no books are included.
 *
 * Plugins and access/names.php filter get_terms(), and a term that was missed would be created twice.
 *
 * @param array<int|string> $keys From key_of().
 * @return array<int|string, WP_Term> By key.
 */
function find_terms( string $field, array $keys ): array {
	global $wpdb;

	if ( ! $keys ) {
		return array();
	}

	$keys    = array_combine( array_map( marker_of( ... ), $keys ), $keys );
	$markers = implode( "','", array_keys( $keys ) );
	// If two requests made a term each, the older one wins.
	$rows = select_rows( "SELECT meta_key, MIN( meta.term_id ) AS id FROM $wpdb->termmeta meta JOIN $wpdb->term_taxonomy tt ON tt.term_id = meta.term_id WHERE meta_key IN ( '$markers' ) AND taxonomy = %s GROUP BY meta_key", array( TAXONOMIES[ $field ] ) );
	$ids  = array_map( 'intval', array_column( $rows, 'id', 'meta_key' ) );
	check_queries( fn() => _prime_term_caches( array_values( $ids ), false ) );

	$terms = array();
	foreach ( $ids as $marker => $id ) {
		$terms[ $keys[ $marker ] ] = get_term( $id );
	}

	return array_filter( $terms, fn( mixed $term ) => $term instanceof WP_Term );
}

/**
 * The slug for a name's term. It leaves room for the number that core adds to one that is taken.
 */
function slug_of( string $field, string $name ): string {
	$slug = _truncate_post_slug( sanitize_title( escape_name( $name ) ), 190 );

	// WordPress reads the slug "0" as none.
	return $slug ? $slug : $field;
}

/**
 * Creates a name's term.
 *
 * @return WP_Term|null Null if the database cannot hold the name, or a plugin refuses.
 */
function create_term( string $field, string $name ): ?WP_Term {
	// An old site's terms may have a smaller character set than its meta.
	if ( unstorable_characters( $name, 'name' ) ) {
		return null;
	}

	$created = wp_insert_term( wp_slash( escape_name( $name ) ), TAXONOMIES[ $field ], array( 'slug' => slug_of( $field, $name ) ) );
	$id      = is_wp_error( $created ) ? (int) $created->get_error_data( 'term_exists' ) : $created['term_id'];
	$term    = $id ? get_term( $id ) : null;

	// A term that was already there has lost its marker.
	if ( $term instanceof WP_Term && is_wp_error( $created ) ) {
		mark_term( $id, $term->term_taxonomy_id, $term->taxonomy );
	}

	return $term instanceof WP_Term ? $term : null;
}

/**
 * Marks a new term so that find_terms() finds it. WordPress's importer creates terms too.
 */
function mark_term( int $term_id, mixed $term_taxonomy_id, string $taxonomy ): void {
	$field = field_of( $taxonomy );
	$term  = $field ? get_term( $term_id ) : null;
	if ( $field && $term instanceof WP_Term ) {
		add_term_meta( $term_id, marker_of( key_of( $field, name_of( $term ) ) ), '1' );
	}
}

/**
 * The posts that have a term. Unlike get_objects_in_term(), it is right while an importer has suspended cache invalidation.
 *
 * @return int[]
 */
function posts_in_term( WP_Term $term ): array {
	global $wpdb;

	return select_ids( "SELECT object_id FROM $wpdb->term_relationships WHERE term_taxonomy_id = %d", array( $term->term_taxonomy_id ) );
}

/**
 * A term's "File under". get_term_meta() would answer a failed query with none.
 */
function stored_file_under( WP_Term $term ): string {
	global $wpdb;

	return select_value( "SELECT meta_value FROM $wpdb->termmeta WHERE term_id = %d AND meta_key = %s", array( $term->term_id, FILE_UNDER_META ) );
}

/**
 * Gives a term the spelling that its books use most. With no books it is deleted, unless the owner has written something on it.
 */
function tidy_term( WP_Term $term ): void {
	global $wpdb;

	$field = (string) field_of( $term->taxonomy );
	$posts = posts_in_term( $term );
	if ( ! $posts && '' === $term->description && '' === stored_file_under( $term ) ) {
		wp_delete_term( $term->term_id, TAXONOMIES[ $field ] );
		return;
	}

	$spellings = read_spellings( $field, $posts )[ key_of( $field, name_of( $term ) ) ] ?? null;
	if ( $spellings && commonest_spelling( $spellings ) !== name_of( $term ) ) {
		// wp_update_term() would save the description again, through the current user's HTML filters.
		run_sql( "UPDATE $wpdb->terms SET name = %s WHERE term_id = %d", array( escape_name( commonest_spelling( $spellings ) ), $term->term_id ) );
		clean_term_cache( $term->term_id, $term->taxonomy );
	}
}

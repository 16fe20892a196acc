<?php
/**
 * Until the first pass has ended, syncs the names that a visitor asks for out of turn.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use WP;

use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Gives some names' posts their terms.
 *
 * @param string[] $names As displayed.
 */
function sync_ahead( string $field, array $names ): void {
	if ( ! $names || is_built() ) {
		return;
	}

	// A loop asks several times. Posts that are saved later in the request sync themselves.
	$waiting = wp_cache_get( $field, REQUEST_CACHE );
	$waiting = is_array( $waiting ) ? $waiting : array_map( 'array_keys', read_spellings( $field ) );
	$keys    = array_flip( keys_of( $field, $names ) );

	wp_cache_set( $field, array_diff_key( $waiting, $keys ), REQUEST_CACHE );
	sync_posts( array_merge( ...array_values( array_intersect_key( $waiting, $keys ) ) ) );
}

/**
 * Completes the term of an author's or a series' page before WordPress looks for it.
 */
function sync_requested_term( WP $wp ): void {
	foreach ( is_built() ? array() : TAXONOMIES as $field => $taxonomy ) {
		if ( is_string( $wp->query_vars[ $taxonomy ] ?? null ) ) {
			sync_ahead( $field, names_with_slug( $field, sanitize_title_for_query( $wp->query_vars[ $taxonomy ] ) ) );
		}
	}
}

/**
 * The name of the term that has a slug, or else the names whose terms would get it.
 *
 * @return string[]
 */
function names_with_slug( string $field, string $slug ): array {
	global $wpdb;

	// get_term_by() misses a term that has no posts yet.
	$name = select_value( "SELECT name FROM $wpdb->terms t JOIN $wpdb->term_taxonomy tt ON tt.term_id = t.term_id WHERE taxonomy = %s AND slug = %s", array( TAXONOMIES[ $field ], $slug ) );

	return '' === $name
		? array_filter( array_map( commonest_spelling( ... ), read_spellings( $field ) ), fn( string $name ) => slug_of( $field, $name ) === $slug )
		: array( plain_text( $name ) );
}

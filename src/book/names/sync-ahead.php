<?php
/**
 * Until the first pass has ended, syncs the names that a visitor asks for out of turn.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use WP;

use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Shared\REQUEST_CACHE;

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
	$done = (array) wp_cache_get( $field, REQUEST_CACHE );
	if ( array_diff( $names, $done ) ) {
		wp_cache_set( $field, array_merge( $done, $names ), REQUEST_CACHE );
		sync_posts( posts_spelling( $field, $names, published_sql() ) );
	}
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
	if ( '' !== $name ) {
		return array( plain_text( $name ) );
	}

	$has_slug = array();
	foreach ( each_spelling( $field, published_sql() ) as list( , $spelling ) ) {
		$has_slug[ $spelling ] ??= slug_of( $field, fit_name( $spelling ) ) === $slug;
	}

	return array_map( 'strval', array_keys( array_filter( $has_slug ) ) );
}

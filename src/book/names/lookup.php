<?php
/**
 * What other features ask about names. Each answer is right before the first pass has ended, only slower.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use WP;
use WP_Term;

use function Flyleaf\Shared\literal_sql;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Shared\REQUEST_CACHE;

/**
 * Finds the terms of the names that have a public review. Until the first pass ends, one may lack some of its posts.
 *
 * @param string[] $names   As displayed.
 * @param int      $post_id The post that they are from, if any. A loop has loaded its terms already.
 * @return array<int|string, WP_Term> By name.
 */
function public_terms( string $field, array $names, int $post_id = 0 ): array {
	$own   = $post_id ? get_the_terms( $post_id, TAXONOMIES[ $field ] ) : false;
	$own   = is_array( $own ) ? array_combine( array_map( name_of( ... ), $own ), $own ) : array();
	$terms = array_intersect_key( $own, array_flip( $names ) );

	// The rest are spelt differently from their terms, or are not the post's.
	$keys    = keys_of( $field, array_diff( $names, array_keys( $terms ) ) );
	$by_key  = $keys ? array_combine( keys_of( $field, array_map( name_of( ... ), $own ) ), $own ) : array();
	$by_key += array_filter( find_terms( $field, array_diff( $keys, array_keys( $by_key ) ) ), fn( WP_Term $term ) => $term->count > 0 );

	return $terms + array_filter( array_map( fn( string $key ) => $by_key[ $key ] ?? null, $keys ) );
}

/**
 * As public_terms(), but each term has all of its posts.
 *
 * @param string[] $names As displayed.
 * @return array<int|string, WP_Term> By name.
 */
function complete_terms( string $field, array $names, int $post_id = 0 ): array {
	sync_ahead( $field, $names );

	return public_terms( $field, $names, $post_id );
}

/**
 * The published reviews of an author or a series.
 *
 * @return int[]
 */
function posts_named( string $field, string $name ): array {
	$term = complete_terms( $field, array( $name ) )[ $name ] ?? null;

	return $term ? posts_in_term( $term ) : array();
}

/**
 * The reviews that have any of some names and are not published, so have no terms.
 *
 * @param string[] $names    As displayed.
 * @param string[] $statuses The statuses wanted, or `any`. Public ones are ignored.
 * @return int[]
 */
function unpublished_posts_named( string $field, array $names, array $statuses ): array {
	$hidden   = get_post_stati( array( 'public' => false ) );
	$statuses = in_array( 'any', $statuses, true ) ? $hidden : array_intersect( $hidden, $statuses );
	if ( ! $names || ! $statuses ) {
		return array();
	}

	return posts_spelling( $field, $names, 'post_status IN ( ' . implode( ',', array_map( literal_sql( ... ), $statuses ) ) . ' )' );
}

/**
 * Until the first pass has ended, gives some names' posts their terms out of turn.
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

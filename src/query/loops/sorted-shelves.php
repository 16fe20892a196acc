<?php
/**
 * Keeps a list that names a shelf working after the Library has made it a genre, or joined it to another.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use WP_REST_Request;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\read_terms;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Term meta, with a value for each shelf whose place the term took.
 */
const OLD_ID_META   = '_flyleaf_old_shelf_id';
const OLD_SLUG_META = '_flyleaf_old_shelf_slug';
const OLD_NAME_META = '_flyleaf_old_shelf_name';

/**
 * The terms that took the place of shelves, in the order in which they did.
 *
 * @param string $key One of the meta keys above.
 * @return array<int|string, array<int, string>> Their taxonomies by term ID, for each value in lower case.
 */
function old_shelves( string $key ): array {
	global $wpdb;

	$changed = wp_cache_get_last_changed( 'terms' );
	$cached  = wp_cache_get( 'old_shelves', 'flyleaf' );
	if ( is_array( $cached ) && $cached['changed'] === $changed ) {
		return $cached['terms'][ $key ] ?? array();
	}

	$terms = array();
	$sql   = "SELECT meta_key, meta_value, term_id, taxonomy FROM $wpdb->termmeta JOIN $wpdb->term_taxonomy USING ( term_id )
		WHERE meta_key IN ( %s, %s, %s ) ORDER BY meta_id";
	foreach ( select_rows( $sql, array( OLD_ID_META, OLD_SLUG_META, OLD_NAME_META ) ) as $row ) {
		$terms[ $row->meta_key ][ strtolower( $row->meta_value ) ][ (int) $row->term_id ] = $row->taxonomy;
	}
	wp_cache_set( 'old_shelves', compact( 'changed', 'terms' ), 'flyleaf' );

	return $terms[ $key ] ?? array();
}

/**
 * Where the reviews of each sorted shelf went.
 *
 * @return array<int|string, array<int, string>> Taxonomies by term ID, for each shelf's ID.
 */
function sorted_shelves(): array {
	$sorted = old_shelves( OLD_ID_META );

	// Release 1.1 kept no IDs. A tag that it left for other posts has its name on a genre, and its slug on none.
	$only_genres = fn( array $terms ): array => array_intersect( $terms, array( 'category' ) );
	$as_stored   = fn( int|string $name ): string => wp_slash( htmlspecialchars( (string) $name, ENT_NOQUOTES ) );

	$genres = array_filter( array_map( $only_genres, old_shelves( OLD_NAME_META ) ) );
	$args   = array(
		'name'                   => array_map( $as_stored, array_keys( $genres ) ),
		'hide_empty'             => false,
		'update_term_meta_cache' => false,
	);
	$tags   = $genres ? check_queries( fn() => get_tags( $args ) ) : array();
	foreach ( is_array( $tags ) ? $tags : array() as $tag ) {
		if ( ! isset( old_shelves( OLD_SLUG_META )[ $tag->slug ] ) ) {
			$sorted[ $tag->term_id ] ??= $genres[ strtolower( plain_text( $tag->name ) ) ] ?? array();
		}
	}

	return array_filter( $sorted );
}

/**
 * The same, as names for a person to read.
 *
 * @return array<int|string, string> Plain text, by the shelf's ID.
 */
function sorted_shelf_names(): array {
	$sorted = sorted_shelves();
	check_queries( fn() => _prime_term_caches( array_keys( array_replace( array(), ...$sorted ) ), false ) );
	$name = fn( int $id ): string => plain_text( get_term( $id )->name ?? '' );

	return array_map( fn( array $terms ) => wp_sprintf_l( '%l', array_map( $name, array_keys( $terms ) ) ), $sorted );
}

/**
 * The terms that some shelves' reviews went to.
 *
 * @param int[] $ids The shelves.
 * @return array<int, string> Taxonomies, by term ID.
 */
function sorted_into( array $ids ): array {
	return array_replace( array(), ...wp_array_slice_assoc( sorted_shelves(), $ids ) );
}

/**
 * The same for the shelves in a URL. A slug that a shelf has again means that shelf.
 *
 * @param string[] $slugs URL-decoded.
 * @return array<int, string> Taxonomies, by term ID.
 */
function slugs_sorted_into( array $slugs ): array {
	$shelves = check_queries( fn() => read_terms( 'post_tag', 'slug', $slugs ) );
	$deleted = array_map( 'sanitize_title_for_query', array_diff( $slugs, array_keys( $shelves ) ) );

	return array_replace(
		sorted_into( array_column( $shelves, 'term_id' ) ),
		...array_values( wp_array_slice_assoc( old_shelves( OLD_SLUG_META ), $deleted ) )
	);
}

/**
 * Lets each shelf in a query stand for what it became, too. Nothing that is stored changes, so Undo has no loop to repair.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function follow_sorted_shelves( array $args ): array {
	if ( isset( $args['tax_query'] ) ) {
		$args['tax_query'] = widen_shelf_clauses( $args['tax_query'] ); // phpcs:ignore WordPress.DB.SlowDBQuery
	}

	return $args;
}

/**
 * Does that for a loop's preview and for the Library. Other programs get exactly the tags that they ask for.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function follow_sorted_shelves_in_rest( array $args, WP_REST_Request $request ): array {
	return isset( $request['stickyFirst'] ) || $request['library'] ? follow_sorted_shelves( $args ) : $args;
}

/**
 * Replaces each clause that names a sorted shelf with a group of clauses.
 *
 * @param mixed $clause A `tax_query`, or any part of one.
 */
function widen_shelf_clauses( mixed $clause ): mixed {
	if ( ! is_array( $clause ) || ! isset( $clause['taxonomy'] ) ) {
		return is_array( $clause ) ? array_map( widen_shelf_clauses( ... ), $clause ) : $clause;
	}

	$operator = $clause['operator'] ?? 'IN';
	$by_id    = 'post_tag' === $clause['taxonomy'] && 'term_id' === ( $clause['field'] ?? 'term_id' );
	$is_list  = in_array( $operator, array( 'IN', 'NOT IN' ), true );
	$into     = $by_id && $is_list ? sorted_into( wp_parse_id_list( $clause['terms'] ?? array() ) ) : array();
	if ( ! $into ) {
		return $clause;
	}

	$group = array(
		'relation' => 'IN' === $operator ? 'OR' : 'AND',
		$clause,
	);
	foreach ( array_unique( $into ) as $taxonomy ) {
		$group[] = array(
			'taxonomy'         => $taxonomy,
			'terms'            => array_keys( $into, $taxonomy, true ),
			'operator'         => $operator,
			'include_children' => false,
		);
	}

	return $group;
}

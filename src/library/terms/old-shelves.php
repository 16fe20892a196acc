<?php
/**
 * Remembers what became of a shelf that was renamed, joined to another or made a genre.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use WP_Term;

use function Flyleaf\Shared\Text\plain_text;

/**
 * Term meta, with a value for each shelf whose place the term took.
 */
const OLD_SLUG_META = '_flyleaf_old_shelf_slug';
const OLD_NAME_META = '_flyleaf_old_shelf_name';

/**
 * Records that a shelf's name now means another term, or the same one renamed.
 */
function remember_name( WP_Term $shelf, int $term_id ): void {
	add_values( $term_id, OLD_NAME_META, array( plain_text( $shelf->name ), ...(array) get_term_meta( $shelf->term_id, OLD_NAME_META ) ) );
}

/**
 * Records where the address of a shelf that is about to be deleted leads. Those of shelves that had joined it follow.
 */
function remember_address( WP_Term $shelf, int $term_id ): void {
	add_values( $term_id, OLD_SLUG_META, array( $shelf->slug, ...(array) get_term_meta( $shelf->term_id, OLD_SLUG_META ) ) );
}

/**
 * Adds the values that a term's meta lacks.
 *
 * @param string[] $values Plain text.
 */
function add_values( int $term_id, string $key, array $values ): void {
	foreach ( array_diff( array_unique( $values ), (array) get_term_meta( $term_id, $key ) ) as $value ) {
		add_term_meta( $term_id, $key, wp_slash( $value ) );
	}
}

/**
 * The genre or shelf that took over an address. A shelf that has the slug again keeps it.
 */
function term_for_old_slug( string $slug ): ?WP_Term {
	$slug = sanitize_title( $slug );

	return get_term_by( 'slug', $slug, 'post_tag' ) ? null : term_with_meta( OLD_SLUG_META, $slug );
}

/**
 * The genre or shelf that the owner made of a shelf. A later export still has the old name.
 *
 * @param string $name Plain text.
 */
function term_for_old_name( string $name ): ?WP_Term {
	return term_with_meta( OLD_NAME_META, $name );
}

/**
 * The newest genre or shelf that has a value.
 */
function term_with_meta( string $key, string $value ): ?WP_Term {
	global $wpdb;

	// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- An import asks for every shelf of every book, and get_terms() is several times slower.
	$id   = (int) $wpdb->get_var( $wpdb->prepare( "SELECT MAX( term_id ) FROM $wpdb->termmeta WHERE meta_key = %s AND meta_value = %s", $key, $value ) );
	$term = $id ? get_term( $id ) : null;

	return $term instanceof WP_Term ? $term : null;
}

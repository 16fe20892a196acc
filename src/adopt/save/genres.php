<?php
/**
 * The categories that an adoption gives a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Save;

use function Flyleaf\Import\Save\term_id;
use function Flyleaf\Library\Terms\is_term_used;
use function Flyleaf\Library\Terms\read_term;
use function Flyleaf\Shared\select_value;

/**
 * Term meta: marks a category that an adoption created, so that Undo may delete it.
 */
const CREATED_META = '_flyleaf_adopted';

/**
 * Finds or creates a category for each genre. One that the owner has, under any parent, is used.
 *
 * @param string[] $names Plain text.
 * @return int[] Without those that this user may not create.
 */
function genre_ids( array $names ): array {
	global $wpdb;

	$ids = array();
	foreach ( $names as $name ) {
		// The highest ID tells a category that was just created from one that was found.
		$newest = (int) select_value( "SELECT MAX( term_id ) FROM $wpdb->terms" );
		$id     = term_id( 'category', $name, null );
		if ( $id > $newest ) {
			add_term_meta( $id, CREATED_META, '1' );
		}
		$ids[] = $id;
	}

	return array_values( array_unique( array_filter( $ids ) ) );
}

/**
 * Deletes those of some categories that an adoption created, unless they are in use or the owner has described them.
 *
 * @param int[] $ids The categories.
 */
function delete_unused_genres( array $ids ): void {
	foreach ( $ids as $id ) {
		$term = get_term_meta( $id, CREATED_META, true ) ? read_term( $id, 'category' ) : null;
		if ( $term && '' === $term->description && ! is_term_used( $term ) && ! get_term_children( $id, 'category' ) ) {
			wp_delete_term( $id, 'category' );
		}
	}
}

/**
 * Adds some categories to a post, and removes others.
 *
 * @param int[] $add    Term IDs.
 * @param int[] $remove Term IDs.
 */
function change_categories( int $post_id, array $add, array $remove ): void {
	if ( $add ) {
		wp_add_object_terms( $post_id, $add, 'category' );
	}
	if ( $remove ) {
		wp_remove_object_terms( $post_id, $remove, 'category' );
	}

	// A killed request may have made these changes, and not counted them.
	$terms = array_filter( array_map( fn( int $id ) => read_term( $id, 'category' ), array( ...$add, ...$remove ) ) );
	wp_update_term_count( array_column( $terms, 'term_taxonomy_id' ), 'category' );
}

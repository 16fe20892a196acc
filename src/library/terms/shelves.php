<?php
/**
 * Renames a shelf, or turns it into a genre.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use WP_Error;
use WP_Term;

use function Flyleaf\Library\fire_save_hooks;
use function Flyleaf\Library\Listing\editable_reviews_sql;

/**
 * How many reviews one request moves.
 */
const MOVES_PER_REQUEST = 50;

/**
 * Gives a shelf a name and keeps its address. If another shelf has that name, the reviews move there instead.
 *
 * @param string $name Plain text.
 * @return array{moved: int[], isDone: bool}|WP_Error
 */
function rename_shelf( WP_Term $shelf, string $name ): array|WP_Error {
	$namesake = find_term( 'post_tag', $name );
	if ( $namesake && $namesake->term_id !== $shelf->term_id ) {
		return move_reviews( $shelf, 'post_tag', $namesake->term_id );
	}

	$saved = wp_update_term( $shelf->term_id, 'post_tag', array( 'name' => stored_name( $name ) ) );
	if ( $saved instanceof WP_Error ) {
		return $saved;
	}
	remember_name( $shelf, $shelf->term_id );

	return array(
		'moved'  => array(),
		'isDone' => true,
	);
}

/**
 * Moves a shelf's reviews to the genre with a name, which is created if need be.
 *
 * @param string $name Plain text.
 * @return array{moved: int[], isDone: bool}|WP_Error
 */
function shelf_to_genre( WP_Term $shelf, string $name ): array|WP_Error {
	$genre_id = ensure_term( 'category', $name, $shelf->description );

	return $genre_id instanceof WP_Error ? $genre_id : move_reviews( $shelf, 'category', $genre_id );
}

/**
 * Moves some of a shelf's reviews to another term. Other posts keep the tag; if there are none, it is deleted.
 *
 * @return array{moved: int[], isDone: bool}|WP_Error Call it again until it is done.
 */
function move_reviews( WP_Term $shelf, string $taxonomy, int $term_id ): array|WP_Error {
	global $wpdb;

	// phpcs:ignore WordPress.DB -- An integer, and prepared SQL.
	$ids   = $wpdb->get_col( "SELECT ID FROM $wpdb->posts JOIN $wpdb->term_relationships ON object_id = ID WHERE term_taxonomy_id = $shelf->term_taxonomy_id AND " . editable_reviews_sql() . ' ORDER BY ID' );
	$moved = array();
	$error = null;

	wp_defer_term_counting( true );
	foreach ( array_map( 'intval', $ids ) as $id ) {
		if ( ! current_user_can( 'edit_post', $id ) ) {
			continue;
		}

		// Adding comes first, so that a request that dies here loses nothing.
		$added = change_terms( $id, $taxonomy, array( $term_id ) );
		if ( $added instanceof WP_Error || true !== wp_remove_object_terms( $id, $shelf->term_id, 'post_tag' ) ) {
			$error = new WP_Error( 'flyleaf_not_moved', __( 'A review could not be moved. Try again.', 'flyleaf' ), array( 'status' => 500 ) );
			break;
		}
		fire_save_hooks( $id );

		if ( array_push( $moved, $id ) >= MOVES_PER_REQUEST ) {
			break;
		}
	}
	wp_defer_term_counting( false );

	$is_done = count( $moved ) < MOVES_PER_REQUEST;
	remember_name( $shelf, $term_id );
	if ( $is_done && array() === get_objects_in_term( $shelf->term_id, 'post_tag' ) ) {
		remember_address( $shelf, $term_id );
		wp_delete_term( $shelf->term_id, 'post_tag' );
	}

	return $error ?? array(
		'moved'  => $moved,
		'isDone' => $is_done,
	);
}

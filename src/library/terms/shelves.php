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

use function Flyleaf\Book\Table\join_books;
use function Flyleaf\Library\fire_save_hooks;
use function Flyleaf\Library\Listing\editable_reviews_sql;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\select_ids;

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
function rename_shelf( WP_Term $shelf, string $name, string $sort_id ): array|WP_Error {
	$namesake = find_term( 'post_tag', $name );
	if ( $namesake && $namesake->term_id !== $shelf->term_id ) {
		return move_reviews( $shelf, $namesake, $sort_id );
	}

	$step = Step::record( $sort_id, $shelf, new_name: $name, aliases: aliases_to_add( $shelf, $shelf->term_id ) );
	add_meta_values( $shelf->term_id, $step->aliases );
	$saved = check_queries( fn() => wp_update_term( $shelf->term_id, 'post_tag', array( 'name' => stored_name( $name ) ) ) );

	return $saved instanceof WP_Error ? $saved : array(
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
function shelf_to_genre( WP_Term $shelf, string $name, string $sort_id ): array|WP_Error {
	if ( ! find_term( 'category', $name ) && can_create_terms( 'category' ) ) {
		Step::record( $sort_id, $shelf, new_genre: $name );
	}

	$id    = ensure_term( 'category', $name, $shelf->description );
	$genre = $id instanceof WP_Error ? $id : read_term( $id ) ?? missing_term_error();

	return $genre instanceof WP_Error ? $genre : move_reviews( $shelf, $genre, $sort_id );
}

/**
 * Moves some of a shelf's reviews to another term. Other posts keep the tag; if there are none, it is deleted.
 *
 * @return array{moved: int[], isDone: bool}|WP_Error Call it again until it is done.
 */
function move_reviews( WP_Term $shelf, WP_Term $into, string $sort_id ): array|WP_Error {
	$ids  = next_reviews( $shelf );
	$step = Step::record(
		$sort_id,
		$shelf,
		into: array(
			'id'       => $into->term_id,
			'slug'     => $into->slug,
			'taxonomy' => $into->taxonomy,
		),
		aliases: aliases_to_add( $shelf, $into->term_id ),
		reviews: array_combine( $ids, array_map( fn( int $id ) => terms_of_post( $id, $into->taxonomy ), $ids ) )
	);
	// Before any review moves, so that the shelf's loops are whole at every moment.
	add_meta_values( $into->term_id, $step->aliases );

	$move  = static function ( int $id ) use ( $shelf, $into ): bool|WP_Error {
		$added = change_terms( $id, $into->taxonomy, array( $into->term_id ) );

		return $added instanceof WP_Error ? $added : change_terms( $id, 'post_tag', array(), array( $shelf->term_id ) );
	};
	$error = change_reviews( $ids, $move, array( $shelf, $into ) );
	if ( $error ) {
		return $error;
	}

	if ( ! has_posts( $shelf ) && count( $ids ) < MOVES_PER_REQUEST ) {
		check_queries( fn() => wp_delete_term( $shelf->term_id, 'post_tag' ) );
	}

	return array(
		'moved'  => $ids,
		'isDone' => count( $ids ) < MOVES_PER_REQUEST,
	);
}

/**
 * As many of a shelf's reviews as one request moves.
 *
 * @return int[]
 */
function next_reviews( WP_Term $shelf ): array {
	global $wpdb;

	$sql = "SELECT ID FROM $wpdb->posts " . join_books() . " JOIN $wpdb->term_relationships ON object_id = ID
		WHERE term_taxonomy_id = $shelf->term_taxonomy_id AND " . editable_reviews_sql() . ' ORDER BY ID';
	$ids = array();
	foreach ( select_ids( $sql ) as $id ) {
		if ( count( $ids ) < MOVES_PER_REQUEST && check_queries( fn() => current_user_can( 'edit_post', $id ) ) ) {
			$ids[] = $id;
		}
	}

	return $ids;
}

/**
 * Changes the terms of some reviews, until one fails.
 *
 * @param int[]                          $ids    The reviews.
 * @param callable(int): (bool|WP_Error) $change Changes one.
 * @param array<WP_Term|null>            $terms  Counted again in any case, as an earlier try may have died.
 */
function change_reviews( array $ids, callable $change, array $terms ): ?WP_Error {
	wp_defer_term_counting( true );
	try {
		foreach ( array_filter( array( ...$terms, read_term( uncategorized_id() ) ) ) as $term ) {
			wp_update_term_count( $term->term_taxonomy_id, $term->taxonomy );
		}
		foreach ( $ids as $id ) {
			$changed = $change( $id );
			if ( $changed instanceof WP_Error ) {
				return $changed;
			}
			fire_save_hooks( $id );
		}
	} finally {
		check_queries( fn() => wp_defer_term_counting( false ) );
	}

	return null;
}

/**
 * The error for a term that was deleted after the screen listed it.
 */
function missing_term_error(): WP_Error {
	$message = __( 'This genre or shelf is no longer available.', 'flyleaf' );

	return new WP_Error( 'flyleaf_term_missing', $message, array( 'status' => 404 ) );
}

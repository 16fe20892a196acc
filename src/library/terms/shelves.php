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
use function Flyleaf\Shared\free_runtime_cache;
use function Flyleaf\Shared\process_batch;
use function Flyleaf\Shared\select_in_chunks;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\with_deferred_term_counts;

/**
 * The most reviews that one request moves.
 */
const MOVES_PER_REQUEST = 50;

/**
 * Gives a shelf a name and keeps its address. If another shelf has that name, the reviews move there instead.
 *
 * @param string $name Plain text.
 * @return array{moved: int[], remaining: int, isDone: bool}|WP_Error
 */
function rename_shelf( WP_Term $shelf, string $name, string $sort_id ): array|WP_Error {
	$namesake = find_term( 'post_tag', $name );
	if ( $namesake && $namesake->term_id !== $shelf->term_id ) {
		return move_reviews( $shelf, $namesake, $sort_id );
	}

	$step = Step::record( $sort_id, $shelf, new_name: $name, aliases: aliases_to_add( $shelf, $shelf->term_id ) );
	add_meta_values( $shelf->term_id, $step->aliases );
	$saved = check_queries( fn() => wp_update_term( $shelf->term_id, 'post_tag', array( 'name' => stored_name( $name ) ) ) );

	return $saved instanceof WP_Error ? $saved : sort_progress( array(), 0 );
}

/**
 * Moves a shelf's reviews to the genre with a name, which is created if need be.
 *
 * @param string $name Plain text.
 * @return array{moved: int[], remaining: int, isDone: bool}|WP_Error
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
 * @return array{moved: int[], remaining: int, isDone: bool}|WP_Error Call it again until it is done.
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
	$moved = change_reviews( $ids, $move, array( $shelf, $into ) );
	if ( $moved instanceof WP_Error ) {
		return $moved;
	}

	// Undo is to leave alone those that there was no time for. A failed query may have left the first half moved.
	$touched = array_slice( $ids, 0, count( $moved ) + 1 );
	if ( $touched !== $ids ) {
		$step->keep_only( $touched );
	}

	$later     = 'SELECT COUNT(*) ' . on_shelf_sql( $shelf ) . ' AND ID > ' . (int) end( $ids );
	$remaining = $moved ? count( $ids ) - count( $moved ) + (int) select_value( $later ) : 0;
	if ( ! $remaining && ! is_term_used( $shelf ) ) {
		check_queries( fn() => wp_delete_term( $shelf->term_id, 'post_tag' ) );
	}

	return sort_progress( $moved, $remaining );
}

/**
 * The answer to one request of a sort, or of its undo.
 *
 * @param int[] $moved The reviews that it moved.
 * @return array{moved: int[], remaining: int, isDone: bool}
 */
function sort_progress( array $moved, int $remaining ): array {
	return compact( 'moved', 'remaining' ) + array( 'isDone' => ! $remaining );
}

/**
 * The FROM and WHERE clauses for a shelf's reviews in this user's library.
 */
function on_shelf_sql( WP_Term $shelf ): string {
	global $wpdb;

	return "FROM $wpdb->posts " . join_books() . " JOIN $wpdb->term_relationships ON object_id = ID
		WHERE term_taxonomy_id = $shelf->term_taxonomy_id AND " . editable_reviews_sql();
}

/**
 * The first of a shelf's reviews that the user may edit, as many as one request moves.
 *
 * @return int[]
 */
function next_reviews( WP_Term $shelf ): array {
	$ids = array();
	foreach ( select_in_chunks( 'SELECT ID ' . on_shelf_sql( $shelf ), 'ID', MOVES_PER_REQUEST ) as $rows ) {
		foreach ( $rows as $row ) {
			if ( check_queries( fn() => current_user_can( 'edit_post', (int) $row->ID ) ) ) {
				$ids[] = (int) $row->ID;
			}
			if ( count( $ids ) === MOVES_PER_REQUEST ) {
				return $ids;
			}
		}
		// A plugin may refuse any number of them, and each check loads its post.
		free_runtime_cache();
	}

	return $ids;
}

/**
 * Changes the terms of as many reviews as there is time for.
 *
 * @param int[]                          $ids    The reviews.
 * @param callable(int): (bool|WP_Error) $change Changes one.
 * @param array<WP_Term|null>            $terms  Counted again in any case, as an earlier try may have died.
 * @return int[]|WP_Error The reviews that are done, or why one could not be changed.
 */
function change_reviews( array $ids, callable $change, array $terms ): array|WP_Error {
	$change_review = function ( int $id ) use ( $change ): int|WP_Error {
		$changed = $change( $id );
		if ( $changed instanceof WP_Error ) {
			return $changed;
		}
		fire_save_hooks( $id );

		return $id;
	};

	$results = with_deferred_term_counts(
		function () use ( $ids, $change_review, $terms ): array {
			foreach ( array_filter( array( ...$terms, read_term( uncategorized_id() ) ) ) as $term ) {
				wp_update_term_count( $term->term_taxonomy_id, $term->taxonomy );
			}

			return process_batch( $ids, $change_review );
		}
	);
	$errors  = array_filter( $results, 'is_wp_error' );

	return $errors ? reset( $errors ) : array_filter( $results, 'is_int' );
}

/**
 * The error for a term that was deleted after the screen listed it.
 */
function missing_term_error(): WP_Error {
	$message = __( 'This genre or shelf is no longer available.', 'flyleaf' );

	return new WP_Error( 'flyleaf_term_missing', $message, array( 'status' => 404 ) );
}

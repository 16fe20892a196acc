<?php
/**
 * Undoes a sort of shelves, last step first. Each step can be undone again if its request dies.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use WP_Error;
use WP_Term;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Query\Loops\OLD_ID_META;

/**
 * The sorts that have not been undone, newest first.
 *
 * @return list<array{sortId: string, date: string, shelves: int}>
 */
function list_sorts(): array {
	$sorts   = array();
	$shelves = array();
	foreach ( Step::each() as $step ) {
		$shelves[ $step->sort_id ][ $step->shelf['id'] ] = true;

		// A sort takes the place of its latest step.
		unset( $sorts[ $step->sort_id ] );
		$sorts[ $step->sort_id ] = array(
			'sortId'  => $step->sort_id,
			'date'    => gmdate( 'c', $step->time ),
			'shelves' => count( $shelves[ $step->sort_id ] ),
		);
	}

	return array_reverse( array_values( $sorts ) );
}

/**
 * Undoes a sort's last step, or as much of it as there is time for. A later sort must be undone first.
 *
 * @return array{moved: int[], keptGenres: string[], remaining: int, isDone: bool}|WP_Error
 */
function undo_sort( string $sort_id ): array|WP_Error {
	$step  = null;
	$sizes = array();
	foreach ( Step::each() as $step ) {
		if ( $step->sort_id === $sort_id ) {
			// A step that moves no reviews counts as one.
			$sizes[] = max( 1, count( $step->reviews ) );
		}
	}
	if ( ! $step || ! $sizes ) {
		return sort_progress( array(), 0 ) + array( 'keptGenres' => array() );
	}
	if ( $step->sort_id !== $sort_id ) {
		$message = __( 'Shelves have been sorted again since then. Undo that sort first.', 'flyleaf' );

		return new WP_Error( 'flyleaf_later_sort', $message, array( 'status' => 409 ) );
	}

	$undone = match ( true ) {
		null !== $step->new_genre => remove_genre( $step->new_genre, $step->shelf['description'] ),
		null !== $step->into      => move_back( $step, $step->into ),
		default                   => rename_back( $step ),
	};
	if ( $undone instanceof WP_Error ) {
		return $undone;
	}

	$left = $undone['left'] ?? array();
	if ( $left ) {
		$step->keep_only( $left );
	} else {
		$step->forget();
	}

	return sort_progress( $undone['moved'] ?? array(), count( $left ) + array_sum( array_slice( $sizes, 0, -1 ) ) )
		+ array( 'keptGenres' => $undone['keptGenres'] ?? array() );
}

/**
 * Deletes a genre that the sort made, unless the owner has used, renamed or described it since.
 *
 * @param string $name        Plain text.
 * @param string $description The one that it was given.
 * @return array{keptGenres: string[]}
 */
function remove_genre( string $name, string $description ): array {
	$genre     = find_term( 'category', $name );
	$is_unused = $genre && $genre->description === $description && ! $genre->parent && ! is_term_used( $genre )
		&& ! in_array( $genre->term_id, array_column( all_terms( 'category' ), 'parent' ), true );

	$delete  = fn( int $id ): bool => current_user_can( 'delete_term', $id ) && true === wp_delete_term( $id, 'category' );
	$is_gone = ! $genre || ( $is_unused && check_queries( fn() => $delete( $genre->term_id ) ) );

	return array( 'keptGenres' => $is_gone ? array() : array( $name ) );
}

/**
 * Gives a shelf its old name, unless the owner has given it yet another.
 *
 * @return array{}|WP_Error
 */
function rename_back( Step $step ): array|WP_Error {
	$shelf = find_again( $step->shelf, 'post_tag' );
	if ( $shelf && plain_text( $shelf->name ) === $step->new_name ) {
		$args  = array( 'name' => wp_slash( $step->shelf['name'] ) );
		$saved = check_queries( fn() => wp_update_term( $shelf->term_id, 'post_tag', $args ) );
		if ( $saved instanceof WP_Error ) {
			return $saved;
		}
	}
	remove_aliases( $shelf, $step );

	return array();
}

/**
 * Puts a step's reviews back on their shelf. They keep whatever the owner has given them since.
 *
 * @param array{id: int, slug: string, taxonomy: string} $was The term that they moved to.
 * @return array{moved: int[], left: int[]}|WP_Error `left` are those that there was no time for.
 */
function move_back( Step $step, array $was ): array|WP_Error {
	$posts = check_queries( fn() => array_map( 'get_post', array_keys( $step->reviews ) ) );
	$ids   = array_column( array_filter( $posts ), 'ID' );
	if ( array_filter( $ids, fn( int $id ) => ! current_user_can( 'edit_post', $id ) ) ) {
		$message = __( 'You are not allowed to do that.', 'flyleaf' );

		return new WP_Error( 'flyleaf_cannot_edit', $message, array( 'status' => 403 ) );
	}

	$into  = find_again( $was, $was['taxonomy'] );
	$shelf = restore_shelf( $step );
	if ( $shelf instanceof WP_Error ) {
		return $shelf;
	}

	$move  = static function ( int $id ) use ( $step, $was, $shelf, $into ): bool|WP_Error {
		$added  = change_terms( $id, 'post_tag', array( $shelf->term_id ) );
		$before = $step->reviews[ $id ];
		$remove = $into && ! in_array( $was['id'], $before, true ) ? array( $into->term_id ) : array();
		if ( $added instanceof WP_Error ) {
			return $added;
		}

		// A genre that the owner has added since would have replaced "Uncategorized" too.
		$has_new = array_diff( terms_of_post( $id, $was['taxonomy'] ), $before, $remove );
		$add     = $has_new ? array() : array_intersect( $before, array( uncategorized_id() ) );

		return change_terms( $id, $was['taxonomy'], $add, $remove );
	};
	$moved = change_reviews( $ids, $move, array( $shelf, $into ) );
	if ( $moved instanceof WP_Error ) {
		return $moved;
	}

	$left = array_diff( $ids, $moved );
	if ( ! $left ) {
		remove_aliases( $into, $step );
	}

	return compact( 'moved', 'left' );
}

/**
 * A step's shelf, which is made again if it was deleted. A tag that has taken its address takes its place.
 */
function restore_shelf( Step $step ): WP_Term|WP_Error {
	$was   = $step->shelf;
	$shelf = find_again( $was, 'post_tag' ) ?? insert_shelf( $was );
	if ( $shelf instanceof WP_Error ) {
		return $shelf;
	}

	$lacks = fn( int|string $key ): bool => ! meta_values( $shelf->term_id, (string) $key );
	add_meta_values( $shelf->term_id, array_filter( $was['meta'], $lacks, ARRAY_FILTER_USE_KEY ) );
	if ( $shelf->term_id !== $was['id'] ) {
		add_meta_values( $shelf->term_id, array( OLD_ID_META => array( (string) $was['id'] ) ) );
		if ( '' === $shelf->description ) {
			$args = array( 'description' => wp_slash( $was['description'] ) );
			check_queries( fn() => wp_update_term( $shelf->term_id, 'post_tag', $args ) );
		}
	}

	return $shelf;
}

/**
 * Makes a deleted shelf again under its old ID, which menus and plugins may hold, unless another term has that.
 *
 * @param array{id: int, slug: string, name: string, description: string} $was The shelf.
 */
function insert_shelf( array $was ): WP_Term|WP_Error {
	global $wpdb;

	// Core writes a term in two rows, and an earlier try may have died between them.
	$values = array( $was['id'] );
	$whole  = "SELECT term_id FROM $wpdb->term_taxonomy";
	run_sql( "DELETE FROM $wpdb->terms WHERE term_id = %d AND term_id NOT IN ( $whole )", $values );
	$is_free = ! select_value( "SELECT 1 FROM $wpdb->terms WHERE term_id = %d", $values );

	$old_id  = $is_free ? array( 'term_id' => $was['id'] ) : array();
	$keep_id = fn( array $row ): array => $row['slug'] === $was['slug'] ? $row + $old_id : $row;
	$args    = array(
		'slug'        => $was['slug'],
		'description' => wp_slash( $was['description'] ),
	);
	add_filter( 'wp_insert_term_data', $keep_id );
	try {
		$ids = check_queries( fn() => wp_insert_term( wp_slash( $was['name'] ), 'post_tag', $args ) );
	} finally {
		remove_filter( 'wp_insert_term_data', $keep_id );
	}

	return $ids instanceof WP_Error ? $ids : read_term( $ids['term_id'] ) ?? missing_term_error();
}

/**
 * A term that a step names: by its ID, or else by its address.
 *
 * @param array{id: int, slug: string} $was The term.
 */
function find_again( array $was, string $taxonomy ): ?WP_Term {
	$term = read_term( $was['id'], $taxonomy ) ?? check_queries( fn() => get_term_by( 'slug', $was['slug'], $taxonomy ) );

	return $term instanceof WP_Term ? $term : null;
}

/**
 * Takes from a term the meta that a step gave it.
 */
function remove_aliases( ?WP_Term $term, Step $step ): void {
	foreach ( $step->aliases as $key => $values ) {
		foreach ( $term ? $values : array() as $value ) {
			check_queries( fn() => delete_term_meta( $term->term_id ?? 0, $key, wp_slash( $value ) ) );
		}
	}
}

<?php
/**
 * Turns the names of genres and shelves into terms.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Save;

use Flyleaf\Import\Row;

use function Flyleaf\Library\Terms\can_create_terms;
use function Flyleaf\Library\Terms\term_for_old_name;

/**
 * The ids of a row's terms, by taxonomy.
 *
 * @return array{category: int[], post_tag: int[]}
 */
function term_ids( Row $row ): array {
	$genres = array(
		...array_map( __NAMESPACE__ . '\genre_id', $row->post['genres'] ?? array() ),
		// Another app knows nothing of this site's hierarchy, so its "Fantasy" may be "Fiction > Fantasy" here.
		...array_map( fn( array $path ) => 1 === count( $path ) ? term_id( 'category', $path[0], null ) : genre_id( $path ), $row->genres ),
	);

	$shelves = array();
	foreach ( $row->tags as $name ) {
		// A later export still has the shelves that the owner has since renamed or made genres.
		$sorted = $row->post ? null : term_for_old_name( $name );
		if ( 'category' === $sorted?->taxonomy ) {
			$genres[] = $sorted->term_id;
		} else {
			$shelves[] = $sorted->term_id ?? term_id( 'post_tag', $name, 0 );
		}
	}

	return array(
		'category' => array_filter( $genres ),
		'post_tag' => array_filter( $shelves ),
	);
}

/**
 * The id of a genre, or of its nearest parent if this user may not create it.
 *
 * @param string[] $path Names, from the top.
 */
function genre_id( array $path ): int {
	$id = 0;
	foreach ( $path as $name ) {
		$child = term_id( 'category', $name, $id );
		if ( ! $child ) {
			break;
		}
		$id = $child;
	}

	return $id;
}

/**
 * Finds or creates a term. Core looks terms up by slug, which confuses "C++" with "C".
 *
 * @param string   $name      Plain text.
 * @param int|null $parent_id The parent term, or 0. Null finds it under any parent, and creates it under none.
 * @return int Zero if there is none and this user may not create it.
 */
function term_id( string $taxonomy, string $name, ?int $parent_id ): int {
	$name = wp_slash( htmlspecialchars( $name, ENT_NOQUOTES, 'UTF-8', false ) );
	$ids  = '' === trim( $name ) ? null : get_terms(
		array(
			'taxonomy'   => $taxonomy,
			'name'       => array( $name ),
			'hide_empty' => false,
			'fields'     => 'ids',
			'orderby'    => 'term_id',
		) + ( null === $parent_id ? array() : array( 'parent' => $parent_id ) )
	);
	if ( ! is_array( $ids ) ) {
		return 0;
	}
	if ( $ids ) {
		return (int) reset( $ids );
	}
	if ( ! can_create_terms( $taxonomy ) ) {
		return 0;
	}

	$term = wp_insert_term( $name, $taxonomy, array( 'parent' => absint( $parent_id ?? 0 ) ) );

	return is_wp_error( $term ) ? (int) $term->get_error_data( 'term_exists' ) : $term['term_id'];
}

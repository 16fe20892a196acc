<?php
/**
 * Turns the names of genres and shelves into terms.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Save;

use Flyleaf\Import\Row;

use function Flyleaf\Book\Names\field_of;
use function Flyleaf\Book\Names\find_terms;
use function Flyleaf\Book\Names\key_of;
use function Flyleaf\Library\Terms\can_create_terms;
use function Flyleaf\Library\Terms\term_for_old_name;
use function Flyleaf\Shared\storable_html;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\unstorable_characters;

use const Flyleaf\Book\Names\FILE_UNDER_META;

/**
 * The ids of a row's terms, by taxonomy.
 *
 * @return array{category: int[], post_tag: int[]}
 */
function row_term_ids( Row $row ): array {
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
 * @param string   $slug      For a new term, if it should not have the usual one.
 * @return int Zero if there is none and this user may not create it.
 */
function term_id( string $taxonomy, string $name, ?int $parent_id, string $slug = '' ): int {
	$html = htmlspecialchars( $name, ENT_NOQUOTES, 'UTF-8', false );
	// A slug made from entities would lack those letters.
	$slug = '' === $slug && unstorable_characters( $html, 'name' ) ? sanitize_title( $html ) : $slug;
	$name = wp_slash( storable_html( $html, 'name' ) );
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

	return add_term( $taxonomy, $name, $parent_id ?? 0, $slug );
}

/**
 * Adds a term.
 *
 * @param string $name HTML, slashed.
 * @param string $slug '' for the usual one.
 * @return int Zero if it was refused.
 */
function add_term( string $taxonomy, string $name, int $parent_id, string $slug ): int {
	$term = wp_insert_term( $name, $taxonomy, array( 'parent' => absint( $parent_id ) ) + compact( 'slug' ) );

	return is_wp_error( $term ) ? (int) $term->get_error_data( 'term_exists' ) : $term['term_id'];
}

/**
 * Finds or creates the term that another Flyleaf site describes, and gives it the details that it lacks.
 *
 * @param array{type?: string, slug?: string, path?: string[], description?: string, fileUnder?: string} $reference From the row.
 * @return int Zero if there is none and this user may not create it.
 */
function described_term_id( array $reference ): int {
	$taxonomy = $reference['type'] ?? '';
	$slug     = sanitize_title( $reference['slug'] ?? '' );
	$parents  = $reference['path'] ?? array();
	$name     = (string) array_pop( $parents );

	$id = match ( true ) {
		'category' === $taxonomy       => term_id( $taxonomy, $name, genre_id( $parents ), $slug ),
		'post_tag' === $taxonomy       => term_id( $taxonomy, $name, 0, $slug ),
		null !== field_of( $taxonomy ) => name_term_id( $taxonomy, $name, $slug ),
		default                        => get_term_by( 'slug', $slug, $taxonomy )->term_id ?? 0,
	};
	if ( ! $id || ! current_user_can( 'edit_term', $id ) ) {
		return $id;
	}

	if ( isset( $reference['fileUnder'] ) && '' === get_term_meta( $id, FILE_UNDER_META, true ) ) {
		update_term_meta( $id, FILE_UNDER_META, wp_slash( $reference['fileUnder'] ) );
	}
	if ( isset( $reference['description'] ) && '' === get_term_field( 'description', $id, $taxonomy, 'raw' ) ) {
		$description = storable_html( $reference['description'], 'description' );
		wp_update_term( $id, $taxonomy, array( 'description' => wp_slash( $description ) ) );
	}

	return $id;
}

/**
 * Finds an author or a series, or creates it ahead of its reviews.
 *
 * @param string $name HTML.
 */
function name_term_id( string $taxonomy, string $name, string $slug ): int {
	$field = (string) field_of( $taxonomy );
	$found = current( find_terms( $field, array( key_of( $field, plain_text( $name ) ) ) ) );
	if ( $found || ! current_user_can( 'manage_categories' ) ) {
		return $found->term_id ?? 0;
	}

	return add_term( $taxonomy, wp_slash( storable_html( $name, 'name' ) ), 0, $slug );
}

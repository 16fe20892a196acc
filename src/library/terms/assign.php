<?php
/**
 * Gives a review genres and shelves, without saving the post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use WP_Error;
use WP_Term;

use function Flyleaf\Book\is_uncategorized;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\storable_html;
use function Flyleaf\Shared\Text\lower_case;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\unstorable_characters;

/**
 * Adds and removes terms. A genre replaces "Uncategorized", and a review that loses its last gets the default category.
 *
 * @param int[] $add    Term IDs.
 * @param int[] $remove Term IDs.
 * @return bool|WP_Error Whether anything changed.
 */
function change_terms( int $post_id, string $taxonomy, array $add, array $remove = array() ): bool|WP_Error {
	$before = terms_of_post( $post_id, $taxonomy );
	$after  = array_unique( array_merge( array_diff( $before, $remove ), $add ) );
	if ( 'category' === $taxonomy ) {
		$after = $add ? array_diff( $after, array_diff( array( uncategorized_id() ), $add ) ) : $after;
		$after = $after ? $after : array( (int) get_option( 'default_category' ) );
	}
	if ( ! array_diff( $before, $after ) && ! array_diff( $after, $before ) ) {
		return false;
	}

	// Adding comes first and is checked, so that a failure takes nothing away.
	check_queries( fn() => wp_set_object_terms( $post_id, array_diff( $after, $before ), $taxonomy, true ) );
	if ( ! array_diff( $after, terms_of_post( $post_id, $taxonomy ) ) ) {
		check_queries( fn() => wp_remove_object_terms( $post_id, array_diff( $before, $after ), $taxonomy ) );
		if ( ! array_intersect( array_diff( $before, $after ), terms_of_post( $post_id, $taxonomy ) ) ) {
			return true;
		}
	}

	$message = __( 'A review’s genres or shelves could not be saved. Try again.', 'flyleaf' );

	return new WP_Error( 'flyleaf_terms_not_saved', $message, array( 'status' => 500 ) );
}

/**
 * The default category, while it means no genre. Zero if the owner has given it a name such as "Reviews", and so uses it.
 */
function uncategorized_id(): int {
	$default = read_term( (int) get_option( 'default_category' ), 'category' );

	return $default && is_uncategorized( $default ) ? $default->term_id : 0;
}

/**
 * The oldest term with a name, in any case. Core would go by the slug, which confuses "C++" with "C".
 *
 * @param string $name Plain text.
 */
function find_term( string $taxonomy, string $name ): ?WP_Term {
	foreach ( all_terms( $taxonomy ) as $term ) {
		if ( lower_case( plain_text( $term->name ) ) === lower_case( $name ) ) {
			return $term;
		}
	}

	return null;
}

/**
 * The ID of the term with a name, which is created if need be.
 *
 * @param string $name        Plain text.
 * @param string $description HTML, for a new term.
 */
function ensure_term( string $taxonomy, string $name, string $description = '' ): int|WP_Error {
	$existing = find_term( $taxonomy, $name );
	if ( $existing ) {
		return $existing->term_id;
	}
	if ( ! can_create_terms( $taxonomy ) ) {
		/* translators: %s: The name of a genre or a shelf. */
		return new WP_Error( 'flyleaf_cannot_create_term', sprintf( __( 'You are not allowed to add “%s”.', 'flyleaf' ), $name ), array( 'status' => 403 ) );
	}

	$args = array(
		'description' => wp_slash( $description ),
		// A slug made from entities would lack those letters.
		'slug'        => unstorable_characters( $name, 'name' ) ? sanitize_title( $name ) : '',
	);
	$term = check_queries( fn() => wp_insert_term( stored_name( $name ), $taxonomy, $args ) );

	return $term instanceof WP_Error ? $term->get_error_data( 'term_exists' ) ?? $term : $term['term_id'];
}

/**
 * The rule of the post editor: whoever writes may add a tag, but not a category.
 */
function can_create_terms( string $taxonomy ): bool {
	$caps = get_taxonomy( $taxonomy )->cap ?? null;

	return $caps && current_user_can( 'category' === $taxonomy ? $caps->edit_terms : $caps->assign_terms );
}

/**
 * A name as core's functions take it: slashed HTML. Otherwise they would strip anything that looks like a tag.
 */
function stored_name( string $name ): string {
	return wp_slash( storable_html( htmlspecialchars( $name, ENT_NOQUOTES ), 'name' ) );
}

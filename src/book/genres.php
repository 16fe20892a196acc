<?php
/**
 * Which categories are genres.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

/**
 * Whether a term is the placeholder that WordPress gives a post with no category. Once renamed, it is a genre.
 *
 * @param \WP_Term|\stdClass $term With `taxonomy` and `name`. The slug says nothing, as renaming leaves it.
 */
function is_uncategorized( object $term ): bool {
	if ( 'category' !== $term->taxonomy ) {
		return false;
	}

	// WordPress named it in the site's language, which may not be this user's.
	$is_switched = switch_to_locale( get_locale() );
	// phpcs:ignore WordPress.WP.I18n.TextDomainMismatch -- Core named the term.
	$names = array( 'Uncategorized', __( 'Uncategorized', 'default' ) );
	if ( $is_switched ) {
		restore_previous_locale();
	}

	return in_array( $term->name, $names, true );
}

/**
 * Leaves that placeholder out of a list of terms.
 *
 * @template Term
 * @param array<Term> $terms Anything that is not a term stays.
 * @return array<Term> With their keys.
 */
function without_uncategorized( array $terms ): array {
	return array_filter( $terms, fn( mixed $term ) => ! $term instanceof \WP_Term || ! is_uncategorized( $term ) );
}

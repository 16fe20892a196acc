<?php
/**
 * Keeps the addresses of a shelf that became a genre, or joined another shelf.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use WP_Term;

use function Flyleaf\Shared\request_params;
use function Flyleaf\Shared\skip_page_cache;

/**
 * Redirects a moved shelf's archive and feed, and a list that is filtered by it.
 */
function redirect_moved_shelf(): void {
	$url = moved_archive_url() ?? moved_filter_url();

	if ( ! $url ) {
		return;
	}

	// A browser would otherwise keep the redirect after the sort is undone.
	nocache_headers();
	skip_page_cache();
	if ( wp_safe_redirect( $url, 301 ) ) {
		exit;
	}
}

/**
 * The new address of the archive or feed that was asked for, if it is a moved shelf's.
 */
function moved_archive_url(): ?string {
	$asked = $GLOBALS['wp']->query_vars;
	$term  = is_string( $asked['tag'] ?? null ) && ! get_queried_object() ? term_for_old_slug( $asked['tag'] ) : null;
	if ( ! $term ) {
		return null;
	}

	$url = empty( $asked['feed'] ) ? get_term_link( $term ) : get_term_feed_link( $term, '', 'feed' === $asked['feed'] ? '' : sanitize_key( $asked['feed'] ) );

	// A page number is dropped, as the new term may have other posts too.
	return is_string( $url ) ? add_query_arg( urlencode_deep( array_diff_key( request_params(), array_flip( array( 'tag', 'feed', 'paged' ) ) ) ), $url ) : null;
}

/**
 * The current address with the Genre filter in place of the Shelf filter, if each chosen shelf has become a genre.
 */
function moved_filter_url(): ?string {
	$params = request_params();

	foreach ( $params as $name => $value ) {
		if ( ! is_string( $value ) || ! preg_match( '/^(query-(?:\d+-)?)post_tag$/D', (string) $name, $prefix ) ) {
			continue;
		}

		$terms      = array_map( __NAMESPACE__ . '\term_for_old_slug', explode( ',', $value, 30 ) );
		$taxonomies = array_unique( array_map( fn( ?WP_Term $term ) => $term->taxonomy ?? '', $terms ) );
		$new_name   = $prefix[1] . $taxonomies[0];
		// Choices in one filter widen a list, and those in two narrow it, so a mixture stays as it is.
		if ( 1 === count( $taxonomies ) && $terms[0] && ( $new_name === $name || ! isset( $params[ $new_name ] ) ) ) {
			return add_query_arg( $new_name, implode( ',', array_unique( array_column( $terms, 'slug' ) ) ), remove_query_arg( (string) $name ) );
		}
	}

	return null;
}

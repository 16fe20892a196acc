<?php
/**
 * Remembers what became of a shelf that was renamed, joined to another or made a genre, and leads its addresses there.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use Flyleaf\Shared\Database_Error;
use WP_Term;

use function Flyleaf\Query\Loops\old_shelves;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\request_params;
use function Flyleaf\Shared\skip_page_cache;
use function Flyleaf\Shared\storable_html;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Query\Loops\OLD_ID_META;
use const Flyleaf\Query\Loops\OLD_NAME_META;
use const Flyleaf\Query\Loops\OLD_SLUG_META;

/**
 * The meta that a term still needs to stand for a shelf, and for those that had joined it.
 *
 * A renamed shelf needs only its name.
 *
 * @return array<string, string[]> Values by key.
 */
function aliases_to_add( WP_Term $shelf, int $term_id ): array {
	$own = array( OLD_NAME_META => storable_html( plain_text( $shelf->name ), 'name' ) );
	if ( $term_id !== $shelf->term_id ) {
		$own[ OLD_SLUG_META ] = $shelf->slug;
		$own[ OLD_ID_META ]   = (string) $shelf->term_id;
	}

	$aliases = array();
	foreach ( $own as $key => $value ) {
		$values          = array( $value, ...meta_values( $shelf->term_id, $key ) );
		$aliases[ $key ] = array_diff( $values, meta_values( $term_id, $key ) );
	}

	return $aliases;
}

/**
 * Adds the values that a term's meta lacks.
 *
 * @param array<string, string[]> $meta Values by key, as they are stored.
 * @throws Database_Error If one is refused.
 */
function add_meta_values( int $term_id, array $meta ): void {
	foreach ( $meta as $key => $values ) {
		foreach ( array_diff( array_unique( $values ), meta_values( $term_id, (string) $key ) ) as $value ) {
			$slashed = wp_slash( maybe_unserialize( $value ) );
			if ( ! check_queries( fn() => add_term_meta( $term_id, wp_slash( (string) $key ), $slashed ) ) ) {
				throw new Database_Error();
			}
		}
	}
}

/**
 * A term's values for a key, as they are stored.
 *
 * @return string[]
 */
function meta_values( int $term_id, string $key ): array {
	return check_queries( fn() => get_term_meta( $term_id ) )[ $key ] ?? array();
}

/**
 * The genre or shelf that took over an address. A shelf that has the slug again keeps it.
 */
function term_for_old_slug( string $slug ): ?WP_Term {
	$slug = sanitize_title( $slug );

	return check_queries( fn() => get_term_by( 'slug', $slug, 'post_tag' ) ) ? null : term_with_meta( OLD_SLUG_META, $slug );
}

/**
 * The genre or shelf that the owner made of a shelf. A later export still has the old name.
 *
 * @param string $name Plain text.
 */
function term_for_old_name( string $name ): ?WP_Term {
	return term_with_meta( OLD_NAME_META, storable_html( $name, 'name' ) );
}

/**
 * The genre or shelf that got a value last.
 */
function term_with_meta( string $key, string $value ): ?WP_Term {
	return read_term( (int) array_key_last( old_shelves( $key )[ strtolower( $value ) ] ?? array() ) );
}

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

<?php
/**
 * Remembers what became of a shelf that was renamed, joined to another or made a genre.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use Flyleaf\Shared\Database_Error;
use WP_Term;

use function Flyleaf\Query\Loops\old_shelves;
use function Flyleaf\Shared\check_queries;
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

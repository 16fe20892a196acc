<?php
/**
 * The list of books on an author's or a series' page.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Archives;

use WP_Query;
use WP_Term;

use function Flyleaf\Book\is_restricted;
use function Flyleaf\Book\Names\field_of;
use function Flyleaf\Book\Names\posts_in_term;
use function Flyleaf\Query\Presets\order_by_field;
use function Flyleaf\Query\without_posts;

use const Flyleaf\Book\Names\TAXONOMIES;

/**
 * Returns the author or series whose page a query is for.
 */
function archive_term( WP_Query $query ): ?WP_Term {
	$term = $query->is_tax() ? $query->get_queried_object() : null;

	return $term instanceof WP_Term && field_of( $term->taxonomy ) ? $term : null;
}

/**
 * Puts a series in reading order, except in its feed. Leaves out the reviews whose fields a plugin hides.
 */
function configure_archive( WP_Query $query ): void {
	$term = $query->is_main_query() && ! is_admin() ? archive_term( $query ) : null;
	if ( ! $term ) {
		return;
	}

	$query->query_vars = without_posts( $query->query_vars, array_filter( posts_in_term( $term ), is_restricted( ... ) ) );
	if ( TAXONOMIES['series'] === $term->taxonomy && ! $query->is_feed() && ! $query->get( 'orderby' ) ) {
		$query->query_vars = order_by_field( $query->query_vars, 'series_position', 'ASC' );
	}
}

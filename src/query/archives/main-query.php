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

use function Flyleaf\Book\Names\field_of;
use function Flyleaf\Query\order_books;

use const Flyleaf\Book\Names\TAXONOMIES;

/**
 * Returns the author or series whose page a query is for.
 */
function archive_term( WP_Query $query ): ?WP_Term {
	$term = $query->is_tax() ? $query->get_queried_object() : null;

	return $term instanceof WP_Term && field_of( $term->taxonomy ) ? $term : null;
}

/**
 * Puts a series in reading order, except in its feed.
 */
function configure_archive( WP_Query $query ): void {
	$term = $query->is_main_query() && ! is_admin() ? archive_term( $query ) : null;
	if ( TAXONOMIES['series'] === $term?->taxonomy && ! $query->is_feed() && ! $query->get( 'orderby' ) ) {
		$query->query_vars = order_books( $query->query_vars, 'series' );
	}
}

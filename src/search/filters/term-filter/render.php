<?php
/**
 * The Genre Filter and Shelf Filter block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Term_Filter;

use Flyleaf\Search\Filters\Choice;
use Flyleaf\Search\Results\Results;
use WP_Block;

use function Flyleaf\Search\Filters\filter_html;
use function Flyleaf\Search\Filters\label;
use function Flyleaf\Search\Filters\url_builder;
use function Flyleaf\Shared\read_terms;
use function Flyleaf\Shared\Text\format_integer;
use function Flyleaf\Shared\Text\plain_text;

/**
 * The highest `limit`. Each term adds a link to every search response.
 */
const MAX_TERMS = 200;

/**
 * Offers the terms with the most posts, and those already chosen. Each link adds or removes its term.
 */
function render( WP_Block $block, Results $results ): string {
	$taxonomy = $block->attributes['taxonomy'];
	$chosen   = $results->criteria->terms[ $taxonomy ] ?? array();
	$counts   = $results->without( $taxonomy )->counts()->terms( $taxonomy );

	if ( ! $chosen && ! has_choice( $results, $taxonomy, $counts ) ) {
		return '';
	}

	$limit = max( 1, min( MAX_TERMS, (int) $block->attributes['limit'] ) );

	list( $terms, $useful ) = offered_terms( $results->query, $taxonomy, $counts, $limit );

	$terms += read_terms( $taxonomy, 'slug', $chosen );
	$names  = chosen_names( $taxonomy, $chosen );

	$url     = url_builder( $block, $taxonomy );
	$choices = array();
	foreach ( array_keys( $terms + $names ) as $slug ) {
		$term      = $terms[ $slug ] ?? null;
		$is_chosen = isset( $names[ $slug ] );
		$slugs     = $is_chosen ? array_diff( $chosen, array( $slug ) ) : array( ...$chosen, (string) $slug );
		$count     = $counts[ $term->term_id ?? 0 ] ?? ( is_sorted_shelf( $taxonomy, (string) $slug ) ? null : 0 );
		$choices[] = new Choice( $term ? plain_text( $term->name ) : $names[ $slug ], $url( ...$slugs ), $is_chosen, $count );
	}

	$left_out = count( array_diff( $useful, array_column( $terms, 'term_id' ) ) );
	$note     = match ( true ) {
		! $choices    => __( 'None in these results.', 'flyleaf' ),
		/* translators: %s: A number of genres or shelves. */
		$left_out > 0 => sprintf( _n( '%s smaller one is not listed.', '%s smaller ones are not listed.', $left_out, 'flyleaf' ), format_integer( $left_out ) ),
		default       => '',
	};

	$label = label( $block, 'category' === $taxonomy ? __( 'Genre', 'flyleaf' ) : __( 'Shelf', 'flyleaf' ) );

	return filter_html( $block, $label, $choices, implode( wp_get_list_item_separator(), $names ), $note );
}

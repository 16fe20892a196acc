<?php
/**
 * The Genre Filter and Shelf Filter block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Term_Filter;

use Flyleaf\Search\Filters\Choice;
use Flyleaf\Search\Filters\Loop;

use function Flyleaf\Search\Filters\filter_html;
use function Flyleaf\Search\Filters\label;
use function Flyleaf\Shared\read_terms;
use function Flyleaf\Shared\Text\plain_text;

/**
 * The highest `limit`. Each term is a link in the answer to every keystroke.
 */
const MOST_TERMS = 200;

/**
 * Offers the terms with the most posts, and those already chosen. Each link adds or removes its term.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 * @param Loop                 $loop       Its loop.
 */
function render_term_filter( array $attributes, Loop $loop ): string {
	$taxonomy = $attributes['taxonomy'];
	$chosen   = $loop->results->criteria->terms[ $taxonomy ] ?? array();
	$counts   = $loop->results->term_counts( $taxonomy );
	$useful   = array_diff( array_keys( $counts ), implied_terms( $loop->query, $taxonomy ) );

	// While the site has such terms the filter stays, so that the toolbar keeps still as results change.
	if ( ! $counts && ! $chosen && ! is_in_use( $taxonomy ) ) {
		return '';
	}

	$listed = array_slice( $useful, 0, max( 1, min( MOST_TERMS, (int) $attributes['limit'] ) ) );
	$terms  = read_terms( $taxonomy, 'include', $listed ) + read_terms( $taxonomy, 'slug', $chosen );
	$names  = chosen_names( $taxonomy, $chosen );

	$choices = array();
	foreach ( array_keys( $terms + $names ) as $slug ) {
		$term      = $terms[ $slug ] ?? null;
		$is_chosen = isset( $names[ $slug ] );
		$slugs     = $is_chosen ? array_diff( $chosen, array( $slug ) ) : array( ...$chosen, (string) $slug );
		$choices[] = new Choice( $term ? plain_text( $term->name ) : $names[ $slug ], $loop->url( $taxonomy, ...$slugs ), $is_chosen, $counts[ $term->term_id ?? 0 ] ?? 0 );
	}

	$left_out = count( array_diff( $useful, array_column( $terms, 'term_id' ) ) );
	$note     = match ( true ) {
		! $choices    => __( 'None in these results.', 'flyleaf' ),
		/* translators: %s: A number of genres or shelves. */
		$left_out > 0 => sprintf( _n( '%s smaller one is not listed.', '%s smaller ones are not listed.', $left_out, 'flyleaf' ), number_format_i18n( $left_out ) ),
		default       => '',
	};

	$label = label( $attributes, 'category' === $taxonomy ? __( 'Genre', 'flyleaf' ) : __( 'Shelf', 'flyleaf' ) );

	return filter_html( $loop, $label, $choices, implode( wp_get_list_item_separator(), $names ), $note );
}

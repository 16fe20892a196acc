<?php
/**
 * The Active Filters block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Active_Filters;

use Flyleaf\Search\Criteria;
use Flyleaf\Search\Filters\Loop;

use function Flyleaf\Search\Filters\label;
use function Flyleaf\Search\Filters\Rating_Filter\rating_label;
use function Flyleaf\Search\Filters\Term_Filter\chosen_names;
use function Flyleaf\Search\Filters\wrap;
use function Flyleaf\Search\loop_url;
use function Flyleaf\Shared\Text\escape_text;

/**
 * Shows a chip for each filter in force, and a link that drops them all, with the search text.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 * @param Loop                 $loop       Its loop.
 */
function render_active_filters( array $attributes, Loop $loop ): string {
	$criteria = $loop->results->criteria;
	if ( ! $criteria->has_filters() ) {
		return '';
	}

	$html = null === $criteria->rating ? '' : chip_html( rating_label( $criteria->rating ), $loop->url( 'rating' ) );
	foreach ( $criteria->terms as $taxonomy => $slugs ) {
		foreach ( chosen_names( $taxonomy, $slugs ) as $slug => $name ) {
			$html .= chip_html( $name, $loop->url( $taxonomy, ...array_diff( $slugs, array( $slug ) ) ) );
		}
	}
	if ( null !== $criteria->author ) {
		/* translators: %s: An author's name. */
		$html .= chip_html( sprintf( __( 'Author: %s', 'flyleaf' ), $criteria->author ), $loop->url( 'author' ) );
	}
	if ( null !== $criteria->series ) {
		/* translators: %s: The name of a series. */
		$html .= chip_html( sprintf( __( 'Series: %s', 'flyleaf' ), $criteria->series ), $loop->url( 'series' ) );
	}

	$html .= sprintf(
		'<a href="%s" rel="nofollow" data-clears>%s</a>',
		escape_text( loop_url( $loop->state, array_fill_keys( array( 'search', 'rating', 'author', 'series', ...Criteria::TAXONOMIES ), null ) ) ),
		escape_text( label( $attributes, __( 'Clear all', 'flyleaf' ) ) )
	);

	return wrap(
		$loop,
		array(
			'class'      => 'flyleaf-active-filters',
			'role'       => 'group',
			'aria-label' => __( 'Active filters', 'flyleaf' ),
		),
		$html
	);
}

/**
 * A link that removes one filter.
 *
 * @param string $name The filter, in plain text.
 * @param string $url  The loop without it.
 */
function chip_html( string $name, string $url ): string {
	return sprintf(
		'<a href="%s" rel="nofollow" aria-label="%s">%s</a>',
		escape_text( $url ),
		/* translators: %s: A filter, such as "Fantasy" or "4 stars & up". */
		escape_text( sprintf( __( 'Remove %s', 'flyleaf' ), $name ) ),
		escape_text( $name )
	);
}

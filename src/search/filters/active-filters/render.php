<?php
/**
 * The Active Filters block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Active_Filters;

use Flyleaf\Query\Loops\Loop;
use Flyleaf\Search\Criteria;
use Flyleaf\Search\Results\Results;
use WP_Block;

use function Flyleaf\Query\Loops\loop_url;
use function Flyleaf\Search\Filters\label;
use function Flyleaf\Search\Filters\Rating_Filter\rating_label;
use function Flyleaf\Search\Filters\Term_Filter\chosen_names;
use function Flyleaf\Search\Filters\url_builder;
use function Flyleaf\Search\Filters\wrapper_html;
use function Flyleaf\Shared\Text\escape_text;

/**
 * Shows a chip for each active filter, and a link that clears them all and the search text.
 */
function render( WP_Block $block, Results $results ): string {
	$criteria = $results->criteria;
	if ( ! $criteria->has_filters() ) {
		return '';
	}

	$html = null === $criteria->rating ? '' : chip_html( rating_label( $criteria->rating ), url_builder( $block, 'rating' )() );
	foreach ( $criteria->terms as $taxonomy => $slugs ) {
		foreach ( chosen_names( $taxonomy, $slugs ) as $slug => $name ) {
			$html .= chip_html( $name, url_builder( $block, $taxonomy )( ...array_diff( $slugs, array( $slug ) ) ) );
		}
	}
	if ( null !== $criteria->author ) {
		/* translators: %s: An author's name. */
		$html .= chip_html( sprintf( __( 'Author: %s', 'flyleaf' ), $criteria->author ), url_builder( $block, 'author' )() );
	}
	if ( null !== $criteria->series ) {
		/* translators: %s: The name of a series. */
		$html .= chip_html( sprintf( __( 'Series: %s', 'flyleaf' ), $criteria->series ), url_builder( $block, 'series' )() );
	}

	$html .= sprintf(
		'<a href="%s" rel="nofollow" data-clears>%s</a>',
		escape_text( loop_url( Loop::of( $block ), array_fill_keys( array( 'search', 'rating', 'author', 'series', ...Criteria::TAXONOMIES ), null ) ) ),
		escape_text( label( $block, __( 'Clear all', 'flyleaf' ) ) )
	);

	return wrapper_html(
		$block,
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

<?php
/**
 * Names what a visitor has chosen in a filter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use Flyleaf\Search\Criteria;

/**
 * The choices in one filter that is set.
 *
 * @param string $filter One of Criteria::FILTERS.
 * @return array<int|string, string> Plain text. Terms are keyed by slug.
 */
function choice_names( Criteria $criteria, string $filter ): array {
	return match ( $filter ) {
		'rating' => array( Rating_Filter\rating_label( (float) $criteria->rating ) ),
		/* translators: %s: An author's name. */
		'author' => array( sprintf( __( 'Author: %s', 'flyleaf' ), $criteria->author ) ),
		/* translators: %s: The name of a series. */
		'series' => array( sprintf( __( 'Series: %s', 'flyleaf' ), $criteria->series ) ),
		default  => Term_Filter\chosen_names( $filter, $criteria->terms[ $filter ] ),
	};
}

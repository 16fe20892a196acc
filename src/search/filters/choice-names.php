<?php
/**
 * Names what a visitor has chosen in a filter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use Flyleaf\Search\Criteria;

use function Flyleaf\Book\below_one_words;
use function Flyleaf\Book\format_rating;
use function Flyleaf\Book\rating_words;
use function Flyleaf\Book\status_labels;
use function Flyleaf\Query\period_name;

use const Flyleaf\Query\ANY_YEAR;

/**
 * The choices in one filter that is set.
 *
 * @param string $filter One of Criteria::FILTERS.
 * @return array<int|string, string> Plain text. Terms are keyed by slug.
 */
function choice_names( Criteria $criteria, string $filter ): array {
	return match ( $filter ) {
		'finished' => array( period_label( (string) $criteria->finished ) ),
		'status' => array( status_labels()[ (string) $criteria->status ] ),
		'stars' => array( stars_label( (int) $criteria->stars ) ),
		'rating' => array( Rating_Filter\rating_label( (float) $criteria->rating ) ),
		/* translators: %s: An author's name. */
		'author' => array( sprintf( __( 'Author: %s', 'flyleaf' ), $criteria->author ) ),
		/* translators: %s: The name of a series. */
		'series' => array( sprintf( __( 'Series: %s', 'flyleaf' ), $criteria->series ) ),
		default  => Term_Filter\chosen_names( $filter, $criteria->terms[ $filter ] ),
	};
}

/**
 * Formats a period, such as "Finished in March 2026".
 */
function period_label( string $period ): string {
	return match ( true ) {
		ANY_YEAR === $period                 => __( 'Finished at any time', 'flyleaf' ),
		/* translators: %s: A month's name. */
		str_starts_with( $period, ANY_YEAR ) => sprintf( __( 'Finished in %s of any year', 'flyleaf' ), period_name( $period ) ),
		/* translators: %s: A year, or a month and a year. */
		default                              => sprintf( __( 'Finished in %s', 'flyleaf' ), period_name( $period ) ),
	};
}

/**
 * Formats the ratings that round down to a whole star, such as "4 to 4.75 stars".
 */
function stars_label( int $stars ): string {
	$whole = format_rating( $stars );

	return match ( $stars ) {
		0       => below_one_words(),
		5       => rating_words( 5 ),
		/* translators: 1: A whole rating, such as 4. 2: A higher one, such as "4.75 stars". */
		default => sprintf( _x( '%1$s to %2$s', 'ratings', 'flyleaf' ), $whole, rating_words( $stars + 0.75 ) ),
	};
}

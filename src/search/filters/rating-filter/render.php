<?php
/**
 * The Rating Filter block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Rating_Filter;

use Flyleaf\Search\Filters\Choice;
use Flyleaf\Search\Results\Results;
use WP_Block;

use function Flyleaf\Book\rating_words;
use function Flyleaf\Search\Filters\filter_html;
use function Flyleaf\Search\Filters\label;
use function Flyleaf\Search\Filters\site_has;
use function Flyleaf\Search\Filters\url_builder;

/**
 * Offers each lowest rating that would show something.
 */
function render( WP_Block $block, Results $results ): string {
	$rating  = $results->criteria->rating;
	$url     = url_builder( $block, 'rating' );
	$choices = array( new Choice( __( 'Any rating', 'flyleaf' ), $url(), null === $rating ) );

	$by_stars = $results->without( 'rating' )->counts()->stars;
	$count    = 0;
	foreach ( range( 5, 1 ) as $stars ) {
		$count    += $by_stars[ $stars ] ?? 0;
		$is_chosen = (float) $stars === $rating;
		if ( $count || $is_chosen ) {
			$choices[] = new Choice( rating_label( $stars ), $url( (string) $stars ), $is_chosen, $count );
		}
	}

	// While the site has ratings the filter stays, so that the toolbar does not shift as results change.
	if ( null === $rating && 1 === count( $choices ) && ! site_has( 'rating', array( null, null ) ) ) {
		return '';
	}

	return filter_html( $block, label( $block, __( 'Rating', 'flyleaf' ) ), $choices, null === $rating ? '' : rating_label( $rating ) );
}

/**
 * Formats a minimum rating, such as "4 stars & up".
 *
 * @param float $rating Up to 5.
 */
function rating_label( float $rating ): string {
	/* translators: %s: A rating, such as "4 stars" or "3.5 hearts". */
	return $rating >= 5 ? rating_words( 5 ) : sprintf( __( '%s & up', 'flyleaf' ), rating_words( $rating ) );
}

<?php
/**
 * The Reading Statistics block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Statistics;

use function Flyleaf\Shared\enqueue_style;

/**
 * Renders the block.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 */
function render( array $attributes ): string {
	enqueue_style( 'browse/statistics/statistics.css' );

	$year    = chosen_year( $attributes['year'] ?? null );
	$figures = figures( $year );
	$goal    = goal_html( $figures['books'], (int) ( $attributes['goal'] ?? 0 ), $year );

	if ( $figures['books'] ) {
		$html = totals_html( $figures, $year ) . undated_html( $figures['undated'] ) . $goal
			. ( $attributes['showMonths'] ? months_chart( $figures['months'], $year ) : '' )
			. ( $attributes['showRatings'] ? ratings_chart( $figures['ratings'], $year ) : '' )
			. ( $attributes['showGenres'] ? genres_chart( $figures['genres'], $year, (int) $attributes['limit'] ) : '' )
			. ( $attributes['showAuthors'] ? authors_chart( $figures['authors'], $year, (int) $attributes['limit'] ) : '' );
	} else {
		/* translators: %d: A year. */
		$html = '<p>' . esc_html( null === $year ? __( 'No books to count yet.', 'flyleaf' ) : sprintf( __( 'No books recorded for %d.', 'flyleaf' ), $year ) ) . "</p>$goal";
	}

	return sprintf( '<div %s>%s</div>', get_block_wrapper_attributes( array( 'class' => 'flyleaf-statistics' ) ), $html );
}

/**
 * The year that the block's attribute names.
 *
 * @param mixed $year `current`, or four digits as a number or a string.
 * @return int|null Null, which is all time, for anything else.
 */
function chosen_year( mixed $year ): ?int {
	if ( 'current' === $year ) {
		return (int) wp_date( 'Y' );
	}

	return is_scalar( $year ) && preg_match( '/^[1-9]\d{3}$/D', (string) $year ) ? (int) $year : null;
}

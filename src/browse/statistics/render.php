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

	if ( $figures['books'] ) {
		$html = totals_html( $figures['books'], $figures['pages'], $figures['average'], $year )
			. ( $attributes['showMonths'] ? months_chart( $figures['months'], $year ) : '' )
			. ( $attributes['showRatings'] ? ratings_chart( $figures['ratings'], $year ) : '' )
			. ( $attributes['showGenres'] ? genres_chart( $figures['genres'], $year, (int) $attributes['limit'] ) : '' )
			. ( $attributes['showAuthors'] ? authors_chart( $figures['authors'], $year, (int) $attributes['limit'] ) : '' );
	} else {
		/* translators: %d: A year. */
		$html = '<p>' . esc_html( null === $year ? __( 'No books to count yet.', 'flyleaf' ) : sprintf( __( 'No books recorded for %d.', 'flyleaf' ), $year ) ) . '</p>';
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

/**
 * The headline figures. One that no review has a field for is left out.
 *
 * @param float|null $average The average of those rated.
 * @param int|null   $year    The year, or null for all time.
 */
function totals_html( int $books, int $pages, ?float $average, ?int $year ): string {
	$total = fn( string $label, string $value ) => sprintf( '<div><dt>%s</dt><dd>%s</dd></div>', esc_html( $label ), esc_html( $value ) );

	return '<dl>'
		/* translators: %d: A year. */
		. $total( null === $year ? __( 'Books read', 'flyleaf' ) : sprintf( __( 'Books read in %d', 'flyleaf' ), $year ), number_format_i18n( $books ) )
		. ( $pages ? $total( __( 'Pages read', 'flyleaf' ), number_format_i18n( $pages ) ) : '' )
		. ( null === $average ? '' : $total( __( 'Average rating', 'flyleaf' ), number_format_i18n( $average, 1 ) ) )
		. '</dl>';
}

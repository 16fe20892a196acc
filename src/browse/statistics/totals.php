<?php
/**
 * What stands above the charts: the totals, and the year's goal.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Statistics;

/**
 * The headline figures. One that no review has a field for is left out.
 *
 * @param array{books: int, pages: int, minutes: int, average: float|null} $figures From figures().
 * @param int|null                                                         $year    The year, or null for all time.
 */
function totals_html( array $figures, ?int $year ): string {
	$total = fn( string $label, string $value ) => sprintf( '<div><dt>%s</dt><dd>%s</dd></div>', esc_html( $label ), esc_html( $value ) );

	return '<dl>'
		/* translators: %d: A year. */
		. $total( null === $year ? __( 'Books read', 'flyleaf' ) : sprintf( __( 'Books read in %d', 'flyleaf' ), $year ), number_format_i18n( $figures['books'] ) )
		. ( $figures['pages'] ? $total( __( 'Pages read', 'flyleaf' ), number_format_i18n( $figures['pages'] ) ) : '' )
		. ( $figures['minutes'] ? $total( __( 'Hours listened', 'flyleaf' ), format_hours( $figures['minutes'] ) ) : '' )
		. ( null === $figures['average'] ? '' : $total( __( 'Average rating', 'flyleaf' ), number_format_i18n( $figures['average'], 1 ) ) )
		. '</dl>';
}

/**
 * Formats minutes as whole hours. Below ten, a tenth still matters.
 */
function format_hours( int $minutes ): string {
	$hours = max( 0.1, round( $minutes / 60, $minutes < 600 ? 1 : 0 ) );

	return number_format_i18n( $hours, floor( $hours ) === $hours ? 0 : 1 );
}

/**
 * Says why the years do not add up to all time.
 *
 * @param int $undated How many of the books have no date.
 */
function undated_html( int $undated ): string {
	/* translators: %s: A number of books. */
	$text = _n( 'Includes %s book with no date finished, which counts in no year or month.', 'Includes %s books with no date finished, which count in no year or month.', $undated, 'flyleaf' );

	return $undated ? '<p class="flyleaf-statistics__note">' . esc_html( sprintf( $text, number_format_i18n( $undated ) ) ) . '</p>' : '';
}

/**
 * The progress towards a year's goal. Its words stay true after the year has ended.
 *
 * @param int      $goal A number of books, or 0 for none.
 * @param int|null $year The year, or null for all time, which has no goal.
 */
function goal_html( int $books, int $goal, ?int $year ): string {
	if ( null === $year || $goal < 1 ) {
		return '';
	}

	/* translators: %d: A year. */
	$label = sprintf( $books < $goal ? __( 'Goal for %d', 'flyleaf' ) : __( 'Goal for %d reached', 'flyleaf' ), $year );
	/* translators: 1: The number of books read. 2: The goal. */
	$count = sprintf( _n( '%1$s of %2$s book', '%1$s of %2$s books', $goal, 'flyleaf' ), number_format_i18n( $books ), number_format_i18n( $goal ) );

	return sprintf(
		'<div class="flyleaf-goal"><p><strong>%1$s</strong> <span>%2$s</span></p><progress max="%3$d" value="%4$d" aria-label="%5$s" aria-valuetext="%6$s"></progress></div>',
		esc_html( $label ),
		esc_html( $count ),
		$goal,
		min( $books, $goal ),
		esc_attr( $label ),
		esc_attr( $count )
	);
}

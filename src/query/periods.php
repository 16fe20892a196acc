<?php
/**
 * The periods in which books were read: `2026` or `2026-03`, and in URLs also `any` or `any-03`.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

/**
 * In place of a year, this means every year. Alone it is all time, which includes the books with no date.
 */
const ANY_YEAR = 'any';

/**
 * A year or a month of one. Mirrors editor/loop-query.ts; both must pass tests/fixtures/loop-previews.json.
 */
const PERIOD_PATTERN = '[1-9]\d{3}(-(0[1-9]|1[0-2]))?';

/**
 * Returns a value if it is a year or a month of one.
 */
function parse_period( mixed $value ): ?string {
	return is_scalar( $value ) && preg_match( '/^' . PERIOD_PATTERN . '$/D', (string) $value ) ? (string) $value : null;
}

/**
 * The same, but the year may be ANY_YEAR.
 */
function parse_url_period( ?string $value ): ?string {
	return preg_match( '/^' . ANY_YEAR . '(-(0[1-9]|1[0-2]))?$/D', (string) $value ) ? $value : parse_period( $value );
}

/**
 * Returns the period for one month.
 *
 * @param string $year  Four digits, or ANY_YEAR.
 * @param int    $month From 1.
 */
function month_period( string $year, int $month ): string {
	return sprintf( '%s-%02d', $year, $month );
}

/**
 * Names a period: "2026" or "March 2026". For ANY_YEAR it gives the month alone, or nothing.
 */
function period_name( string $period ): string {
	global $wp_locale;

	list( $year, $month ) = explode( '-', "$period-" );

	return match ( true ) {
		'' === $month      => ANY_YEAR === $year ? '' : $year,
		ANY_YEAR === $year => $wp_locale->get_month( $month ),
		/* translators: 1: A month's name. 2: A year. */
		default            => sprintf( _x( '%1$s %2$s', 'month and year', 'flyleaf' ), $wp_locale->get_month( $month ), $year ),
	};
}

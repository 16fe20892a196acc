<?php
/**
 * Spaces out the requests that all of a site's processes send to Open Library.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup;

use WP_Error;

/**
 * A row of the options table: when the next request may go, failures in a row, and whether the service asked for a pause.
 *
 * The options API caches and has no compare-and-swap, so the row is read and written directly.
 */
const TURN_OPTION = 'flyleaf_lookup_turn';

/**
 * Open Library allows one request a second. That also keeps covers below their limit of 400 a minute.
 */
const GAP_SECONDS = 1;

const PATIENCE_SECONDS    = 6;
const FIRST_PAUSE_SECONDS = 30;

/**
 * How long a killed process blocks the others. It is longer than a request's time-out.
 */
const TURN_SECONDS = 20;

/**
 * Sends a request when it is this process's turn, and pauses all requests if the service refuses it.
 *
 * @param callable $send Sends it, and returns what wp_remote_get() does.
 * @return array<string, mixed>|WP_Error The response.
 */
function send_in_turn( callable $send ): array|WP_Error {
	$turn = take_turn();
	if ( $turn instanceof WP_Error ) {
		return $turn;
	}

	$failures = (int) explode( ' ', $turn )[1];
	$response = $send();
	$status   = (int) wp_remote_retrieve_response_code( $response );

	if ( 403 === $status || 429 === $status || $status >= 500 ) {
		$retry_after = (string) current( (array) wp_remote_retrieve_header( $response, 'retry-after' ) );
		// The service counts requests by the minute, and its 429 does not say how long to wait.
		$pause = max( pause_seconds( $failures + 1, $retry_after ), 429 === $status && '' === $retry_after ? MINUTE_IN_SECONDS : 0 );
		swap_turn( $turn, turn_row( $pause, $failures + 1, true ) );
		return paused_error( $pause );
	}
	swap_turn( $turn, turn_row( GAP_SECONDS, 200 === $status ? 0 : $failures, false ) );

	if ( $response instanceof WP_Error ) {
		return new WP_Error(
			'flyleaf_lookup_unreachable',
			/* translators: %s: A technical reason. */
			sprintf( __( 'Open Library could not be reached, or took too long to answer. Try again later. (%s)', 'flyleaf' ), $response->get_error_message() ),
			array( 'status' => 504 )
		);
	}

	return $response;
}

/**
 * Waits until this process may send a request.
 *
 * @return string|WP_Error The row that holds the turn, or why there is none.
 */
function take_turn(): string|WP_Error {
	$give_up_at = microtime( true ) + PATIENCE_SECONDS;

	do {
		$row = read_turn();

		list( $free_at, $failures, $is_paused ) = array_map( 'floatval', explode( ' ', $row ) ) + array( 0, 0, 0 );

		$wait = $free_at - microtime( true );
		$turn = turn_row( TURN_SECONDS, (int) $failures, false );
		if ( $wait <= 0 && swap_turn( $row, $turn ) ) {
			return $turn;
		}
		if ( $wait > 0 && $is_paused ) {
			return paused_error( (int) ceil( $wait ) );
		}
		usleep( 100000 );
	} while ( microtime( true ) < $give_up_at );

	return new WP_Error( 'flyleaf_lookup_busy', __( 'Another look-up is still running. Try again in a moment.', 'flyleaf' ), array( 'status' => 503 ) );
}

/**
 * How long to leave the service alone: what it asks for, or else twice as long with each failure.
 *
 * @param int    $failures    How many requests in a row have failed.
 * @param string $retry_after The Retry-After header: seconds, a date, or empty.
 */
function pause_seconds( int $failures, string $retry_after ): int {
	$asked = preg_match( '/^\d+$/', $retry_after ) ? (int) $retry_after : (int) strtotime( $retry_after ) - time();

	return $asked > 0 ? min( $asked, DAY_IN_SECONDS ) : min( FIRST_PAUSE_SECONDS << min( $failures - 1, 10 ), HOUR_IN_SECONDS );
}

/**
 * Says that look-ups are paused.
 *
 * @param int $seconds For how much longer.
 */
function paused_error( int $seconds ): WP_Error {
	return new WP_Error(
		'flyleaf_lookup_paused',
		/* translators: %s: A length of time, such as "2 minutes". */
		sprintf( __( 'Open Library is not taking requests just now. Try again in %s.', 'flyleaf' ), human_time_diff( 0, $seconds ) ),
		array(
			'status'     => 503,
			'retryAfter' => $seconds,
		)
	);
}

/**
 * A value for the row.
 *
 * @param int  $seconds   How long until the next request may go.
 * @param int  $failures  How many requests in a row have failed.
 * @param bool $is_paused Whether others are refused instead of waiting.
 */
function turn_row( int $seconds, int $failures, bool $is_paused ): string {
	return sprintf( '%.6F %d %d', microtime( true ) + $seconds, $failures, $is_paused );
}

/**
 * The row as it is now; empty before the first look-up.
 */
function read_turn(): string {
	global $wpdb;

	// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- See TURN_OPTION.
	return (string) $wpdb->get_var( $wpdb->prepare( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", TURN_OPTION ) );
}

/**
 * Changes the row, unless another process got there first.
 *
 * @param string $from What read_turn() gave.
 * @param string $to   From turn_row().
 */
function swap_turn( string $from, string $to ): bool {
	global $wpdb;

	// phpcs:disable WordPress.DB.DirectDatabaseQuery -- See TURN_OPTION.
	return '' === $from
		? (bool) $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, %s, 'off' )", TURN_OPTION, $to ) )
		: (bool) $wpdb->query( $wpdb->prepare( "UPDATE $wpdb->options SET option_value = %s WHERE option_name = %s AND option_value = %s", $to, TURN_OPTION, $from ) );
	// phpcs:enable
}

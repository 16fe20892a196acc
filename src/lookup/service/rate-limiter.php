<?php
/**
 * Rate-limits requests to Open Library across all of a site's processes.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Service;

use WP_Error;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\uncached_option;

/**
 * Holds the time of the next allowed request, the number of consecutive failures, and whether we are backing off.
 */
const STATE_OPTION = 'flyleaf_lookup_turn';

/**
 * Open Library allows one request a second. That also keeps covers below their limit of 400 a minute.
 */
const MIN_INTERVAL_SECONDS = 1;

const MAX_WAIT_SECONDS        = 6;
const INITIAL_BACKOFF_SECONDS = 30;

/**
 * How long a killed process blocks the others. It is longer than a request's time-out.
 */
const LOCK_TIMEOUT_SECONDS = 20;

/**
 * Sends a request, after waiting for any other process that is sending one.
 *
 * @param callable $send Sends it, and returns what wp_remote_get() does.
 * @return array<string, mixed>|WP_Error The response.
 */
function send_rate_limited( callable $send ): array|WP_Error {
	$deadline = microtime( true ) + MAX_WAIT_SECONDS;

	do {
		$response = run_locked( 'flyleaf_lookup', LOCK_TIMEOUT_SECONDS, fn() => send_in_turn( $send ) );
		if ( null !== $response ) {
			return $response;
		}
		usleep( 100000 );
	} while ( microtime( true ) < $deadline );

	$message = __( 'Another look-up is still running. Try again in a moment.', 'flyleaf' );

	return new WP_Error( 'flyleaf_lookup_busy', $message, array( 'status' => 503 ) );
}

/**
 * Sends a request once the interval is over, and backs off if the service refuses it. The caller holds the lock.
 *
 * @return array<string, mixed>|WP_Error The response.
 */
function send_in_turn( callable $send ): array|WP_Error {
	list( $free_at, $failures, $is_paused ) = sscanf( uncached_option( STATE_OPTION ), '%f %d %d' ) ?? array( 0, 0, 0 );

	$wait = max( 0, (float) $free_at - microtime( true ) );
	if ( $wait && $is_paused ) {
		return paused_error( (int) ceil( $wait ) );
	}
	usleep( (int) ceil( min( $wait, MIN_INTERVAL_SECONDS ) * 1e6 ) );

	$response = $send();
	$status   = (int) wp_remote_retrieve_response_code( $response );
	$failures = (int) $failures;

	if ( 403 === $status || 429 === $status || $status >= 500 ) {
		$retry_after = (string) current( (array) wp_remote_retrieve_header( $response, 'retry-after' ) );
		// The service counts requests by the minute, and its 429 does not say how long to wait.
		$pause = max( backoff_seconds( $failures + 1, $retry_after ), 429 === $status && '' === $retry_after ? MINUTE_IN_SECONDS : 0 );
		hold_off( $pause, $failures + 1, true );
		return paused_error( $pause );
	}
	hold_off( MIN_INTERVAL_SECONDS, 200 === $status ? 0 : $failures, false );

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
 * How long to back off: the Retry-After value, or else an exponential delay.
 *
 * @param int    $failures    How many requests in a row have failed.
 * @param string $retry_after The Retry-After header: seconds, a date, or empty.
 */
function backoff_seconds( int $failures, string $retry_after ): int {
	$requested = preg_match( '/^\d+$/', $retry_after ) ? (int) $retry_after : (int) strtotime( $retry_after ) - time();

	return $requested > 0 ? min( $requested, DAY_IN_SECONDS ) : min( INITIAL_BACKOFF_SECONDS << min( $failures - 1, 10 ), HOUR_IN_SECONDS );
}

/**
 * The error for a request made while backing off.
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
 * Keeps the next request from going too soon.
 *
 * @param int  $seconds   How long until the next request may go.
 * @param int  $failures  How many requests in a row have failed.
 * @param bool $is_paused Whether others are refused instead of waiting.
 */
function hold_off( int $seconds, int $failures, bool $is_paused ): void {
	$state = sprintf( '%.6F %d %d', microtime( true ) + $seconds, $failures, $is_paused );
	check_queries( fn() => update_option( STATE_OPTION, $state, false ) );
}

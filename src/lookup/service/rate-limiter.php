<?php
/**
 * Rate-limits requests to Open Library across all of a site's processes.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Service;

use WP_Error;

use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\uncached_option;

/**
 * Holds the time of the next allowed request, the number of consecutive failures, and whether we are backing off.
 *
 * The options API caches and has no compare-and-swap, so the row is read and written directly.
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
 * Sends a request under the lock, and backs off if the service refuses it.
 *
 * @param callable $send Sends it, and returns what wp_remote_get() does.
 * @return array<string, mixed>|WP_Error The response.
 */
function send_rate_limited( callable $send ): array|WP_Error {
	$lock = acquire_lock();
	if ( $lock instanceof WP_Error ) {
		return $lock;
	}

	$failures = (int) explode( ' ', $lock )[1];
	$response = $send();
	$status   = (int) wp_remote_retrieve_response_code( $response );

	if ( 403 === $status || 429 === $status || $status >= 500 ) {
		$retry_after = (string) current( (array) wp_remote_retrieve_header( $response, 'retry-after' ) );
		// The service counts requests by the minute, and its 429 does not say how long to wait.
		$pause = max( backoff_seconds( $failures + 1, $retry_after ), 429 === $status && '' === $retry_after ? MINUTE_IN_SECONDS : 0 );
		compare_and_swap( $lock, encode_state( $pause, $failures + 1, true ) );
		return paused_error( $pause );
	}
	compare_and_swap( $lock, encode_state( MIN_INTERVAL_SECONDS, 200 === $status ? 0 : $failures, false ) );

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
 * Waits for the lock that allows one request.
 *
 * @return string|WP_Error The state written while locked, or why the lock was not acquired.
 */
function acquire_lock(): string|WP_Error {
	$deadline = microtime( true ) + MAX_WAIT_SECONDS;

	do {
		$state = read_limiter_state();

		list( $free_at, $failures, $is_paused ) = array_map( 'floatval', explode( ' ', $state ) ) + array( 0, 0, 0 );

		$wait = $free_at - microtime( true );
		$lock = encode_state( LOCK_TIMEOUT_SECONDS, (int) $failures, false );
		if ( $wait <= 0 && compare_and_swap( $state, $lock ) ) {
			return $lock;
		}
		if ( $wait > 0 && $is_paused ) {
			return paused_error( (int) ceil( $wait ) );
		}
		usleep( 100000 );
	} while ( microtime( true ) < $deadline );

	return new WP_Error( 'flyleaf_lookup_busy', __( 'Another look-up is still running. Try again in a moment.', 'flyleaf' ), array( 'status' => 503 ) );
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
 * Encodes a value for STATE_OPTION.
 *
 * @param int  $seconds   How long until the next request may go.
 * @param int  $failures  How many requests in a row have failed.
 * @param bool $is_paused Whether others are refused instead of waiting.
 */
function encode_state( int $seconds, int $failures, bool $is_paused ): string {
	return sprintf( '%.6F %d %d', microtime( true ) + $seconds, $failures, $is_paused );
}

/**
 * The current state, uncached. Empty before the first look-up.
 */
function read_limiter_state(): string {
	return uncached_option( STATE_OPTION );
}

/**
 * Updates the state, unless another process has changed it.
 *
 * @param string $from From read_limiter_state().
 * @param string $to   From encode_state().
 */
function compare_and_swap( string $from, string $to ): bool {
	global $wpdb;

	return (bool) ( '' === $from
		? run_sql( "INSERT IGNORE INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, %s, 'off' )", array( STATE_OPTION, $to ) )
		: run_sql( "UPDATE $wpdb->options SET option_value = %s WHERE option_name = %s AND option_value = %s", array( $to, STATE_OPTION, $from ) ) );
}

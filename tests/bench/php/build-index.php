<?php
/**
 * Builds the index from nothing, and prints each batch's time and peak memory as JSON.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use Flyleaf\Search\Index\State;

use function Flyleaf\Search\Index\run_batch;

/**
 * Runs every batch. Before PHP 8.2 a peak cannot be reset, so it is the highest so far.
 *
 * @throws \RuntimeException If something else is building.
 */
function time_batches(): array {
	$batches = array();

	do {
		if ( function_exists( 'memory_reset_peak_usage' ) ) {
			memory_reset_peak_usage();
		}
		$start = hrtime( true );
		if ( ! run_batch( ! $batches ) ) {
			throw new \RuntimeException( 'Another process holds the index’s lock.' );
		}
		$is_complete = State::read()->is_complete();
		$batches[]   = array(
			'ms'    => ( hrtime( true ) - $start ) / 1e6,
			'bytes' => memory_get_peak_usage( true ),
		);
	} while ( ! $is_complete );

	return $batches;
}

echo wp_json_encode( time_batches() );

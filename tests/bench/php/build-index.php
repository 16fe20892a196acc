<?php
/**
 * Builds the index from nothing, and prints each batch's time and peak memory as JSON.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use Flyleaf\Search\Index\State;

use function Flyleaf\Search\Index\discard;
use function Flyleaf\Shared\run_job;

use const Flyleaf\Search\Index\JOB;

/**
 * Runs every batch. Before PHP 8.2 a peak cannot be reset, so it is the highest so far.
 */
function time_batches(): array {
	$batches = array();
	discard();

	do {
		if ( function_exists( 'memory_reset_peak_usage' ) ) {
			memory_reset_peak_usage();
		}
		$start = hrtime( true );
		run_job( JOB, 0 );
		$is_complete = State::read()->is_complete();
		$batches[]   = array(
			'ms'    => ( hrtime( true ) - $start ) / 1e6,
			'bytes' => memory_get_peak_usage( true ),
		);
	} while ( ! $is_complete );

	return $batches;
}

echo wp_json_encode( time_batches() );

<?php
/**
 * Measures the index's build, and advances it for an administrator. Every job that reports progress is part of it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Health;

use Flyleaf\Search\Index;
use Flyleaf\Shared\Database_Error;
use Flyleaf\Shared\Job;
use WP_Error;

use function Flyleaf\Shared\is_active_theme;
use function Flyleaf\Shared\is_job_done;
use function Flyleaf\Shared\job_has_work;
use function Flyleaf\Shared\job_state;
use function Flyleaf\Shared\jobs;
use function Flyleaf\Shared\register_endpoint;
use function Flyleaf\Shared\reopen_job;
use function Flyleaf\Shared\run_job;
use function Flyleaf\Shared\Text\format_integer;

/**
 * How long one request builds for.
 */
const STEP_SECONDS = 2;

/**
 * Whether the current user may see and build the index. A theme that is only previewed has none.
 */
function can_manage_index(): bool {
	return current_user_can( 'manage_options' ) && is_active_theme();
}

/**
 * The jobs that make up the build.
 *
 * @return string[] Their names.
 */
function build_jobs(): array {
	return array_keys( array_filter( jobs(), fn( Job $job ) => null !== $job->progress ) );
}

/**
 * Whether searches can use all that the build makes.
 */
function is_build_usable(): bool {
	return Index\is_usable( Index\check_queue() )
		&& ! in_array( false, array_map( is_job_done( ... ), build_jobs() ), true );
}

/**
 * Whether the build has nothing left to do.
 */
function is_build_complete(): bool {
	return 0 === Index\check_queue() && ! array_filter( build_jobs(), job_has_work( ... ) );
}

/**
 * How far the build is. A post counts once every job has done it.
 *
 * @return array{complete: bool, done: int, total: int, description: string}
 */
function progress(): array {
	$complete    = is_build_complete();
	$total       = Index\count_searchable_posts();
	$done        = (int) round( $total * min( array( 1, ...array_map( job_progress( ... ), build_jobs() ) ) ) );
	$description = sprintf(
		/* translators: 1: How many posts are in the search index. 2: How many there are in all. */
		_n( '%1$s of %2$s post', '%1$s of %2$s posts', $total, 'flyleaf' ),
		format_integer( $done ),
		format_integer( $total )
	);

	return compact( 'complete', 'done', 'total', 'description' );
}

/**
 * How far one of its jobs is, from 0 to 1.
 */
function job_progress( string $name ): float {
	$state    = job_state( $name );
	$progress = jobs()[ $name ]->progress;

	return $progress && null !== $state['cursor'] ? $progress( $state['cursor'] ) : (float) $state['is_done'];
}

/**
 * Registers the REST route through which a browser drives the build.
 */
function register_route(): void {
	$advance = fn() => advance_build( STEP_SECONDS ) ?? progress();

	register_endpoint( 'GET', '/search-index', can_manage_index( ... ), fn() => progress() );
	register_endpoint( 'POST', '/search-index', can_manage_index( ... ), $advance );
}

/**
 * Builds for a limited time. A job that fails does not hold up the next.
 *
 * @param float $seconds How long; 0 is one batch.
 * @return WP_Error|null An error holds the database's message, as plain text.
 */
function advance_build( float $seconds ): ?WP_Error {
	$deadline = microtime( true ) + $seconds;
	$failure  = null;

	// The index's job takes over any queue, also one that could not be read.
	$queued = Index\check_queue();
	if ( 0 !== $queued ) {
		reopen_job( Index\JOB, (int) $queued );
	}

	foreach ( build_jobs() as $name ) {
		try {
			run_job( $name, $deadline - microtime( true ) );
			if ( job_has_work( $name ) ) {
				break;
			}
		} catch ( Database_Error $error ) {
			/* translators: %s: An error message from the database. */
			$message = sprintf( __( 'The database answered: %s', 'flyleaf' ), $error->getMessage() );
			$failure = new WP_Error( 'flyleaf_index_unavailable', $message, array( 'status' => 500 ) );
		}
	}

	return $failure;
}

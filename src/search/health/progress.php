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
use function Flyleaf\Shared\job_progress;
use function Flyleaf\Shared\jobs;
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
	return Index\State::read()->is_usable() && ! in_array( false, array_map( is_job_done( ... ), build_jobs() ), true );
}

/**
 * Whether the build has nothing left to do.
 */
function is_build_complete(): bool {
	return Index\check_state()->is_complete() && ! array_filter( build_jobs(), job_has_work( ... ) );
}

/**
 * How far the build is. A post counts once every job has done it.
 *
 * @return array{complete: bool, done: int, total: int}
 */
function progress(): array {
	$complete = is_build_complete();
	$total    = Index\count_searchable_posts();
	$fraction = min( array( 1, ...array_map( job_progress( ... ), build_jobs() ) ) );
	$done     = (int) round( $total * $fraction );

	return compact( 'complete', 'done', 'total' );
}

/**
 * Formats the progress, such as "200 of 1,000 posts".
 *
 * @param array{done: int, total: int} $progress From progress().
 */
function describe_progress( array $progress ): string {
	return sprintf(
		/* translators: 1: How many posts are in the search index. 2: How many there are in all. */
		_n( '%1$s of %2$s post', '%1$s of %2$s posts', $progress['total'], 'flyleaf' ),
		format_integer( $progress['done'] ),
		format_integer( $progress['total'] )
	);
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

	Index\check_state();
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

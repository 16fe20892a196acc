<?php
/**
 * What a feature can ask of its background jobs. runner.php runs them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * Adds a job. Requests work on jobs in the order in which they were added.
 */
function register_job( Job $job ): void {
	add_filter( 'flyleaf_jobs', fn( array $jobs ) => $jobs + array( $job->name => $job ) );
	add_action( $job->name, fn() => work_on_job( $job->name, CRON_SECONDS ) );
}

/**
 * Every job.
 *
 * @return array<string, Job> By name.
 */
function jobs(): array {
	/**
	 * Collects the jobs. Internal to the theme.
	 */
	return apply_filters( 'flyleaf_jobs', array() );
}

/**
 * The jobs that build derived data, and so can be restarted.
 *
 * @return string[] Their names.
 */
function rebuildable_jobs(): array {
	return array_keys( wp_list_filter( jobs(), array( 'is_migration' => false ) ) );
}

/**
 * A job's state, without a query once it has run.
 */
function job_state( string $name ): Job_State {
	return Job_State::cached( jobs()[ $name ] );
}

/**
 * Whether a job has reached its end since it was last restarted.
 */
function is_job_done( string $name ): bool {
	return job_state( $name )->is_done;
}

/**
 * Whether a job has a step to run: it is not done, or has been reopened.
 */
function job_has_work( string $name ): bool {
	return job_state( $name )->has_work();
}

/**
 * How far a job is, from 0 to 1.
 */
function job_progress( string $name ): float {
	$state    = job_state( $name );
	$progress = jobs()[ $name ]->progress;
	if ( ! $state->has_work() ) {
		return 1;
	}

	return $progress && null !== $state->cursor ? $progress( $state->cursor ) : 0;
}

/**
 * Has a job start again from its first step. It never throws, so it is safe in a save.
 */
function restart_job( string $name ): void {
	try {
		Job_State::delete( jobs()[ $name ] );
	} catch ( Database_Error ) {
		// Whatever made the caller restart the job may be over by the end of the request.
		if ( ! doing_action( 'shutdown' ) ) {
			add_action( 'shutdown', fn() => restart_job( $name ), 0 );
		}
	}
}

/**
 * Has all derived data built again, as when posts may have changed unseen.
 */
function restart_jobs(): void {
	array_map( restart_job( ... ), rebuildable_jobs() );
}

/**
 * Gives WP-Cron more to do for a job that is done, starting at a cursor. The job counts as done meanwhile.
 */
function reopen_job( string $name, mixed $cursor ): void {
	$state = job_state( $name );
	if ( $state->has_work() ) {
		return;
	}

	try {
		$state->save( $cursor );
		schedule_job( $name );
	} catch ( Database_Error ) {
		// The job stays as it was, so the caller finds the same work waiting next time.
		return;
	}
}

/**
 * Restarts a job and runs it to its end.
 *
 * @throws Database_Error If the database refuses.
 */
function rerun_job( string $name ): void {
	Job_State::delete( jobs()[ $name ] );
	run_job( $name, INF );
}

/**
 * Restarts the jobs when the theme returns. Each gets a turn before the page is shown, which is all a small site needs.
 */
function start_jobs(): void {
	restart_jobs();
	foreach ( rebuildable_jobs() as $name ) {
		add_action( 'wp_loaded', fn() => work_on_job( $name, REQUEST_SECONDS ), 101 );
	}
}

/**
 * Leaves nothing behind for another theme, under which no change is seen. Migrations keep their place.
 */
function stop_jobs(): void {
	restart_jobs();
	foreach ( array_keys( jobs() ) as $name ) {
		wp_clear_scheduled_hook( $name );
	}
}

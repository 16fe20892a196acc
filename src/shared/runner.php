<?php
/**
 * Runs background jobs: from WP-Cron, and a little in each request, so that no site depends on WP-Cron.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

const CRON_SECONDS    = 20;
const REQUEST_SECONDS = 0.25;

/**
 * How long a job is left alone after its first failure in a row, its second, and so on.
 */
const RETRY_SECONDS = array( 0, MINUTE_IN_SECONDS, 10 * MINUTE_IN_SECONDS, HOUR_IN_SECONDS );

/**
 * Works on the migrations before a request reads what they change. Updating a theme fires no hook, so each one checks.
 */
function work_on_migrations(): void {
	work_briefly( array_diff( array_keys( jobs() ), rebuildable_jobs() ) );
}

/**
 * Works on the other jobs at the end of a request.
 */
function work_after_request(): void {
	// Until then, plugins may not have added the fields and post types that a job depends on.
	if ( did_action( 'wp_loaded' ) ) {
		work_briefly( rebuildable_jobs() );
	}
}

/**
 * Shares a request's time among the jobs that are not done, in order, and leaves the rest to WP-Cron.
 *
 * @param string[] $names The jobs.
 */
function work_briefly( array $names ): void {
	$deadline = microtime( true ) + REQUEST_SECONDS;

	foreach ( $names as $name ) {
		$seconds = $deadline - microtime( true );
		if ( $seconds > 0 && ! is_job_done( $name ) ) {
			work_on_job( $name, $seconds );
		} else {
			schedule_job( $name );
		}
	}
}

/**
 * Works on a job for a while, unless it failed recently or another process is at it. A failure is never thrown.
 *
 * @param float $seconds How long; 0 is one step.
 */
function work_on_job( string $name, float $seconds ): void {
	if ( ! can_run_job( $name ) ) {
		return;
	}

	if ( job_failures( $name )['retry_at'] <= time() ) {
		// Site Health shows a failure.
		Database_Error::suppress( fn() => run_steps( $name, microtime( true ) + $seconds ) );
	}
	schedule_job( $name );
}

/**
 * Runs a job for someone who waits for it: even after a failure, and taking turns with any other process.
 *
 * @param float $seconds How long; 0 is one step, and INF is to its end.
 * @throws Database_Error If the database refuses.
 */
function run_job( string $name, float $seconds ): void {
	$deadline = microtime( true ) + $seconds;

	try {
		while ( ! run_steps( $name, $deadline ) && microtime( true ) < $deadline ) {
			usleep( 100000 );
		}
	} finally {
		schedule_job( $name );
	}
}

/**
 * Runs steps until the job ends, the time is up or another process has the lock.
 *
 * @return bool Whether it has ended.
 * @throws Database_Error If the database refuses. The failure is recorded first.
 */
function run_steps( string $name, float $deadline ): bool {
	$step = fn( callable $renew_lock ): bool => run_step( jobs()[ $name ], $renew_lock );

	try {
		$has_ended = with_job_lock( $name, $step );
		while ( false === $has_ended && microtime( true ) < $deadline ) {
			free_runtime_cache();
			$has_ended = with_job_lock( $name, $step );
		}
	} catch ( Database_Error $error ) {
		record_job_failure( $name );
		throw $error;
	}

	if ( null !== $has_ended && job_failures( $name )['count'] ) {
		delete_transient( "$name.failures" );
	}

	return (bool) $has_ended;
}

/**
 * Runs a job's next step, and stores where the one after it starts. The caller holds the lock.
 *
 * @return bool Whether the job has ended.
 */
function run_step( Job $job, callable $renew_lock ): bool {
	global $wpdb;

	$option = "$job->name.state";
	$stored = uncached_option( $option );
	if ( '' === $stored ) {
		$stored = '{}';
		$sql    = "REPLACE INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, %s, 'on' )";
		run_sql( $sql, array( $option, $stored ) );
	}
	if ( get_option( $option ) !== $stored ) {
		clean_job_cache( $job->name );
	}

	$state = job_state( $job->name, $stored );
	if ( $state['is_done'] && null === $state['cursor'] ) {
		return true;
	}
	if ( $job->is_daily && ! wp_next_scheduled( DAILY_EVENT ) ) {
		wp_schedule_event( time() + DAY_IN_SECONDS, 'daily', DAILY_EVENT );
	}

	$cursor  = ( $job->step )( $state['cursor'], $renew_lock );
	$is_done = $state['is_done'] || null === $cursor;

	// If the job was restarted meanwhile, that was not its end.
	return save_job_state( $job->name, $stored, compact( 'is_done', 'cursor' ) + $state ) && null === $cursor;
}

/**
 * Runs a callback while no step of a job can, and on the primary database.
 *
 * @template T
 * @param callable(callable(): void): T $callback As for run_locked().
 * @return T|null Null if another process holds the job's lock.
 */
function with_job_lock( string $name, callable $callback ): mixed {
	use_primary_database();

	return run_locked( $name, jobs()[ $name ]->lock_seconds, $callback );
}

/**
 * Has WP-Cron continue a job that has work left. Core ignores an event that is already due.
 */
function schedule_job( string $name ): void {
	if ( can_run_job( $name ) ) {
		wp_schedule_single_event( max( time(), job_failures( $name )['retry_at'] ), $name );
	}
}

/**
 * Whether a job has work that this site should do now.
 */
function can_run_job( string $name ): bool {
	return ! wp_installing() && job_has_work( $name ) && is_active_theme();
}

/**
 * False while the theme is only previewed, just after it was switched away, and on a network's other sites that do not use it.
 */
function is_active_theme(): bool {
	$folder = (string) get_option( 'stylesheet' );

	return ! is_customize_preview() && realpath( get_theme_root( $folder ) . "/$folder" ) === dirname( __DIR__, 2 );
}

/**
 * How often a job has failed in a row, and when to try it again. A restart does not change that.
 *
 * @return array{count: int, retry_at: int}
 */
function job_failures( string $name ): array {
	$failures = get_transient( "$name.failures" );

	return array(
		'count'    => (int) ( $failures['count'] ?? 0 ),
		'retry_at' => (int) ( $failures['retry_at'] ?? 0 ),
	);
}

/**
 * Puts off a job's next try, for longer each time.
 */
function record_job_failure( string $name ): void {
	$count    = min( job_failures( $name )['count'] + 1, count( RETRY_SECONDS ) );
	$retry_at = time() + RETRY_SECONDS[ $count - 1 ];

	set_transient( "$name.failures", compact( 'count', 'retry_at' ), DAY_IN_SECONDS );
}

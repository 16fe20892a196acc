<?php
/**
 * What a feature can ask of its background jobs. runner.php runs them.
 *
 * A job's state is an autoloaded option, so a site whose jobs are done pays no query for them. A restart deletes it,
 * and a step saves only over what it read. So a restart in the middle of a step is not lost.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

const DAILY_EVENT = 'flyleaf_check_jobs';

/**
 * Adds a job. Requests work on jobs in the order in which they were added.
 */
function register_job( Job $job ): void {
	add_filter( 'flyleaf_jobs', fn( array $jobs ) => $jobs + array( $job->name => $job ) );
	add_action( $job->name, fn() => work_on_job( $job->name, CRON_SECONDS ) );
	if ( $job->is_daily ) {
		add_action( DAILY_EVENT, fn() => reopen_job( $job->name, 0 ) );
	}
	if ( $job->table ) {
		// A table that cannot be dropped is emptied by the next build.
		$drop = fn() => run_sql( 'DROP TABLE IF EXISTS ' . ( $job->table )() );
		add_action( 'switch_theme', fn() => Database_Error::suppress( $drop ) );
		add_filter( 'wpmu_drop_tables', fn( array $tables ) => array( ...$tables, ( $job->table )() ) );
	}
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
 * How far a job is. One that is done has a cursor only if it was reopened. What another version stored is ignored.
 *
 * @param string|null $stored The option's value, or null for the one that this request has cached.
 * @return array{version: string, is_done: bool, cursor: mixed}
 */
function job_state( string $name, ?string $stored = null ): array {
	$job     = jobs()[ $name ];
	$version = $job->version ? ( $job->version )() : '';
	$state   = (array) json_decode( $stored ?? (string) get_option( "$name.state" ), true );
	$state   = ( $state['version'] ?? null ) === $version ? $state : array();

	return array(
		'version' => $version,
		'is_done' => ! empty( $state['is_done'] ),
		'cursor'  => $state['cursor'] ?? null,
	);
}

/**
 * Stores a job's state, unless that has changed since it was read.
 *
 * @param string               $stored The option's value as it was read.
 * @param array<string, mixed> $state  As job_state() returns it.
 * @return bool Whether it was stored.
 */
function save_job_state( string $name, string $stored, array $state ): bool {
	$is_saved = swap_option( "$name.state", $stored, (string) wp_json_encode( $state ) );
	clean_job_cache( $name );

	return $is_saved;
}

/**
 * Forgets a job's state.
 */
function delete_job_state( string $name ): void {
	global $wpdb;

	// delete_option() reads first, and a replica may not have the row yet.
	run_sql( "DELETE FROM $wpdb->options WHERE option_name = %s", array( "$name.state" ) );
	clean_job_cache( $name );
}

/**
 * Has a job's state read again, and whatever was worked out from it.
 */
function clean_job_cache( string $name ): void {
	wp_cache_delete_multiple( array( 'alloptions', 'notoptions', "$name.state" ), 'options' );
	forget_memoized();
}

/**
 * Whether a job has reached its end since it was last restarted.
 */
function is_job_done( string $name ): bool {
	return job_state( $name )['is_done'];
}

/**
 * Whether a job has a step to run: it is not done, or has been reopened.
 */
function job_has_work( string $name ): bool {
	$state = job_state( $name );

	return ! $state['is_done'] || null !== $state['cursor'];
}

/**
 * Has a job start again from its first step. It never throws, so it is safe in a save.
 */
function restart_job( string $name ): void {
	try {
		delete_job_state( $name );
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
	if ( ! job_has_work( $name ) ) {
		$state = compact( 'cursor' ) + job_state( $name );
		// After a failure the caller finds the same work waiting next time.
		Database_Error::suppress( fn() => save_job_state( $name, (string) get_option( "$name.state" ), $state ) );
		schedule_job( $name );
	}
}

/**
 * Restarts a job and runs it to its end.
 *
 * @throws Database_Error If the database refuses.
 */
function rerun_job( string $name ): void {
	delete_job_state( $name );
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
	wp_clear_scheduled_hook( DAILY_EVENT );
	foreach ( array_keys( jobs() ) as $name ) {
		wp_clear_scheduled_hook( $name );
	}
}

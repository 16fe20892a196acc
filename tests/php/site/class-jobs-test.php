<?php
/**
 * The runner of background jobs, and its lock.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Shared;
use Flyleaf\Shared\Database_Error;
use Flyleaf\Shared\Job;

/**
 * The runner of background jobs, and its lock.
 */
final class Jobs_Test extends Test_Case {

	private const JOB = 'flyleaf_test_job';

	/**
	 * The cursor that each step was given.
	 *
	 * @var array<int|null>
	 */
	private array $cursors = array();

	/**
	 * Adds a job of three steps.
	 *
	 * @param callable|null $during  Runs in each step.
	 * @param mixed         ...$more More of the job's arguments.
	 */
	private function add_job( ?callable $during = null, mixed ...$more ): void {
		$step = function ( ?int $cursor ) use ( $during ): ?int {
			$this->cursors[] = $cursor;
			if ( $during ) {
				$during();
			}
			return 2 === $cursor ? null : (int) $cursor + 1;
		};

		Shared\register_job( new Job( self::JOB, $step, ...$more ) );
	}

	/**
	 * A request begins it and WP-Cron ends it. After that, requests pay nothing.
	 */
	public function test_runs_to_its_end_once(): void {
		$this->add_job();
		Shared\work_on_job( self::JOB, 0 );
		$this->assertFalse( Shared\is_job_done( self::JOB ) );
		$this->assertLessThanOrEqual( time(), wp_next_scheduled( self::JOB ) );

		do_action( 'flyleaf_test_job' );
		$this->assertTrue( Shared\is_job_done( self::JOB ) );
		$this->assertSame( array( null, 1, 2 ), $this->cursors );

		wp_cache_flush();
		wp_load_alloptions();
		$request = fn() => array( Shared\work_on_migrations(), Shared\work_after_request() );
		$this->assertSame( array(), $this->statements_of( $request ) );
	}

	/**
	 * Even in the last step, or in the first.
	 *
	 * @testWith [1, [null, null, 1, 2]]
	 *           [3, [null, 1, 2, null, 1, 2]]
	 *
	 * @param int   $step    The step during which another process restarts the job.
	 * @param array $cursors The steps that run.
	 */
	public function test_a_restart_during_a_step_is_not_lost( int $step, array $cursors ): void {
		$this->add_job( fn() => count( $this->cursors ) === $step ? Shared\restart_job( self::JOB ) : null );
		Shared\run_job( self::JOB, INF );

		$this->assertSame( $cursors, $this->cursors );
	}

	/**
	 * A new version starts again.
	 */
	public function test_version(): void {
		$this->add_job( version: fn() => (string) get_option( 'blogname' ) );
		Shared\run_job( self::JOB, INF );

		update_option( 'blogname', 'Another' );
		$this->assertFalse( Shared\is_job_done( self::JOB ) );
		Shared\run_job( self::JOB, INF );
		$this->assertSame( array( null, 1, 2, null, 1, 2 ), $this->cursors );
	}

	/**
	 * Only WP-Cron works on a reopened job, which counts as done meanwhile.
	 */
	public function test_reopening(): void {
		$this->add_job();
		Shared\run_job( self::JOB, INF );
		$this->cursors = array();

		Shared\reopen_job( self::JOB, 1 );
		Shared\work_after_request();
		$this->assertSame( array(), $this->cursors );
		$this->assertTrue( Shared\is_job_done( self::JOB ) );
		$this->assertNotFalse( wp_next_scheduled( self::JOB ) );

		do_action( 'flyleaf_test_job' );
		do_action( 'flyleaf_test_job' );
		$this->assertSame( array( 1, 2 ), $this->cursors );
	}

	/**
	 * It is tried again once, and then left alone until someone asks for it.
	 *
	 * @throws Database_Error In the job's step.
	 */
	public function test_a_failing_job_backs_off(): void {
		$this->add_job( fn() => count( $this->cursors ) <= 2 ? throw new Database_Error( 'Refused' ) : null );
		for ( $request = 0; $request < 4; $request++ ) {
			wp_clear_scheduled_hook( self::JOB );
			Shared\restart_job( self::JOB );
			Shared\work_on_job( self::JOB, INF );
		}
		$this->assertCount( 2, $this->cursors );
		$this->assertGreaterThan( time(), wp_next_scheduled( self::JOB ) );

		Shared\run_job( self::JOB, INF );
		$this->assertTrue( Shared\is_job_done( self::JOB ) );
		$this->assertSame( 0, Shared\job_failures( self::JOB )['count'] );
	}

	/**
	 * No step runs, and the request does not wait.
	 */
	public function test_a_read_only_database(): void {
		$this->add_job();
		$this->while_failing( '/^\s*(INSERT|UPDATE|DELETE|REPLACE)/', fn() => Shared\work_on_job( self::JOB, INF ) );

		$this->assertSame( array(), $this->cursors );
	}

	/**
	 * Switching theme restarts derived data, and never a migration.
	 *
	 * @testWith [false]
	 *           [true]
	 *
	 * @param bool $is_migration Which the job is.
	 */
	public function test_stopping( bool $is_migration ): void {
		$this->add_job( is_migration: $is_migration );
		Shared\work_on_job( self::JOB, 0 );
		Shared\run_job( self::JOB, INF );
		Shared\stop_jobs();

		$this->assertSame( $is_migration, Shared\is_job_done( self::JOB ) );
		$this->assertFalse( wp_next_scheduled( self::JOB ) );
	}

	/**
	 * A second process leaves the job alone.
	 */
	public function test_one_process_at_a_time(): void {
		$this->add_job( fn() => Shared\work_on_job( self::JOB, INF ) );
		Shared\run_job( self::JOB, INF );

		$this->assertSame( array( null, 1, 2 ), $this->cursors );
	}

	/**
	 * A process that was too slow learns that it has lost the lock, and does not free it for a third.
	 */
	public function test_a_lock_that_was_taken_over(): void {
		$too_slow = function ( callable $renew_lock ): void {
			$renew_lock();
			$this->assertTrue( update_option( 'flyleaf_test.lock', time() . '.1' ) );
			$renew_lock();
		};

		try {
			Shared\run_locked( 'flyleaf_test', 30, $too_slow );
			$this->fail( 'The lock was renewed.' );
		} catch ( Database_Error ) {
			$this->assertNull( Shared\run_locked( 'flyleaf_test', 30, fn() => true ) );
		}
	}
}

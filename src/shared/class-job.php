<?php
/**
 * A piece of background work.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use Closure;

/**
 * Work that is done in short steps. A step may be killed at any line, so it must be safe to run again.
 */
final class Job {

	/**
	 * Describes the job.
	 *
	 * @param string       $name         Its WP-Cron hook, and the start of its options' names.
	 * @param Closure      $step         Takes a cursor, null at first, and a function that extends the lock. Returns
	 *                                   the next cursor, which JSON must be able to hold, or null when it is done.
	 * @param Closure|null $version      Returns a string. The job starts again when that changes.
	 * @param Closure|null $progress     Takes the cursor and returns 0 to 1. Administrators are shown such a job.
	 * @param Closure|null $table        Returns the name of the table that it fills, which goes when the theme does.
	 * @param bool         $is_daily     Whether it is reopened daily at cursor 0, to catch what was written with SQL.
	 * @param bool         $is_migration A migration changes the owner's data, so it runs early and is never restarted.
	 * @param int          $lock_seconds How long a killed step blocks the next.
	 */
	public function __construct(
		public readonly string $name,
		public readonly Closure $step,
		public readonly ?Closure $version = null,
		public readonly ?Closure $progress = null,
		public readonly ?Closure $table = null,
		public readonly bool $is_daily = false,
		public readonly bool $is_migration = false,
		public readonly int $lock_seconds = MINUTE_IN_SECONDS,
	) {}
}

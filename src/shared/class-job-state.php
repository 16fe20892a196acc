<?php
/**
 * How far a job is.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * An autoloaded option, so a site whose jobs are done pays no query for them.
 *
 * A restart deletes it, and a step saves only over what it read. So a restart in the middle of a step is not lost.
 */
final class Job_State {

	/**
	 * Whether the job has reached its end since it was last restarted.
	 *
	 * @var bool
	 */
	public readonly bool $is_done;

	/**
	 * Where the next step starts. A job that is done has one only if it was reopened.
	 *
	 * @var mixed
	 */
	public readonly mixed $cursor;

	/**
	 * The job's version in this request. What another version stored is ignored.
	 *
	 * @var string
	 */
	private readonly string $version;

	/**
	 * Reads the option's value.
	 */
	private function __construct( private readonly Job $job, private readonly string $stored ) {
		$this->version = $job->version ? ( $job->version )() : '';

		$state         = (array) json_decode( $stored, true );
		$is_current    = ( $state['version'] ?? null ) === $this->version;
		$this->is_done = $is_current && ! empty( $state['is_done'] );
		$this->cursor  = $is_current ? $state['cursor'] ?? null : null;
	}

	/**
	 * The state as this request knows it.
	 */
	public static function cached( Job $job ): self {
		return new self( $job, (string) get_option( self::option( $job ) ) );
	}

	/**
	 * The state as it is now, for the process that holds the job's lock.
	 */
	public static function for_step( Job $job ): self {
		global $wpdb;

		$stored = uncached_option( self::option( $job ) );
		if ( '' === $stored ) {
			$stored = '{}';
			run_sql(
				"REPLACE INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, %s, 'on' )",
				array( self::option( $job ), $stored )
			);
		}
		if ( get_option( self::option( $job ) ) !== $stored ) {
			self::clear_cache( $job );
		}

		return new self( $job, $stored );
	}

	/**
	 * Forgets a job's state.
	 */
	public static function delete( Job $job ): void {
		global $wpdb;

		// delete_option() reads first, and a replica may not have the row yet.
		run_sql( "DELETE FROM $wpdb->options WHERE option_name = %s", array( self::option( $job ) ) );
		self::clear_cache( $job );
	}

	/**
	 * Whether there is a step to run.
	 */
	public function has_work(): bool {
		return ! $this->is_done || null !== $this->cursor;
	}

	/**
	 * Stores the next cursor, unless the state has changed since it was read.
	 *
	 * @return bool Whether it was stored.
	 */
	public function save( mixed $cursor ): bool {
		$state = array(
			'version' => $this->version,
			'is_done' => $this->is_done || null === $cursor,
			'cursor'  => $cursor,
		);

		$is_saved = swap_option( self::option( $this->job ), $this->stored, (string) wp_json_encode( $state ) );
		self::clear_cache( $this->job );

		return $is_saved;
	}

	/**
	 * The option's name.
	 */
	private static function option( Job $job ): string {
		return "$job->name.state";
	}

	/**
	 * Has get_option() read the row again.
	 */
	private static function clear_cache( Job $job ): void {
		wp_cache_delete_multiple( array( 'alloptions', 'notoptions', self::option( $job ) ), 'options' );
	}
}

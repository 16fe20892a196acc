<?php
/**
 * The lock that lets one process at a time do some work, across servers. Use it through run_locked().
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * A row in the options table. WP_Upgrader::create_lock() has no owner, and reports a failed write as a held lock.
 */
final class Lock {

	/**
	 * What this process stored: the time, with a random fraction that tells holders apart.
	 *
	 * @var string
	 */
	private string $stamp;

	/**
	 * Takes nothing yet.
	 */
	public function __construct( private readonly string $option ) {
		$this->stamp = self::new_stamp();
	}

	/**
	 * Takes the lock if it is free.
	 */
	public function take(): bool {
		global $wpdb;

		return (bool) run_sql(
			"INSERT IGNORE INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, %s, 'off' )",
			array( $this->option, $this->stamp )
		);
	}

	/**
	 * Takes the lock if its holder has not renewed it for some time.
	 */
	public function take_over( int $seconds ): bool {
		global $wpdb;

		return (bool) run_sql(
			"UPDATE $wpdb->options SET option_value = %s WHERE option_name = %s AND option_value + 0 <= %d",
			array( $this->stamp, $this->option, time() - $seconds )
		);
	}

	/**
	 * Extends the lock.
	 *
	 * @throws Database_Error If another process has taken it over.
	 */
	public function renew(): void {
		$renewed = self::new_stamp();
		if ( ! swap_option( $this->option, $this->stamp, $renewed ) ) {
			// phpcs:ignore WordPress.Security.EscapeOutput -- Escaped where it is shown.
			throw new Database_Error( __( 'Another process took over the work.', 'flyleaf' ) );
		}
		$this->stamp = $renewed;
	}

	/**
	 * Lets the next process take over at once.
	 */
	public function expire(): void {
		try {
			swap_option( $this->option, $this->stamp, '1' );
		} catch ( Database_Error ) {
			// It expires by itself.
			return;
		}
	}

	/**
	 * Frees the lock, unless another process has taken it over.
	 */
	public function release(): void {
		global $wpdb;

		try {
			run_sql(
				"DELETE FROM $wpdb->options WHERE option_name = %s AND option_value = %s",
				array( $this->option, $this->stamp )
			);
		} catch ( Database_Error ) {
			// It expires by itself, and the work is done.
			return;
		}
	}

	/**
	 * A value for the row.
	 */
	private static function new_stamp(): string {
		return time() . '.' . random_int( 0, PHP_INT_MAX );
	}
}

<?php
/**
 * The failure of a query.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use RuntimeException;
use WP_Error;

/**
 * WordPress answers a failed query with "no rows". This is thrown instead, so that nothing acts on that answer or stores it.
 *
 * The message is the database's own, as plain text.
 */
class Database_Error extends RuntimeException {

	/**
	 * Runs some work that may fail without harm, such as work that will be tried again.
	 *
	 * @template T
	 * @param callable(): T $work The work.
	 * @return T|null Null if a query failed.
	 */
	public static function suppress( callable $work ): mixed {
		try {
			return $work();
		} catch ( Database_Error ) {
			return null;
		}
	}

	/**
	 * The error for a person. Only an administrator is told what the database said.
	 */
	public function to_wp_error(): WP_Error {
		$message = __( 'Your site’s database did not answer, or refused a change. Try again. If it keeps happening, ask your host.', 'flyleaf' );
		if ( '' !== $this->getMessage() && current_user_can( 'manage_options' ) ) {
			/* translators: %s: An error message from the database. */
			$message .= ' ' . sprintf( __( 'The database said: %s', 'flyleaf' ), $this->getMessage() );
		}

		return new WP_Error( 'flyleaf_database_error', $message, array( 'status' => 500 ) );
	}
}

<?php
/**
 * Makes chosen queries fail.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * For tests of what the theme does while the database refuses.
 */
trait Refusals {

	/**
	 * Runs some code while the database refuses the queries that a callback picks.
	 *
	 * @param callable $is_refused Gets each query's SQL.
	 * @param callable $work       The code.
	 * @return mixed What it returns.
	 */
	protected function while_refusing( callable $is_refused, callable $work ): mixed {
		global $wpdb;

		// After a real failure, SQLite's driver would roll back the test's transaction. An empty query is not run.
		$refuse = static function ( string $sql ) use ( $is_refused, $wpdb ): string {
			if ( ! $is_refused( $sql ) ) {
				return $sql;
			}
			$wpdb->flush();
			$wpdb->last_query = $sql;
			$wpdb->last_error = 'Refused by the test.';
			$wpdb->print_error( $wpdb->last_error );
			return '';
		};

		wp_cache_flush();
		$suppressed = $wpdb->suppress_errors();
		add_filter( 'query', $refuse );
		try {
			return $work();
		} finally {
			remove_filter( 'query', $refuse );
			$wpdb->suppress_errors( $suppressed );
			wp_cache_flush();
		}
	}
}

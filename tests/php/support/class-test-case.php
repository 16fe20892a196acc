<?php
/**
 * The base of every PHP test.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use PHPUnit\Framework\TestCase;
use RuntimeException;
use WP_Block_Bindings_Registry;
use WP_Block_Patterns_Registry;
use WP_Block_Type_Registry;
use WP_Style_Engine_CSS_Rules_Store;

/**
 * Gives each test a site with the theme active and no posts, and undoes all that the test does.
 *
 * Core reports deprecations and incorrect usage as PHP errors, which PHPUnit turns into failures.
 */
abstract class Test_Case extends TestCase {

	use Content;
	use Loops;
	use Requests;

	private const GLOBALS = array(
		'EZSQL_ERROR',
		'_COOKIE',
		'_FILES',
		'_GET',
		'_POST',
		'_REQUEST',
		'_SERVER',
		'_wp_post_type_features',
		'_wp_theme_features',
		'current_screen',
		'shortcode_tags',
		'wp',
		'wp_actions',
		'wp_current_filter',
		'wp_filter',
		'wp_filters',
		'wp_meta_keys',
		'wp_post_types',
		'wp_rest_additional_fields',
		'wp_rest_server',
		'wp_scripts',
		'wp_styles',
		'wp_taxonomies',
	);

	/**
	 * The state before the test.
	 *
	 * @var Snapshot
	 */
	private Snapshot $snapshot;

	/**
	 * The debug log's length before the test.
	 *
	 * @var int
	 */
	private int $log_offset;

	/**
	 * Whether each function named to expect_doing_it_wrong() has complained.
	 *
	 * @var array<string, bool>
	 */
	private array $complaints = array();

	/**
	 * Runs before setUp(), so that a test class need not call its parent.
	 *
	 * @before
	 */
	final protected function isolate(): void {
		global $wpdb;

		$this->log_offset = strlen( $this->read_log() );
		$this->snapshot   = new Snapshot( self::GLOBALS, $this->stateful_objects() );
		$wpdb->query( 'START TRANSACTION' ); // phpcs:ignore WordPress.DB.DirectDatabaseQuery

		// Left alone, these two would end the process.
		add_filter( 'wp_die_handler', fn() => array( $this, 'throw_instead' ) );
		add_filter( 'wp_redirect', fn( $location ) => $this->throw_instead( "Redirected to $location" ), PHP_INT_MAX );

		// The lowest cost that bcrypt allows.
		add_filter( 'wp_hash_password_options', static fn() => array( 'cost' => 4 ) );
	}

	/**
	 * Runs after tearDown().
	 *
	 * @after
	 */
	final protected function clean_up(): void {
		global $wpdb;

		// Otherwise the next test's index would find this one's posts waiting.
		\Flyleaf\Search\Index\Queue::requeue_changed();
		\Flyleaf\Book\Table\write_own_changes();
		$wpdb->query( 'ROLLBACK' ); // phpcs:ignore WordPress.DB.DirectDatabaseQuery
		wp_set_current_user( 0 );
		$this->snapshot->restore();
		unset( $this->snapshot );
		$this->reset_query();
		wp_cache_flush();
		wp_clean_theme_json_cache();
		WP_Style_Engine_CSS_Rules_Store::remove_all_stores();
	}

	/**
	 * Fails a test that logged something, such as a database error.
	 *
	 * @postCondition
	 */
	final protected function check_for_problems(): void {
		$logged = substr( $this->read_log(), $this->log_offset );
		if ( '' !== $logged ) {
			$this->fail( "PHP logged:\n$logged" );
		}
		foreach ( $this->complaints as $name => $complained ) {
			$this->assertTrue( $complained, "Expected _doing_it_wrong() for $name." );
		}
	}

	/**
	 * Stands in for the end of a request.
	 *
	 * @param string|\WP_Error $reason Why it ended.
	 * @throws RuntimeException Always.
	 */
	final public function throw_instead( $reason ): void {
		throw new RuntimeException( is_wp_error( $reason ) ? $reason->get_error_message() : (string) $reason );
	}

	/**
	 * Requires a call of _doing_it_wrong(), which would otherwise fail the test.
	 *
	 * @param string $function_name Its first argument.
	 */
	protected function expect_doing_it_wrong( string $function_name ): void {
		$this->complaints[ $function_name ] = false;
		add_filter(
			'doing_it_wrong_trigger_error',
			function ( bool $trigger, string $name ) use ( $function_name ): bool {
				if ( $name !== $function_name ) {
					return $trigger;
				}
				$this->complaints[ $name ] = true;
				return false;
			},
			10,
			2
		);
	}

	/**
	 * Runs some code while the database refuses the statements that match. At least one must.
	 *
	 * @param string   $pattern A regular expression.
	 * @param callable $work    The code.
	 * @return mixed What it returns.
	 */
	protected function while_failing( string $pattern, callable $work ): mixed {
		$count      = 0;
		$is_refused = function ( string $sql ) use ( $pattern, &$count ): bool {
			return preg_match( $pattern, $sql ) && ++$count;
		};

		try {
			return $this->refuse_statements( $is_refused, $work );
		} finally {
			$this->assertGreaterThan( 0, $count, "No statement matched $pattern." );
		}
	}

	/**
	 * Runs some code as a request of its own, with an empty cache, while the database refuses some statements.
	 *
	 * @param callable $is_refused Gets each statement.
	 * @param callable $work       The code.
	 * @return mixed What it returns.
	 */
	protected function while_refusing( callable $is_refused, callable $work ): mixed {
		wp_cache_flush();
		try {
			return $this->refuse_statements( $is_refused, $work );
		} finally {
			wp_cache_flush();
		}
	}

	/**
	 * The work of those two.
	 *
	 * @param callable $is_refused Gets each statement.
	 * @param callable $work       The code.
	 */
	private function refuse_statements( callable $is_refused, callable $work ): mixed {
		global $wpdb;

		$break = function ( string $sql ) use ( $is_refused, $wpdb ): string {
			if ( ! $is_refused( $sql ) ) {
				return $sql;
			}
			if ( ! defined( 'SQLITE_DB_DROPIN_VERSION' ) ) {
				return "$sql BROKEN(";
			}

			// After a real failure SQLite's driver would roll back the test's transaction.
			$wpdb->flush();
			$wpdb->last_query = $sql;
			$wpdb->last_error = 'Refused by the test.';
			$wpdb->print_error( $wpdb->last_error );
			return '';
		};

		$suppressed = $wpdb->suppress_errors();
		add_filter( 'query', $break );
		try {
			return $work();
		} finally {
			remove_filter( 'query', $break );
			$wpdb->suppress_errors( $suppressed );
		}
	}

	/**
	 * The objects in which WordPress keeps hooks, assets and registrations.
	 *
	 * @return object[]
	 */
	private function stateful_objects(): array {
		return array(
			$GLOBALS['wp'],
			$GLOBALS['wp_rewrite'],
			wp_interactivity(),
			wp_script_modules(),
			wp_scripts(),
			wp_styles(),
			WP_Block_Bindings_Registry::get_instance(),
			WP_Block_Patterns_Registry::get_instance(),
			WP_Block_Type_Registry::get_instance(),
			...array_values( wp_scripts()->registered ),
			...array_values( wp_styles()->registered ),
			...array_values( $GLOBALS['wp_filter'] ),
		);
	}

	/**
	 * Everything that PHP has logged on this site.
	 */
	private function read_log(): string {
		$log = WP_CONTENT_DIR . '/debug.log';
		return is_file( $log ) ? implode( '', file( $log ) ) : '';
	}
}

<?php
/**
 * A mock of Open Library for tests.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;

use const Flyleaf\Lookup\Service\STATE_OPTION;

/**
 * Runs tests/fixtures/open-library.ts for a class, and points each test's site at it.
 */
abstract class Open_Library_Case extends Test_Case {

	/**
	 * The mock's process.
	 *
	 * @var resource
	 */
	private static $process;

	/**
	 * Its input and output. It ends when they close.
	 *
	 * @var resource[]
	 */
	private static $pipes;

	/**
	 * Its address.
	 *
	 * @var string
	 */
	protected static string $mock;

	/**
	 * Whether the mock has been told to leave a request unanswered.
	 *
	 * @var bool
	 */
	private bool $hangs = false;

	/**
	 * Starts the mock.
	 *
	 * @throws RuntimeException If it does not start.
	 */
	public static function setUpBeforeClass(): void {
		$command = array( 'node', '--import', 'tsx', 'tests/fixtures/open-library.ts' );
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- Only tests run this.
		self::$process = proc_open( $command, array( array( 'pipe', 'r' ), array( 'pipe', 'w' ) ), self::$pipes, dirname( __DIR__, 3 ) );
		self::$mock    = trim( (string) fgets( self::$pipes[1] ) );

		if ( ! str_starts_with( self::$mock, 'http://127.0.0.1:' ) ) {
			throw new RuntimeException( 'The mock of Open Library did not start.' );
		}
	}

	/**
	 * Stops it.
	 */
	public static function tearDownAfterClass(): void {
		array_map( 'fclose', self::$pipes );
		proc_close( self::$process );
	}

	/**
	 * Sends the look-up to the mock, as an editor.
	 */
	protected function setUp(): void {
		add_filter( 'flyleaf_open_library_url', fn( $url, $service ) => self::$mock . ( 'covers' === $service ? '/covers' : '' ), 10, 2 );
		$this->play( array() );
		$this->log_in_as( 'editor' );
	}

	/**
	 * Tells the mock what to answer, and empties its log.
	 *
	 * @param array $records Open Library's records, by ISBN.
	 * @param array ...$answers What to answer first instead.
	 */
	protected function play( array $records, array ...$answers ): void {
		$this->play_script( compact( 'records', 'answers' ) );
	}

	/**
	 * The same, with any part of the mock's `Script`.
	 *
	 * @param array $script The script.
	 */
	protected function play_script( array $script ): void {
		$this->hangs = in_array( 'hang', array_column( $script['answers'] ?? array(), 'fault' ), true );
		wp_remote_post( self::$mock . '/mock', array( 'body' => wp_json_encode( $script ) ) );
	}

	/**
	 * Has the mock refuse every request, as the service does an address that is over its limit.
	 */
	protected function exceed_limit(): void {
		$this->play_script( array( 'limit' => 0 ) );
	}

	/**
	 * One detail of each request that the mock has had.
	 *
	 * @param string $detail `url`, `userAgent` or `at`.
	 */
	protected function requests( string $detail = 'url' ): array {
		return array_column( json_decode( wp_remote_retrieve_body( wp_remote_get( self::$mock . '/mock' ) ), true ), $detail );
	}

	/**
	 * Acts as if the gap or the pause after the last request were over.
	 */
	protected function skip_wait(): void {
		update_option( STATE_OPTION, preg_replace( '/^\S+/', '0', get_option( STATE_OPTION, '0 0 0' ) ), false );
	}

	/**
	 * Shortens the time-out of a request that will hang. On a busy machine, a large answer can take as long.
	 */
	protected function shorten_timeouts(): void {
		add_filter( 'http_request_args', fn( $args, $url ) => ! $this->hangs || str_ends_with( $url, '/mock' ) ? $args : array( 'timeout' => min( 1, $args['timeout'] ) ) + $args, 10, 2 );
	}
}

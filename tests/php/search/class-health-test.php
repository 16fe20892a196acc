<?php
/**
 * The index as administrators see it: the notice, its route, the form and Site Health.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Search\Health;
use Flyleaf\Search\Index;
use Flyleaf\Shared\Database_Error;
use Flyleaf\Shared\Job;
use RuntimeException;

use function Flyleaf\Shared\is_job_done;
use function Flyleaf\Shared\restart_job;

/**
 * The index as administrators see it: the notice, its route, the form and Site Health.
 */
class Health_Test extends Test_Case {

	private const ROUTE = '/flyleaf/v1/search-index';

	/**
	 * Starts with one review and no index.
	 */
	protected function setUp(): void {
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		$this->create_review( array( 'author' => 'Jane Austen' ) );
		Index\execute( 'DELETE FROM {table}' );
		restart_job( Index\JOB );
		$this->log_in_as( 'administrator' );
	}

	/**
	 * Publishes two batches more, quickly.
	 */
	private function grow(): void {
		global $wpdb;

		$rows = Index\placeholders( range( 1, 2 * Index\BATCH_SIZE ), "('Book','','','','','')" );
		Index\execute( "INSERT INTO $wpdb->posts ( post_title, post_content, post_excerpt, to_ping, pinged, post_content_filtered ) VALUES $rows" );
		wp_cache_flush();
	}

	/**
	 * What an admin page shows.
	 */
	private function notice(): string {
		ob_start();
		Health\print_notice();

		return (string) ob_get_clean();
	}

	/**
	 * Sends the Rebuild form, and returns how the request ended.
	 *
	 * @param string $nonce Its nonce.
	 */
	private function rebuild( string $nonce ): string {
		$_POST['start_over']  = '1';
		$_REQUEST['_wpnonce'] = $nonce;
		try {
			do_action( 'admin_post_' . Health\FORM_ACTION ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's hook.
		} catch ( RuntimeException $end ) {
			return $end->getMessage();
		}

		return '';
	}

	/**
	 * A small site's build just happens.
	 */
	public function test_small_site_gets_no_notice(): void {
		$this->assertSame( '', $this->notice() );
		$this->assertSame( 0, Index\check_queue() );
		$this->assertSame( 'good', Health\test_index()['status'] );
	}

	/**
	 * A large site gets a notice, until the route has finished the build.
	 */
	public function test_large_site_builds_through_the_route(): void {
		$this->grow();
		$this->assertSame( array( '0', '401' ), $this->select( $this->notice(), '//progress/@value | //progress/@max' ) );
		$this->assertSame( 'missing', Health\add_debug_information( array() )['flyleaf-search']['fields']['status']['debug'] );

		$this->assertSame( 'recommended', Health\test_index()['status'] );
		$this->assertSame( '200 of 401 posts', $this->rest( 'GET', self::ROUTE )->get_data()['description'] );
		$this->assertNotFalse( wp_next_scheduled( Index\JOB ) );

		$this->rest( 'POST', self::ROUTE );
		$this->assertSame( array( true, 401, 401, '401 of 401 posts' ), array_values( $this->rest( 'POST', self::ROUTE )->get_data() ) );
		$this->assertSame( '', $this->notice() );
		$this->assertSame( 'ready', Health\add_debug_information( array() )['flyleaf-search']['fields']['status']['debug'] );
	}

	/**
	 * Nobody else sees the index or builds it.
	 */
	public function test_only_administrators(): void {
		$this->log_in_as( 'editor' );
		foreach ( array( 403, 401 ) as $status ) {
			$this->assertSame( $status, $this->rest( 'GET', self::ROUTE )->get_status() );
			$this->assertSame( $status, $this->rest( 'POST', self::ROUTE )->get_status() );
			$this->assertStringContainsString( 'not allowed', $this->rebuild( wp_create_nonce( Health\FORM_ACTION ) ) );
			$this->assertSame( '', $this->notice() );
			wp_set_current_user( 0 );
		}

		$this->assertFalse( is_job_done( Index\JOB ) );
		$this->assertSame( '', Health\test_index()['actions'] );
	}

	/**
	 * The form in Site Health starts over, and only with its nonce.
	 */
	public function test_rebuild(): void {
		$test  = apply_filters( 'site_status_tests', array() )['direct'][ Health\HEALTH_TEST ]['test']; // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's hook.
		$nonce = $this->select( $test()['actions'], '//input[@name="_wpnonce"]/@value' )[0];
		Index\upsert( array( array( 'title', 'stale', 0, ' 1,' ) ) );

		$this->assertStringContainsString( 'expired', $this->rebuild( 'wrong' ) );
		$this->assertNotEmpty( Index\look_up( 'stale', false, array_keys( Index\WEIGHTS ) ) );

		$this->assertStringEndsWith( Health\SENT_PARAM . '=1', $this->rebuild( $nonce ) );
		$this->assertEmpty( Index\look_up( 'stale', false, array_keys( Index\WEIGHTS ) ) );
		$this->assertCount( 1, Index\look_up( 'austen', false, array_keys( Index\WEIGHTS ) ) );

		$_GET[ Health\SENT_PARAM ] = '1';
		$this->assertSame( array( 'The search index is ready.' ), $this->select( $this->notice(), '//p' ) );
	}

	/**
	 * The database's message shows in each place.
	 */
	public function test_failure(): void {
		$refuse = fn( callable $work ) => $this->while_failing( '/\b' . Index\table() . '/', $work );

		$response = $refuse( fn() => $this->rest( 'POST', self::ROUTE ) );
		$test     = $refuse( Health\test_index( ... ) );

		$this->assertSame( 500, $response->get_status() );
		$this->assertSame( 'critical', $test['status'] );
		$messages = array(
			$response->get_data()['message'],
			$test['description'],
			$this->select( $refuse( $this->notice( ... ) ), '//div[@data-part="failed" and not(@hidden)]' )[0],
			$refuse( fn() => $this->rebuild( wp_create_nonce( Health\FORM_ACTION ) ) ),
		);
		foreach ( $messages as $message ) {
			$this->assertMatchesRegularExpression( '/Refused by the test|SQL syntax/', $message );
		}
	}

	/**
	 * Another job that reports progress is part of the build, and one that fails does not hold up the index.
	 *
	 * @throws Database_Error In the job's step.
	 */
	public function test_another_job(): void {
		$step = fn() => throw new Database_Error( 'No such table' );
		$job  = new Job( 'flyleaf_test_job', $step, progress: fn() => 0.0 );
		add_filter( 'flyleaf_jobs', fn( $jobs ) => array( $job->name => $job ) + $jobs, 20 );

		$this->assertStringContainsString( 'No such table', $this->rest( 'POST', self::ROUTE )->get_data()['message'] );
		$this->assertSame( 0, Index\check_queue() );
		$progress = array_values( $this->rest( 'GET', self::ROUTE )->get_data() );
		$this->assertSame( array( false, 0, 1, '0 of 1 post' ), $progress );
	}
}

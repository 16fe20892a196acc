<?php
/**
 * A failed query is never taken for an answer.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Book\Names\Sync;

use function Flyleaf\Book\get_field;
use function Flyleaf\Import\Export\export_url;
use function Flyleaf\Import\Export\send_export;
use function Flyleaf\Shared\restart_job;

require_once __DIR__ . '/class-import-case.php';

/**
 * A failed query is never taken for an answer.
 */
final class Import_Failures_Test extends Import_Case {

	private const ROUTE = '/flyleaf/v1/imports/' . self::FIRST;

	/**
	 * Logs in.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
	}

	/**
	 * A row with a field and a shelf.
	 *
	 * @param string $title The book's.
	 */
	private function book( string $title ): array {
		return $this->row( compact( 'title' ) + array( 'rating' => 4 ), array( 'tags' => array( "$title's shelf" ) ) );
	}

	/**
	 * Sends rows while some statements fail, and gives the answer.
	 *
	 * @param string $pattern For those statements.
	 * @param array  ...$rows The rows.
	 */
	private function import_failing( string $pattern, array ...$rows ): array {
		$body = compact( 'rows' ) + array( 'source' => 'goodreads' );

		return $this->while_failing( $pattern, fn() => $this->rest( 'POST', self::ROUTE, $body )->get_data() );
	}

	/**
	 * Each query of the matching.
	 *
	 * @testWith ["/ UNION /"]
	 *           ["/^SELECT post_id, meta_key, meta_value .* AND meta_key IN/"]
	 *           ["/^SELECT ID, post_title, guid/"]
	 *           ["/GROUP BY guid/"]
	 *
	 * @param string $pattern The query.
	 */
	public function test_a_failed_match_adds_no_duplicate( string $pattern ): void {
		$this->import( array( $this->book( 'Emma' ) ) );

		$this->assertSame( 'flyleaf_database_error', $this->import_failing( $pattern, $this->book( 'Emma' ) )['code'] ?? null );
	}

	/**
	 * If its request is killed and nobody resumes, WP-Cron has its terms counted.
	 */
	public function test_an_import_is_checked_afterwards(): void {
		$this->import( array( $this->book( 'Emma' ) ) );

		$this->assertNotFalse( wp_next_scheduled( 'flyleaf_check_import' ) );
	}

	/**
	 * An empty answer would mean "wait for another import".
	 */
	public function test_a_read_only_database_is_an_error(): void {
		$answer = $this->import_failing( '/^\s*(INSERT|UPDATE|DELETE)/', $this->book( 'Emma' ) );

		$this->assertSame( 'flyleaf_database_error', $answer['code'] ?? null );
	}

	/**
	 * The rows before it are reported, and the next import completes it.
	 *
	 * @testWith ["/^INSERT INTO .*terms.*Persuasion/"]
	 *           ["/^INSERT INTO .*posts.*Persuasion/s"]
	 *           ["/^INSERT INTO .*postmeta.*'flyleaf_book_length'/"]
	 *
	 * @param string $pattern A write for the second row.
	 */
	public function test_a_row_whose_write_failed_is_not_done( string $pattern ): void {
		$rows                      = array( $this->book( 'Emma' ), $this->book( 'Persuasion' ) );
		$rows[1]['book']['length'] = 249;

		$this->assertSame( array( 'created' ), array_column( $this->import_failing( $pattern, ...$rows ), 'result' ) );

		list( , $second ) = $this->import( $rows );
		$this->assertSame( 'created', $second['result'] );
		$this->assertSame( array( 249, "Persuasion's shelf" ), array( get_field( $second['postId'], 'length' ), get_the_tags( $second['postId'] )[0]->name ) );
		$this->assertCount( 2, get_posts( array( 'post_status' => 'any' ) ) );
	}

	/**
	 * The request ended between writing the author and adding the post to their page.
	 */
	public function test_a_row_that_was_cut_off_joins_its_author(): void {
		global $wpdb;

		$id = $this->import( array( $this->book( 'Emma' ) ) )[0]['postId'];
		delete_post_meta( $id, '_flyleaf_import' );
		Sync::run();
		$wpdb->delete( $wpdb->term_relationships, array( 'object_id' => $id ) ); // phpcs:ignore WordPress.DB.DirectDatabaseQuery
		wp_cache_flush();

		$this->import( array( $this->book( 'Emma' ) ) );
		Sync::run();

		$this->assertSame( array( 'Jane Austen' ), wp_get_object_terms( $id, 'flyleaf_author', array( 'fields' => 'names' ) ) );
	}

	/**
	 * Undo would remove it, so the history counts it.
	 */
	public function test_the_history_counts_a_row_that_was_cut_off(): void {
		$ids = array_column( $this->import( array( $this->book( 'Emma' ), $this->book( 'Persuasion' ) ) ), 'postId' );

		foreach ( $ids as $id ) {
			delete_post_meta( $id, '_flyleaf_import' );
			$this->assertSame( array( 2 ), array_column( $this->rest( 'GET', '/flyleaf/v1/imports' )->get_data(), 'count' ) );
		}
	}

	/**
	 * Otherwise they would say that there is nothing to list or to remove.
	 *
	 * @testWith ["GET", "/flyleaf/v1/imports"]
	 *           ["DELETE", "/flyleaf/v1/imports/first-import"]
	 *
	 * @param string $method The request's.
	 * @param string $route  The request's.
	 */
	public function test_the_history_and_undo_report_a_failure( string $method, string $route ): void {
		$this->assertSame( 500, $this->while_failing( '/GROUP BY guid/', fn() => $this->rest( $method, $route )->get_status() ) );
	}

	/**
	 * It sends an error, and no part of the file.
	 *
	 * @testWith ["/^SELECT ID FROM \\w+posts/"]
	 *           ["/^SELECT \\w+posts\\.\\* FROM/"]
	 *           ["/^SELECT post_id, meta_key/"]
	 *           ["/tr\\.object_id IN/"]
	 *
	 * @param string $pattern One of its queries.
	 */
	public function test_the_export_is_whole_or_refused( string $pattern ): void {
		$this->create_review( array( 'rating' => 4 ) );
		$this->go_to( '/?' . wp_parse_url( export_url(), PHP_URL_QUERY ) );
		wp_cache_flush();
		wp_get_current_user();

		$this->expectOutputString( '' );
		$this->expectExceptionMessage( 'database did not answer' );
		$this->while_failing( $pattern, send_export( ... ) );
	}

	/**
	 * It would never run again.
	 *
	 * @testWith ["/^SELECT MAX\\( ID \\)/"]
	 *           ["/^SELECT term_taxonomy_id, name, slug/"]
	 *           ["/AS has_exact_tag/"]
	 *           ["/^INSERT INTO .*postmeta/"]
	 *
	 * @param string $pattern One of its queries.
	 */
	public function test_the_migration_is_not_marked_done( string $pattern ): void {
		$id = $this->create_review( array( 'rating' => 2 ), array( 'tags_input' => 'did-not-finish' ) );
		restart_job( 'flyleaf_migrate_statuses' );

		$this->while_failing( $pattern, fn() => do_action( 'flyleaf_migrate_statuses' ) );
		do_action( 'flyleaf_migrate_statuses' );

		$this->assertSame( 'did-not-finish', get_field( $id, 'status' ) );
	}
}

<?php
/**
 * Turning 1.0's tags for abandoned books into the status.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;

use function Flyleaf\Book\get_field;
use function Flyleaf\Shared\is_job_done;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\work_on_job;

use const Flyleaf\Import\Migration\JOB;

/**
 * The site has just been updated.
 */
final class Migration_Test extends Test_Case {

	private const DNF = 'did-not-finish';

	/**
	 * Forgets that this site has been migrated.
	 */
	protected function setUp(): void {
		restart_job( JOB );
	}

	/**
	 * Creates a review with a tag.
	 *
	 * @param string $tag         Its name.
	 * @param bool   $is_imported Whether an import made the review.
	 * @param array  $fields      More fields.
	 */
	private function tagged( string $tag, bool $is_imported = true, array $fields = array() ): int {
		return $this->create_review(
			$fields + array( 'author' => 'Homer' ),
			array(
				'tags_input' => array( $tag ),
				'meta_input' => $is_imported ? array( '_flyleaf_import' => 'an-import' ) : array(),
			)
		);
	}

	/**
	 * Their statuses.
	 *
	 * @param int ...$ids The posts.
	 */
	private function statuses( int ...$ids ): array {
		return array_map( fn( int $id ) => get_field( $id, 'status' ), $ids );
	}

	/**
	 * Any name on an imported review, and only the exact one on a hand-written review.
	 */
	public function test_which_posts_get_the_status(): void {
		$changed   = array( $this->tagged( self::DNF ), $this->tagged( 'DNF' ), $this->tagged( "didn't finish" ), $this->tagged( self::DNF, false ), wp_trash_post( $this->tagged( 'dropped' ) )->ID );
		$unchanged = array( $this->tagged( 'abandoned', false ), $this->tagged( 'abandoned-places' ), $this->create_post( array( 'tags_input' => array( self::DNF ) ) ) );
		$reading   = $this->tagged( self::DNF, true, array( 'status' => 'reading' ) );

		work_on_job( JOB, INF );

		$this->assertSame( array_fill( 0, 5, self::DNF ), $this->statuses( ...$changed ) );
		$this->assertSame( array( null, null, null, 'reading' ), $this->statuses( ...$unchanged, ...array( $reading ) ) );
	}

	/**
	 * Page caches and the theme's derived data are told.
	 */
	public function test_caches_notice(): void {
		$id      = $this->tagged( self::DNF );
		$purges  = did_action( 'flyleaf_purge_site' );
		$changes = array();
		add_action(
			'flyleaf_content_changed',
			function ( $change ) use ( &$changes ) {
				$changes[] = array( $change->post_ids, $change->field );
			}
		);

		work_on_job( JOB, INF );

		$this->assertContains( array( array( $id ), 'status' ), $changes );
		$this->assertSame( $purges + 1, did_action( 'flyleaf_purge_site' ) );
	}

	/**
	 * Neither while it is under way, nor afterwards.
	 */
	public function test_a_cleared_status_never_comes_back(): void {
		list( $first, $second ) = array( $this->tagged( self::DNF ), $this->tagged( self::DNF ) );

		work_on_job( JOB, 0 );
		$this->assertSame( array( self::DNF, null ), $this->statuses( $first, $second ) );
		$this->assertNotFalse( wp_next_scheduled( JOB ) );

		delete_post_meta( $first, 'flyleaf_book_status' );
		$newer = $this->tagged( self::DNF );
		do_action( JOB ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- As WP-Cron would.
		$this->assertSame( array( null, self::DNF, null ), $this->statuses( $first, $second, $newer ) );
		$this->assertTrue( is_job_done( JOB ) );

		$this->assertSame( array(), $this->statements_of( fn() => work_on_job( JOB, INF ) ) );
	}

	/**
	 * What release 1.1 finished is not done again, and what it began goes on from where it stopped.
	 */
	public function test_progress_from_1_1(): void {
		$ids = array_map( fn() => $this->tagged( self::DNF ), range( 1, 3 ) );

		update_option( 'flyleaf_status_migration', 'done' );
		work_on_job( JOB, INF );
		$this->assertTrue( is_job_done( JOB ) );
		$this->assertSame( array( null, null, null ), $this->statuses( ...$ids ) );

		restart_job( JOB );
		update_option(
			'flyleaf_status_migration',
			array(
				'cursor' => $ids[0],
				'last'   => $ids[1],
			)
		);
		work_on_job( JOB, INF );
		$this->assertSame( array( null, self::DNF, null ), $this->statuses( ...$ids ) );
	}

	/**
	 * It goes on from where it was killed, and waits for a process that has the lock.
	 */
	public function test_resumes(): void {
		$ids  = array_map( fn() => $this->tagged( 'dnf' ), range( 1, 5 ) );
		$kill = fn( $meta_id, $post_id ) => $post_id === $ids[2] ? $this->throw_instead( 'Killed' ) : null;
		add_action( 'added_post_meta', $kill, 10, 2 );
		try {
			work_on_job( JOB, INF );
		} catch ( RuntimeException ) {
			add_option( JOB . '.lock', time() );
		}

		work_on_job( JOB, INF );
		$this->assertCount( 3, array_filter( $this->statuses( ...$ids ) ) );

		update_option( JOB . '.lock', time() - 2 * MINUTE_IN_SECONDS );
		work_on_job( JOB, INF );
		$this->assertSame( array_fill( 0, count( $ids ), array( self::DNF ) ), array_map( fn( int $id ) => get_post_meta( $id, 'flyleaf_book_status' ), $ids ) );
	}
}

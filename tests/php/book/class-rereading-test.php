<?php
/**
 * What a change of reading status does to the dates.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_review;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\work_on_migrations;

require_once __DIR__ . '/class-saving-case.php';

/**
 * Every editor gets the same result, and no read is lost.
 */
final class Rereading_Test extends Saving_Case {

	/**
	 * A review, a series of saves, and the fields afterwards.
	 */
	public static function changes(): array {
		$dated = 'finished=2018-02-03';
		$cases = array(
			'a dated review is started again'  => array( $dated, array( 'status=reading' ), 'status=reading&earlier_reads=2018-02-03' ),
			'and finished'                     => array( $dated, array( 'status=reading', 'status=' ), 'finished=TODAY&earlier_reads=2018-02-03' ),
			'an undated one keeps its day'     => array( 'year=1815', array( 'status=to-read', 'status=reading', 'status=' ), 'year=1815&finished=TODAY&earlier_reads=2019-05-04' ),
			'the writer dates the new read'    => array( $dated, array( 'status=reading', 'status=&finished=2022-01-01' ), 'finished=2022-01-01&earlier_reads=2018-02-03' ),
			'the writer corrects the old date' => array( $dated, array( 'status=reading&finished=2018-03-03' ), 'status=reading&earlier_reads=2018-03-03' ),
			'the writer clears the old date'   => array( $dated, array( 'status=reading&finished=' ), 'status=reading' ),
			'the writer adds another read'     => array( $dated, array( 'status=reading&earlier_reads=2001-01-01' ), 'status=reading&earlier_reads=2001-01-01,2018-02-03' ),
			'the old date is typed back'       => array( $dated, array( 'status=reading', "status=&$dated" ), $dated ),
			'the kept read is taken back'      => array( 'year=1815', array( 'status=reading', 'status=&earlier_reads=' ), 'year=1815' ),
			'finished by mistake'              => array( 'status=reading', array( 'status=', 'status=reading' ), 'status=reading' ),
			'a re-read is given up'            => array( $dated, array( 'status=reading', 'status=did-not-finish' ), 'status=did-not-finish&earlier_reads=2018-02-03' ),
			'and finished after all'           => array( 'status=did-not-finish&earlier_reads=2018-02-03', array( 'status=' ), 'finished=TODAY&earlier_reads=2018-02-03' ),
			'given up by mistake'              => array( $dated, array( 'status=did-not-finish', 'status=' ), $dated ),
			'given up, then started again'     => array( $dated, array( 'status=did-not-finish', 'status=reading' ), 'status=reading&earlier_reads=2018-02-03' ),
			'the same with no date'            => array( 'year=1815', array( 'status=did-not-finish', 'status=reading' ), 'year=1815&status=reading&earlier_reads=2019-05-04' ),
			'giving up was not a read'         => array( "status=did-not-finish&$dated", array( 'status=reading', 'status=' ), 'finished=TODAY' ),
			'an ordinary post was not a read'  => array( '', array( 'status=reading' ), 'status=reading' ),
		);

		$all = array();
		foreach ( self::editors() as $label => $editor ) {
			foreach ( $cases as $name => $case ) {
				$all[ "$label: $name" ] = array( ...$editor, ...$case );
			}
		}
		return $all;
	}

	/**
	 * The last revision has the result too.
	 *
	 * @dataProvider changes
	 * @param string   $editor   How to save.
	 * @param string   $book     The review.
	 * @param string[] $saves    The changes of each save.
	 * @param string   $expected The result.
	 */
	public function test_the_dates_follow_the_status( string $editor, string $book, array $saves, string $expected ): void {
		$expected = str_replace( 'TODAY', today_in_a_far_zone(), $expected );
		$id       = $this->review( $book );
		foreach ( $saves as $changes ) {
			$this->save( $editor, $id, $changes );
		}

		$this->assert_book( $expected, $id );
		$this->assert_book( $expected, wp_get_latest_revision_id_and_total_count( $id )['latest_id'] );
	}

	/**
	 * Each stays in its year meanwhile, and an import with no date stays in all time and in no year.
	 *
	 * @dataProvider editors
	 * @param string $editor How to save.
	 */
	public function test_the_first_read_always_counts( string $editor ): void {
		$today = today_in_a_far_zone();
		$ids   = array( $this->review( 'finished=2019-01-01' ), $this->review( 'rating=4' ), $this->review( 'rating=4' ) );
		add_post_meta( $ids[2], '_flyleaf_import', 'one' );
		$first = array_combine( $ids, array( array( '2019-01-01' ), array( '2019-05-04' ), array() ) );

		foreach ( array( 'reading', 'did-not-finish', 'reading' ) as $status ) {
			array_map( fn( $id ) => $this->save( $editor, $id, "status=$status" ), $ids );
			$this->assertEquals( $first, $this->dates_read() );
		}

		array_map( fn( $id ) => $this->save( $editor, $id, 'status=' ), $ids );
		$this->assertEquals( array_filter( $first ), $this->dates_read( '2019' ) );
		$this->assertEquals( array_fill_keys( $ids, array( $today ) ), $this->dates_read( substr( $today, 0, 4 ) ) );
	}

	/**
	 * Release 1.1 left the old date in place unless the writer moved it. A failure is tried again, and a success is not.
	 */
	public function test_a_reread_that_began_in_1_1(): void {
		$today = today_in_a_far_zone();
		$books = array(
			'status=reading&finished=2018-02-03' => 'status=reading&earlier_reads=2018-02-03',
			'status=to-read&finished=2018-02-03&earlier_reads=2001-01-01' => 'status=to-read&earlier_reads=2001-01-01,2018-02-03',
		);
		foreach ( array( "status=reading&finished=$today", 'status=did-not-finish&finished=2018-02-03', 'finished=2018-02-03' ) as $book ) {
			$books[ $book ] = $book;
		}
		$ids = array_map( $this->review( ... ), array_keys( $books ) );

		// A site that was migrated before there were jobs.
		restart_job( 'flyleaf_migrate_rereads' );
		update_option( 'flyleaf_rereads_migrated', '1' );
		work_on_migrations();
		$this->assert_book( array_key_first( $books ), $ids[0] );

		restart_job( 'flyleaf_migrate_rereads' );
		delete_option( 'flyleaf_rereads_migrated' );
		$this->while_failing( '/^INSERT INTO \W?\w+postmeta/', work_on_migrations( ... ) );
		$this->assert_book( array_key_first( $books ), $ids[0] );

		work_on_migrations();
		array_map( $this->assert_book( ... ), $books, $ids );

		$this->save( 'rest', $ids[0], 'finished=2022-01-01' );
		work_on_migrations();
		$this->assert_book( 'status=reading&finished=2022-01-01&earlier_reads=2018-02-03', $ids[0] );
	}

	/**
	 * A draft is Read until its writer says otherwise.
	 *
	 * @dataProvider editors
	 * @param string $editor How to save.
	 */
	public function test_a_new_draft_has_no_earlier_read( string $editor ): void {
		$id = $this->create_review( array( 'rating' => 4 ), wp_parse_args( 'post_status=draft&post_date=2019-05-04 10:00:00' ) );
		$this->save( $editor, $id, 'status=reading' );

		$this->assert_book( 'rating=4&status=reading', $id );
	}

	/**
	 * The next real save goes by the one before.
	 *
	 * @dataProvider editors
	 * @param string $editor How to save.
	 */
	public function test_an_autosave_changes_no_date( string $editor ): void {
		$today = today_in_a_far_zone();
		$id    = $this->review( 'finished=2018-02-03', 'draft' );

		$this->autosave( $editor, $id, 'status=reading' );
		$this->assert_book( 'status=reading&finished=2018-02-03', $id );
		$this->save( $editor, $id, 'status=' );
		$this->assert_book( 'finished=2018-02-03', $id );

		$this->autosave( $editor, $id, 'status=reading' );
		$this->save( $editor, $id );
		$this->assert_book( 'status=reading&earlier_reads=2018-02-03', $id );

		$this->autosave( $editor, $id, 'status=' );
		$this->assert_book( 'earlier_reads=2018-02-03', $id );
		$_GET['post'] = $id;
		do_action( 'load-post.php' ); // phpcs:ignore WordPress.NamingConventions -- Core's hook.
		$this->assert_book( "finished=$today&earlier_reads=2018-02-03", $id );
	}

	/**
	 * A draft that was only ever autosaved as Reading is still dated when it is finished.
	 */
	public function test_a_status_autosaved_on_an_earlier_day_stands(): void {
		$id = $this->review( 'rating=4', 'draft' );
		add_filter( 'wp_date', fn() => '2024-03-01' );
		$this->autosave( 'rest', $id, 'status=reading' );
		add_filter( 'wp_date', fn() => '2024-03-09' );
		$this->autosave( 'rest', $id, 'status=' );
		add_filter( 'wp_date', fn() => '2024-04-02' );
		$this->save( 'rest', $id );

		$this->assert_book( 'rating=4&finished=2024-03-09', $id );
	}

	/**
	 * Restoring an autosave is its first real save. A revision comes back exactly.
	 */
	public function test_restoring(): void {
		$id       = $this->review( 'rating=4' );
		$revision = _wp_put_post_revision( $id );
		$this->autosave( 'rest', $id, 'status=reading' );

		wp_restore_post_revision( wp_get_post_autosave( $id )->ID );
		$this->assert_book( 'rating=4&status=reading&earlier_reads=2019-05-04', $id );

		wp_restore_post_revision( $revision );
		$this->assert_book( 'rating=4', $id );
	}

	/**
	 * Undo, an importer and other PHP code give their own dates.
	 */
	public function test_some_saves_keep_their_dates(): void {
		$id = $this->review( 'rating=4&status=reading', 'draft' );
		$this->send( "$id", 'status=', array( 'flyleaf_keep_dates' => true ) );
		$this->assert_book( 'rating=4', $id );

		$this->save( 'rest', $id, 'status=to-read' );
		$this->autosave( 'rest', $id, 'status=reading' );
		update_post_meta( $id, 'flyleaf_book_status', '' );
		$this->save( 'rest', $id );
		$this->assert_book( 'rating=4', $id );
	}

	/**
	 * Read is not stored, so the post needs another field. One that only passed over a status stays an ordinary post.
	 *
	 * @dataProvider editors
	 * @param string $editor How to save.
	 */
	public function test_a_draft_with_only_a_status_stays_a_review( string $editor ): void {
		foreach ( array( 'reading', 'to-read', 'did-not-finish' ) as $status ) {
			foreach ( array( 'save', 'autosave' ) as $method ) {
				$id = $this->review( "status=$status", 'draft' );
				$this->$method( $editor, $id, 'status=' );
				$this->assertTrue( is_review( $id ), "$method from $status" );
				$this->assertNull( get_field( $id, 'status' ) );
			}
		}

		$id = $this->review( '', 'draft' );
		$this->autosave( $editor, $id, 'status=reading' );
		$this->save( $editor, $id, 'status=' );
		$this->assert_book( '', $id );
	}
}

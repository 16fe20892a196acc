<?php
/**
 * The fields, terms and markup that release 1.1 stored keep opening. When one of these fails, change the theme and not the fixture.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests\Site;

use function Flyleaf\Book\get_field;
use function Flyleaf\rebuild_search_index;
use function Flyleaf\Shared\rerun_job;

require_once __DIR__ . '/class-stored-data-case.php';

/**
 * Reads tests/fixtures/1.1. The editor, the saved view and the export file are opened in stored-data.spec.ts.
 */
final class Stored_Books_1_1_Test extends Stored_Data_Case {

	protected const RELEASE = '1.1';

	private const BOVARY    = 'Madame Bovary';
	private const SWANN     = 'Swann’s Way';
	private const FORTUNATA = 'Fortunata and Jacinta';

	/**
	 * Guards against an edit, or a change of line endings.
	 */
	public function test_the_fixture_is_as_it_was_released(): void {
		$this->assertSame( '73f58b30ee4baebc5f9d1b8d20819cff', md5_file( $this->path( 'database.json' ) ) );
		$this->assertSame( '2f9dbb9a6c4324a5f69db31e9bb6f6aa', md5_file( $this->path( 'export.csv' ) ) );
	}

	/**
	 * Reads each field with its type, and saves each review unchanged.
	 */
	public function test_every_new_field_is_read_and_can_be_saved_again_over_rest(): void {
		wp_set_current_user( 1 );
		$read     = fn( int $id ): array => $this->rest( 'GET', "/wp/v2/posts/$id", array( 'context' => 'edit' ) )->get_data()['meta'];
		$expected = array(
			'earlier_reads'    => '2019-07-01,2022-01-09',
			'duration'         => 970,
			'narrator'         => 'Full cast',
			'contributors'     => 'Eleanor Marx (Translator)',
			'source'           => 'Library loan & a "gift"',
			'content_warnings' => 'Debt; poison',
			'cover_id'         => 9101,
		);
		foreach ( $expected as $name => $value ) {
			$this->assertSame( $value, $read( 9103 )[ "flyleaf_book_$name" ], $name );
		}

		$statuses = array(
			9103 => '',
			9106 => 'did-not-finish',
			9116 => 'reading',
			9117 => 'to-read',
		);
		foreach ( $statuses as $id => $status ) {
			$meta = $read( $id );
			$this->assertSame( $status, $meta['flyleaf_book_status'] );
			$this->assertSame( $meta, $this->rest( 'POST', "/wp/v2/posts/$id", compact( 'meta' ) )->get_data()['meta'] );
		}
	}

	/**
	 * A revision says which fields there were, so one that was empty then is emptied.
	 */
	public function test_a_revision_restores_its_fields(): void {
		wp_restore_post_revision( 9104 );
		$this->assertSame( array( 3.0, null ), array( get_field( 9103, 'rating' ), get_field( 9103, 'narrator' ) ) );

		wp_restore_post_revision( 9105 );
		$this->assertSame( array( 4.5, 'Full cast' ), array( get_field( 9103, 'rating' ), get_field( 9103, 'narrator' ) ) );
	}

	/**
	 * The migration is over, so a tag does not bring back a status that the owner cleared.
	 */
	public function test_a_cleared_status_stays_cleared(): void {
		rerun_job( 'flyleaf_migrate_statuses' );

		$this->assertTrue( has_tag( 'did-not-finish', 9107 ) );
		$this->assertNull( get_field( 9107, 'status' ) );
	}

	/**
	 * One that names a review, one with values of its own, and one with no card.
	 */
	public function test_book_blocks_show_their_books(): void {
		$html = $this->open( '/books/' );

		$this->assertSame(
			array( self::BOVARY, 'July 1, 2019 · January 9, 2022', '16h 10m', 'Full cast', 'Eleanor Marx (Translator)', 'Library loan & a "gift"', 'Debt; poison', 'First, and by a distance.' ),
			$this->within( $html, 'reviewed', '//p' )
		);
		$this->assertStringEndsWith( '/bovary.jpg', $this->within( $html, 'reviewed', '//img/@src' )[0] );
		$this->assertSame( array( 'Dombey & Son', 'Charles Dickens', 'Rated 3.5 out of 5', 'Reading' ), $this->within( $html, 'typed', '//p' ) );
		$this->assertStringContainsString( 'Nostromo', $this->within( $html, 'no-card', '' )[0] );
		$this->assertStringNotContainsString( 'Nothing written', $html );
	}

	/**
	 * Each block on the page differs in its attributes.
	 */
	public function test_reading_lists_loops_and_search_keep_their_settings(): void {
		$html = $this->open( '/lists/' );

		$this->assertMatchesRegularExpression( '/^On the go.*Kim/s', $this->within( $html, 'reading', '' )[0] );
		$this->assertCount( 1, $this->within( $html, 'to-read', '//li' ) );
		$this->assertStringContainsString( 'Shirley', $this->within( $html, 'to-read', '//li' )[0] );
		$this->assertStringContainsString( 'of 12', $this->within( $html, 'goal', '' )[0] );

		$this->assertSame( array( self::BOVARY ), $this->within( $html, 'in-2022' ) );
		$this->assertSame( array( self::FORTUNATA ), $this->within( $html, 'in-november' ) );
		$this->assertSame( array( self::BOVARY ), $this->within( $html, 'best-of-2025' ) );
		$this->assertSame( array( self::SWANN ), $this->within( $html, 'abandoned' ) );
		$this->assertContains( 'Did not finish', $this->select( $html, '//*[@aria-label="Progress"]//li' ) );
		$this->assertCount( 1, $this->within( $html, 'suggesting', '//*[@role="combobox"]' ) );

		$this->assertSame( array( self::SWANN ), $this->within( $this->open( '/lists/?query-5-status=did-not-finish' ), 'filtered' ) );
		$this->assertSame( array( 'Walden' ), $this->within( $this->open( '/lists/?query-5-finished=2021-08' ), 'filtered' ) );
	}

	/**
	 * An author at the owner's slug in a customised template, and a series in the customised tile.
	 */
	public function test_authors_and_series_keep_their_pages(): void {
		$html = $this->open( '/book-author/galdos/' );
		$this->assertSame( array( 'Benito Pérez Galdós', '1 book', 'Average rating 5.0', 'The novelist of Madrid.' ), $this->within( $html, 'author', '//*[self::h1 or self::p]' ) );
		$this->assertSame( array( self::FORTUNATA ), $this->within( $html, 'inherited' ) );

		$html = $this->open( '/book-series/in-search-of-lost-time/' );
		$this->assertSame( array( 'Seven volumes.' ), $this->within( $html, 'wp-block-term-description', '' ) );
		$this->assertSame( array( '1', self::SWANN, 'Did not finish' ), $this->within( $html, 'own-tile', '/*[self::h2 or self::p]' ) );
		$this->assertContains( self::BOVARY, $this->within( $this->open( '/' ), 'own-tile' ) );
	}

	/**
	 * The terms are derived, but what the owner wrote on them is not. That includes an author whose only review is a draft.
	 */
	public function test_a_rebuild_keeps_what_the_owner_wrote_on_a_term(): void {
		rebuild_search_index();
		$this->go_to( '/book-author/olive-schreiner/' );
		$this->assertTrue( is_404() );

		wp_publish_post( 9108 );
		$this->assertContains( 'She wrote as Ralph Iron.', $this->within( $this->open( '/book-author/olive-schreiner/' ), 'author', '//p' ) );
		$this->assertSame( array( 9105 ), wp_get_object_terms( 9107, 'flyleaf_author', array( 'fields' => 'ids' ) ) );

		// Galdós is filed under P.
		$index = do_blocks( '<!-- wp:flyleaf/review-index {"groupBy":"author"} /-->' );
		$this->assertStringContainsString( 'Galdós', $index );
		$this->assertSame( array( 'A', 'C', 'E', 'F', 'P', 'S', 'T' ), array_intersect( $this->select( $index, '//h2' ), range( 'A', 'Z' ) ) );
	}

	/**
	 * Today's export of the same rows may add columns, and changes none.
	 */
	public function test_an_export_keeps_every_column_and_its_meaning(): void {
		$this->assert_exports_as_before( 13 );
	}
}

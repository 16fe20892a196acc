<?php
/**
 * What belongs to an import, and what undo spares.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;

use function Flyleaf\Library\Terms\shelf_to_genre;
use function Flyleaf\Lookup\fill_empty_fields;
use function Flyleaf\Lookup\use_as_cover;

require_once __DIR__ . '/class-import-case.php';

/**
 * What belongs to an import, and what undo spares.
 */
final class Import_Undo_Test extends Import_Case {

	/**
	 * Logs in.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
	}

	/**
	 * Imports some books as drafts, and gives their IDs.
	 *
	 * @param string ...$titles The books.
	 */
	private function import_drafts( string ...$titles ): array {
		$more = array(
			'date' => '2020-01-02',
			'tags' => array( 'classics' ),
		);

		return array_column( $this->import( array_map( fn( $title ) => $this->row( compact( 'title' ), $more ), $titles ), 'draft' ), 'postId' );
	}

	/**
	 * Asks for the id of a file's import.
	 *
	 * @param string $file The file's key.
	 * @param string $new_id For a new import.
	 */
	private function begin( string $file, string $new_id ): string {
		$params = array(
			'fileKey'  => $file,
			'importId' => $new_id,
		);

		return $this->rest( 'POST', '/flyleaf/v1/current-import', $params )->get_data()['importId'];
	}

	/**
	 * Unless the owner says otherwise.
	 */
	public function test_spares_what_the_owner_rewrote(): void {
		$edits = array(
			'Text'      => array( 'content' => 'Mine.' ),
			'Title'     => array( 'title' => 'My title' ),
			'Excerpt'   => array( 'excerpt' => 'In short.' ),
			'Rating'    => array( 'meta' => array( 'flyleaf_book_rating' => 2 ) ),
			'Author'    => array( 'meta' => array( 'flyleaf_book_author' => 'A Lady' ) ),
			'Footnotes' => array( 'meta' => array( 'footnotes' => '[{"id":"a","content":"See."}]' ) ),
		);
		$ids   = $this->import_drafts( ...array_keys( $edits ) );
		$plain = $this->import_drafts( 'Untouched' );
		foreach ( array_combine( $ids, $edits ) as $id => $edit ) {
			$this->rest( 'POST', "/wp/v2/posts/$id", $edit );
		}
		$preview = $this->rest( 'GET', '/flyleaf/v1/imports/' . self::FIRST )->get_data();

		$undone = $this->undo_first();

		$this->assertSame( $plain, $undone['trashed'] );
		$this->assertSame( $ids, $undone['spared'] );
		$this->assertSame( array( 7, $ids ), array( $preview['count'], array_column( $preview['edited'], 'postId' ) ) );
		$this->assertSame( $ids, $this->undo_first( array( 'includeEdited' => true ) )['trashed'] );
	}

	/**
	 * Get covers, Sort shelves, publishing, and a later import that brings a draft up to date.
	 */
	public function test_the_steps_after_an_import_are_not_edits(): void {
		list( $id ) = $this->import_drafts( 'Emma' );
		$unread     = array( 'title' => 'Sanditon' );
		$advanced   = $this->import( array( $this->row( $unread + array( 'status' => 'to-read' ), array( 'content' => '' ) ) ) )[0]['postId'];

		$this->assertSame( array( 'length' ), fill_empty_fields( $id, array( 'length' => 474 ) ) );
		$this->assertSame( 'featured', use_as_cover( $id, $this->create_image( 400, 600 ) ) );
		$this->assertSame( array( $id ), shelf_to_genre( get_term_by( 'slug', 'classics', 'post_tag' ), 'Classics', 'a-sort-id' )['moved'] );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'publish' ) );
		$this->assertTrue( $this->import( array( $this->row( $unread + array( 'rating' => 4 ) ) ), 'publish', self::SECOND )[0]['updated'] );

		$this->assertSame( array( $id, $advanced ), $this->undo_first()['trashed'] );
	}

	/**
	 * Versions 1.0 and 1.1 kept no hashes.
	 */
	public function test_spares_any_saved_review_of_an_old_import(): void {
		list( $plain, $saved, $written ) = $this->import_drafts( 'Emma', 'Persuasion', 'Sanditon' );
		delete_post_meta_by_key( '_flyleaf_import_hashes' );
		fill_empty_fields( $plain, array( 'length' => 474 ) );
		$this->rest( 'POST', "/wp/v2/posts/$saved", array( 'meta' => array( 'flyleaf_book_rating' => 2 ) ) );
		// Publishing an unread book's draft gives it the same date and modified date.
		$same_dates = fn( $data ) => array( 'post_modified' => $data['post_date'] ) + $data;
		add_filter( 'wp_insert_post_data', $same_dates );
		$this->rest( 'POST', "/wp/v2/posts/$written", array( 'content' => 'Mine.' ) );

		$this->assertSame( array( $plain ), $this->undo_first()['trashed'] );
	}

	/**
	 * It has no meta to say whose it is.
	 *
	 * @throws RuntimeException From a hook, to stand for the crash.
	 */
	public function test_removes_a_post_that_was_cut_off(): void {
		$crash = fn() => throw new RuntimeException( 'Crash' );
		add_action( 'add_term_relationship', $crash );
		try {
			$this->import_drafts( 'Emma' );
		} catch ( RuntimeException ) {
			remove_action( 'add_term_relationship', $crash );
		}

		$this->assertCount( 1, $this->undo_first()['trashed'] );
	}

	/**
	 * Until it finishes or is undone, and only for the same user and file.
	 */
	public function test_a_stopped_import_keeps_its_id(): void {
		$this->assertSame( self::FIRST, $this->begin( 'this-file', self::FIRST ) );
		$this->assertSame( 'other-import', $this->begin( 'other-file', 'other-import' ) );
		$this->assertSame( self::FIRST, $this->begin( 'this-file', self::SECOND ) );

		$this->undo_first();
		$this->assertSame( self::SECOND, $this->begin( 'this-file', self::SECOND ) );

		$this->rest( 'PUT', '/flyleaf/v1/current-import', array( 'finished' => self::SECOND ) );
		$this->assertSame( 'third-import', $this->begin( 'this-file', 'third-import' ) );

		$this->log_in_as( 'editor' );
		$this->assertSame( 'their-import', $this->begin( 'this-file', 'their-import' ) );
	}

	/**
	 * An import that is still running would otherwise add to what is being removed.
	 */
	public function test_waits_for_a_running_import(): void {
		$this->import_drafts( 'Emma' );
		update_option( 'flyleaf_import.lock', time() );

		$undone = $this->undo_first();

		$this->assertSame( array( array(), 0 ), array( $undone['trashed'], $undone['next'] ) );
	}
}

<?php
/**
 * Importing books that are not read yet, and importing them again when they are.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\get_field;

require_once __DIR__ . '/class-import-case.php';

/**
 * An unread book is a draft until a later file or the owner says otherwise.
 */
final class Import_Reading_Test extends Import_Case {

	private const FINISHED = array(
		'finished' => '2021-06-07',
		'rating'   => 4,
	);

	/**
	 * Logs in.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
	}

	/**
	 * Imports one book as an import of its own, asking to publish, and gives the outcome.
	 *
	 * @param array  $book    Its fields.
	 * @param string $content Its text.
	 * @param string $status  What the owner chose.
	 */
	private function import_emma( array $book, string $content = '', string $status = 'publish' ): array {
		$more = array(
			'sourceId' => '7',
			'date'     => $book['finished'] ?? '2021-01-02',
			'content'  => $content,
			'tags'     => isset( $book['finished'] ) ? array( 'favourites' ) : array(),
		);

		return $this->import( array( $this->row( $book + array( 'title' => 'Emma' ), $more ) ), $status, wp_unique_id( 'an-import-' ) )[0];
	}

	/**
	 * A post's status, day, reading status and text.
	 *
	 * @param int $id The post.
	 */
	private function describe( int $id ): array {
		return array( get_post_status( $id ), get_the_date( 'Y-m-d', $id ), get_field( $id, 'status' ), get_post( $id )->post_content );
	}

	/**
	 * Whatever the client asks for.
	 */
	public function test_only_read_and_abandoned_books_are_published(): void {
		$statuses = array( 'reading', 'to-read', 'did-not-finish', 'read' );
		$rows     = array_map( fn( $status ) => $this->row( compact( 'status' ) + array( 'title' => $status ) ), $statuses );

		$this->assertSame( array( 'draft', 'draft', 'publish', 'publish' ), array_map( 'get_post_status', array_column( $this->import( $rows ), 'postId' ) ) );
	}

	/**
	 * It is not backdated to when the book was shelved.
	 */
	public function test_such_a_draft_is_dated_when_the_owner_publishes_it(): void {
		$today = today_in_a_far_zone();
		$id    = $this->import_emma( array( 'status' => 'reading' ) )['postId'];
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'publish' ) );

		$this->assertSame( $today, get_the_date( 'Y-m-d', $id ) );
	}

	/**
	 * From to-read to read, keeping what the owner added.
	 */
	public function test_later_files_bring_the_draft_up_to_date(): void {
		$id = $this->import_emma( array( 'status' => 'to-read' ) )['postId'];
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'meta' => array( 'flyleaf_book_author' => 'J. Austen' ) ) );

		$this->assertSame( 'Changed from “To read” to “Reading”. It is still a draft.', $this->import_emma( array( 'status' => 'reading' ) )['readingMessage'] );
		$this->assertSame( array( 'draft', '2021-01-02', 'reading', '' ), $this->describe( $id ) );

		$outcome = $this->import_emma( self::FINISHED, '<p>Sly \\ dry.</p>' );
		$this->assertSame( array( 'existing', $id, null, true ), array( $outcome['result'], $outcome['postId'], $outcome['message'], $outcome['updated'] ) );
		$this->assertSame( array( 'publish', '2021-06-07', null, '<p>Sly \\ dry.</p>' ), $this->describe( $id ) );
		$this->assertSame( array( 'J. Austen', 4.0, '2021-06-07' ), array_map( fn( $name ) => get_field( $id, $name ), array( 'author', 'rating', 'finished' ) ) );
		$this->assertTrue( has_tag( 'favourites', $id ) );

		$this->assertArrayNotHasKey( 'readingMessage', $this->import_emma( self::FINISHED, '<p>Sly \\ dry.</p>' ) );
	}

	/**
	 * An earlier file's text gives way, and choosing drafts publishes nothing.
	 */
	public function test_an_update_follows_the_owners_choice(): void {
		$id = $this->import_emma( array( 'status' => 'reading' ), '<p>So far.</p>' )['postId'];
		$this->import_emma( self::FINISHED, '<p>In all.</p>', 'draft' );

		$this->assertSame( array( 'draft', '2021-06-07', null, '<p>In all.</p>' ), $this->describe( $id ) );
	}

	/**
	 * The owner's own words are neither replaced nor published.
	 */
	public function test_a_draft_with_notes_stays_a_draft(): void {
		$today = today_in_a_far_zone();
		$id    = $this->import_emma( array( 'status' => 'reading' ) )['postId'];
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'content' => 'My notes' ) );

		$outcome = $this->import_emma( self::FINISHED, '<p>Sly.</p>' );

		$this->assertSame( array( 'draft', $today, null, 'My notes' ), $this->describe( $id ) );
		$this->assertStringContainsString( 'still a draft', $outcome['readingMessage'] );
		$this->assertStringContainsString( 'does not have this row’s text', $outcome['message'] );
	}

	/**
	 * A hand-written draft, a published post, an older file and a second read are only reported.
	 */
	public function test_says_what_it_leaves_alone(): void {
		$reading = array( 'status' => 'reading' );
		$by_hand = fn() => $this->create_review(
			$reading + array( 'author' => 'Jane Austen' ),
			array(
				'post_title'  => 'Emma',
				'post_status' => 'draft',
			)
		);
		$cases   = array(
			array( $by_hand, self::FINISHED, '“Reading” on your site and “Read” in the file' ),
			array( fn() => $this->rest( 'POST', '/wp/v2/posts/' . $this->import_emma( $reading )['postId'], array( 'status' => 'publish' ) )->get_data()['id'], self::FINISHED, '“Read” in the file' ),
			array( fn() => $this->import_emma( $reading )['postId'], array( 'status' => 'to-read' ), '“To read” in the file' ),
			array( fn() => $this->import_emma( $reading + array( 'earlier_reads' => '2021-06-07' ) )['postId'], self::FINISHED, '“Read” in the file' ),
			array( fn() => $this->import_emma( self::FINISHED )['postId'], $reading, '“Reading” in the file' ),
			array( fn() => $this->import_emma( self::FINISHED )['postId'], array( 'finished' => '2023-04-05' ), 'finished it on April 5, 2023' ),
		);

		foreach ( $cases as list( $create, $book, $message ) ) {
			$id      = $create();
			$before  = array( get_post( $id ), get_post_meta( $id ) );
			$outcome = $this->import_emma( $book );

			$this->assertStringContainsString( $message, $outcome['readingMessage'] );
			$this->assertArrayNotHasKey( 'updated', $outcome );
			$this->assertEquals( $before, array( get_post( $id ), get_post_meta( $id ) ) );
			wp_delete_post( $id, true );
		}
	}
}

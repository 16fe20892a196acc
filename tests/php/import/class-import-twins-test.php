<?php
/**
 * Importing a file that lists a book more than once.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;

use function Flyleaf\Book\get_field;
use function Flyleaf\Import\Export\columns;

require_once __DIR__ . '/class-import-case.php';

/**
 * No row's text is lost without a word, and none is added twice.
 */
final class Import_Twins_Test extends Import_Case {

	private const ISBNS = array( '9780306406157', '9781861972712' );

	/**
	 * Imports as an editor.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
	}

	/**
	 * A row about Emma.
	 *
	 * @param string $text Its review.
	 * @param array  $book More fields.
	 * @param array  $more The rest of it.
	 */
	private function emma( string $text, array $book = array(), array $more = array() ): array {
		return $this->row( $book + array( 'title' => 'Emma' ), $more + array( 'content' => '' === $text ? '' : "<p>$text</p>" ) );
	}

	/**
	 * Two editions stay two reviews, even with no text, and though an earlier import brought only one.
	 */
	public function test_editions_without_ids(): void {
		$rows = array_map( fn( $isbn ) => $this->emma( '', compact( 'isbn' ), array( 'hasTwin' => true ) ), self::ISBNS );
		$send = fn( array $some, string $import_id ) => array_column( $this->import( $some, 'draft', $import_id, 'storygraph' ), 'result' );

		$this->assertSame( array( 'created' ), $send( array( $rows[0] ), self::FIRST ) );
		$this->assertSame( array( 'existing', 'created' ), $send( $rows, self::SECOND ) );
		$this->assertSame( array( 'existing', 'existing' ), $send( $rows, 'third-import' ) );
	}

	/**
	 * A row is not taken for the file's other row that an earlier import brought.
	 */
	public function test_one_file_in_two_goes(): void {
		$second = $this->emma( 'Two.', array(), array( 'twinTexts' => array( '<p>One.</p>' ) ) );
		$send   = fn( array $row, string $import_id ) => $this->import( array( $row ), 'draft', $import_id, 'storygraph' )[0]['result'];

		$this->assertSame( 'created', $send( $this->emma( 'One.' ), self::FIRST ) );
		$this->assertSame( 'created', $send( $second, self::SECOND ) );
		$this->assertSame( 'existing', $send( $second, 'third-import' ) );
	}

	/**
	 * Whatever rows share and however they are batched, each text arrives, and finds its post again after any edit.
	 */
	public function test_any_file_keeps_every_text(): void {
		$dice = new Dice( 11 );

		for ( $round = 0; $round < 30; $round++ ) {
			$source = $dice->pick( array( 'goodreads', 'storygraph', 'flyleaf' ) );
			$rows   = array_map(
				fn() => $this->emma(
					$dice->pick( array( '', 'Good.', 'Not Good.', 'good', 'Long &amp; \\ dull.' ) ),
					array(
						'title' => $dice->pick( array( 'Emma', 'EMMA!', 'Persuasion' ) ),
						'isbn'  => $dice->pick( array( '', ...self::ISBNS ) ),
					),
					array( 'sourceId' => $dice->pick( array( null, null, '1', '2' ) ) )
				),
				range( 1, $dice->between( 2, 6 ) )
			);
			$send   = fn( string $import_id ) => array_merge( ...array_map( fn( $batch ) => $this->import( $batch, 'draft', $import_id, $source ), array_chunk( $rows, $dice->between( 1, 4 ) ) ) );

			$ids = array_column( $send( "first-import-$round" ), 'postId' );
			foreach ( array_filter( array_column( $rows, 'content' ) ) as $index => $content ) {
				$this->assertSame( $content, get_post( $ids[ $index ] )->post_content, "Round $round, row $index" );
			}

			$this->rest( 'POST', '/wp/v2/posts/' . $dice->pick( $ids ), array( 'content' => 'Rewritten.' ) );
			$this->assertSame( array( 'existing' ), array_unique( array_column( $send( "second-import-$round" ), 'result' ) ), "Round $round" );
			array_map( fn( $id ) => wp_delete_post( $id, true ), array_unique( $ids ) );
		}
	}

	/**
	 * The message is for people, and `textDiffers` for the client.
	 */
	public function test_says_when_a_post_lacks_the_text(): void {
		$id     = $this->create_review(
			array( 'author' => 'Jane Austen' ),
			array(
				'post_title'   => 'Emma',
				'post_content' => '<p>A <em>fine</em> book.</p><p>Long.</p>',
			)
		);
		$answer = function ( string $text ) use ( $id ): array {
			list( $outcome ) = $this->import( array( $this->emma( $text ) ) );
			$this->assertSame( array( 'existing', $id ), array( $outcome['result'], $outcome['postId'] ) );
			return array( null !== $outcome['message'], isset( $outcome['textDiffers'] ) );
		};

		$this->assertSame( array( true, true ), $answer( 'Dull.' ) );
		$this->assertSame( array( false, true ), $answer( 'A fine book.' ) );
		$this->assertSame( array( false, true ), $answer( '' ) );
		$this->assertSame( array( false, false ), $answer( 'A fine book. Long.' ) );
		$this->assertSame( array( 'created' ), $this->results( $this->emma( 'Dull.', array(), array( 'exclude' => array( $id ) ) ) ) );
	}

	/**
	 * A review that changed at its source is still the same review.
	 */
	public function test_a_newer_export_with_changed_text_adds_nothing(): void {
		$more = array( 'sourceId' => '7' );
		$this->import( array( $this->emma( 'Good.', array(), $more ) ) );

		list( $outcome ) = $this->import( array( $this->emma( 'Better.', array(), $more ) ), 'publish', self::SECOND );

		$this->assertSame( 'existing', $outcome['result'] );
		$this->assertStringContainsString( 'does not have this row’s text', (string) $outcome['message'] );
	}

	/**
	 * A site's own export finds its posts, though they came from another site's.
	 */
	public function test_an_own_export_of_imported_twins_adds_nothing(): void {
		$row  = fn( string $id ) => $this->emma(
			'Good.',
			array(),
			array(
				'sourceId' => $id,
				'hasTwin'  => true,
			)
		);
		$ids  = array_column( $this->import( array( $row( 'r1' ), $row( 'r2' ) ), 'draft', self::FIRST, 'flyleaf' ), 'postId' );
		$rows = array_map( fn( $id ) => $row( columns()['flyleaf_id']( get_post( $id ) ) ), $ids );

		$this->assertSame( $ids, array_column( $this->import( $rows, 'draft', self::SECOND, 'flyleaf' ), 'postId' ) );
	}

	/**
	 * A post that a crash cut short is finished from its own row, not from its twin.
	 *
	 * @throws RuntimeException From a hook, to stand for the crash.
	 */
	public function test_a_crash_between_twins(): void {
		$rows = array( $this->emma( 'Good.', array( 'rating' => 4 ) ), $this->emma( 'Dull.', array( 'rating' => 2 ) ) );
		$this->import( array( $rows[0] ) );
		$crash = fn() => throw new RuntimeException( 'Crash' );
		add_action( 'add_term_relationship', $crash );
		try {
			$this->import( array( $rows[1] ) );
		} catch ( RuntimeException ) {
			remove_action( 'add_term_relationship', $crash );
		}

		$ids = array_column( $this->import( $rows, 'publish', self::SECOND ), 'postId' );

		$this->assertEqualsCanonicalizing( $ids, get_posts( 'fields=ids&cache_results=0' ) );
		$this->assertSame( array( 4.0, 2.0 ), array_map( fn( $id ) => get_field( $id, 'rating' ), $ids ) );
	}
}

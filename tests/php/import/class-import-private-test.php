<?php
/**
 * Books that were private in the reading app.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\get_field;

require_once __DIR__ . '/class-import-case.php';

/**
 * Books that were private in the reading app.
 */
final class Import_Private_Test extends Import_Case {

	private const READING = array(
		'title'  => 'Sanditon',
		'status' => 'reading',
	);

	private const HIDDEN = array( 'isPrivate' => true );

	/**
	 * Whether a visitor sees the book on the Reading List.
	 */
	private function is_listed(): bool {
		$user = get_current_user_id();
		wp_set_current_user( 0 );
		$html = do_blocks( '<!-- wp:flyleaf/reading-list /-->' );
		wp_set_current_user( $user );

		return str_contains( $html, 'Sanditon' );
	}

	/**
	 * Whether drafts were chosen or not, and from Flyleaf's own export too.
	 *
	 * @testWith ["draft", false]
	 *           ["publish", false]
	 *           ["draft", true]
	 *
	 * @param string $status What was chosen.
	 * @param bool   $is_own Whether the file is Flyleaf's.
	 */
	public function test_becomes_a_private_post( string $status, bool $is_own ): void {
		$this->log_in_as( 'author' );
		$row = $is_own ? $this->own_row( self::READING, array( 'status' => 'private' ) ) : $this->row( self::READING, self::HIDDEN );

		$id = $this->import( array( $row ), $status )[0]['postId'];

		$this->assertFalse( $this->is_listed() );
		$this->assertSame( 'private', get_post_status( $id ) );
		$this->assertArrayNotHasKey( 'readingMessage', $this->import( array( $row ), $status, self::SECOND )[0] );
	}

	/**
	 * A contributor cannot make a private post. The draft stays hidden after a promotion.
	 */
	public function test_a_user_who_cannot_publish(): void {
		$this->log_in_as( 'contributor' );
		$id = $this->import( array( $this->row( self::READING, self::HIDDEN ) ), 'draft' )[0]['postId'];
		wp_get_current_user()->set_role( 'author' );

		$this->assertSame( 'draft', get_post_status( $id ) );
		$this->assertFalse( $this->is_listed() );
	}

	/**
	 * A later file says that the book is finished.
	 */
	public function test_is_brought_up_to_date_and_stays_private(): void {
		$this->log_in_as( 'editor' );
		$id = $this->import( array( $this->row( self::READING, self::HIDDEN ) ) )[0]['postId'];

		$later = $this->import( array( $this->row( array( 'title' => 'Sanditon' ), self::HIDDEN ) ), 'publish', self::SECOND );

		$this->assertTrue( $later[0]['updated'] );
		$this->assertSame( array( 'private', null ), array( get_post_status( $id ), get_field( $id, 'status' ) ) );
	}

	/**
	 * Version 1.1 made such a draft for a private book. A published review is the owner's to hide.
	 */
	public function test_importing_again_takes_a_draft_off_the_list(): void {
		$this->log_in_as( 'editor' );
		$books = array( self::READING, array( 'title' => 'Emma' ) );
		$ids   = array_column( $this->import( array_map( $this->row( ... ), $books ) ), 'postId' );
		$this->assertTrue( $this->is_listed() );

		$again = $this->import( array_map( fn( $book ) => $this->row( $book, self::HIDDEN ), $books ), 'draft', self::SECOND );

		$this->assertFalse( $this->is_listed() );
		$this->assertSame( array( 'private', 'publish' ), array_map( 'get_post_status', $ids ) );
		$this->assertStringContainsString( 'private in the file, and not on your site', $again[1]['readingMessage'] );
	}
}

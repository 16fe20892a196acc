<?php
/**
 * Importing what only some apps export.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

require_once __DIR__ . '/class-import-case.php';

/**
 * Genres, and books that an earlier version named differently.
 */
final class Import_Formats_Test extends Import_Case {

	/**
	 * Imports as an editor.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
	}

	/**
	 * Imports a book with some genres, and gives its categories' IDs by name.
	 *
	 * @param array ...$genres Each as its path of names.
	 */
	private function categories_for( array ...$genres ): array {
		$outcomes = $this->import( array( $this->row( array( 'title' => 'Emma' ), compact( 'genres' ) ) ), 'publish', self::FIRST, 'hardcover' );

		return array_column( get_the_category( $outcomes[0]['postId'] ), 'term_id', 'name' );
	}

	/**
	 * A genre becomes the category of that name, wherever the site keeps it.
	 */
	public function test_genres_become_categories(): void {
		$parent  = wp_insert_term( 'Stories', 'category' )['term_id'];
		$fantasy = wp_insert_term( 'Fantasy', 'category', compact( 'parent' ) )['term_id'];

		$ids = $this->categories_for( array( 'Fantasy' ), array( 'Love & <War>' ), array( 'Stories', 'Sea' ) );

		$this->assertSame( array( 'Fantasy', 'Love &amp; &lt;War&gt;', 'Sea' ), array_keys( $ids ) );
		$this->assertSame( $fantasy, $ids['Fantasy'] );
		$this->assertSame( $parent, get_category( $ids['Sea'] )->parent );
	}

	/**
	 * A later export does not bring back the shelves that the owner has sorted, for a new book or for one that was unread.
	 */
	public function test_sorted_shelves_stay_sorted(): void {
		$tags   = array( 'sci-fi', 'read-again' );
		$unread = $this->import( array( $this->row( wp_parse_args( 'title=Kim&status=to-read' ) ), $this->row( array( 'title' => 'Emma' ), compact( 'tags' ) ) ) )[0]['postId'];
		$sort   = fn( string $slug, array $change ) => $this->rest( 'POST', 'flyleaf/v1/shelves/' . get_term_by( 'slug', $slug, 'post_tag' )->term_id, $change );
		$sort( 'sci-fi', wp_parse_args( 'name=Science fiction&isGenre=1' ) );
		$sort( 'read-again', array( 'name' => 'Worth another read' ) );

		$outcomes = $this->import( array_map( fn( $title ) => $this->row( compact( 'title' ), array( 'tags' => $tags ) ), array( 'Kim', 'Erewhon' ) ), 'publish', self::SECOND );

		$this->assertSame( $unread, $outcomes[0]['postId'] );
		foreach ( array_column( $outcomes, 'postId' ) as $id ) {
			$this->assertSame( array( 'Science fiction', 'Worth another read' ), wp_get_object_terms( $id, array( 'category', 'post_tag' ), array( 'fields' => 'names' ) ) );
		}
	}

	/**
	 * An author may use categories, and not add them.
	 */
	public function test_an_author_adds_no_category(): void {
		wp_insert_term( 'Fantasy', 'category' );
		$this->log_in_as( 'author' );

		$this->assertSame( array( 'Fantasy' ), array_keys( $this->categories_for( array( 'Fantasy' ), array( 'New' ) ) ) );
	}

	/**
	 * Version 1.0 left some series in the title. Its post is found, even if the owner has renamed it since.
	 */
	public function test_a_book_with_its_former_name(): void {
		$former = array(
			'title'    => 'Kelp (Tides Book 2)',
			'author'   => 'Jane Austen',
			'position' => '',
		);
		$book   = array(
			'title'           => 'Kelp',
			'series'          => 'Tides',
			'series_position' => '2',
		);
		$id     = $this->import( array( $this->row( array( 'title' => $former['title'] ) ) ) )[0]['postId'];
		$again  = fn() => $this->import( array( $this->row( $book, array( 'formerName' => $former ) ) ), 'publish', self::SECOND, 'spreadsheet' )[0]['postId'];

		$this->assertSame( $id, $again() );

		wp_update_post(
			array(
				'ID'         => $id,
				'post_title' => 'On seaweed',
			)
		);
		$this->assertSame( $id, $again() );
	}
}

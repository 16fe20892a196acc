<?php
/**
 * Tests of matching a book by its title and author.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Lookup\Run\find_match;
use function Flyleaf\Lookup\Run\split_catalogue_title;

/**
 * A match agrees on both. Anything doubtful is no match.
 */
final class Name_Matching_Test extends Test_Case {

	/**
	 * Matches a book among works, and returns the match's place in the list.
	 *
	 * @param string $book     A title and an author, with a bar between them.
	 * @param string ...$works The same, and perhaps another bar and a cover.
	 */
	private function match( string $book, string ...$works ): ?int {
		$parse = fn( string $work, int $place ) => array_combine( array_slice( array( 'title', 'author', 'cover_url' ), 0, substr_count( $work, '|' ) + 1 ), explode( '|', $work ) ) + compact( 'place' );

		list( $title, $author ) = explode( '|', $book );

		return find_match( $title, $author, array_map( $parse, $works, array_keys( $works ) ) )['place'] ?? null;
	}

	/**
	 * Catalogues differ over case, accents, articles, subtitles, initials and further authors.
	 */
	public function test_same_book(): void {
		$pairs = array(
			'Jane Eyre|Charlotte Bronte'           => 'JANE EYRE|Charlotte Brontë',
			'The Time Machine|H.G. Wells'          => 'Time machine|H. G. Wells',
			'Kipps|H.G. Wells'                     => 'Kipps|Herbert George Wells',
			'Walden|Thoreau, Henry D.'             => 'Walden; or, Life in the Woods|Henry Thoreau',
			'Moby-Dick, or, The Whale|H. Melville' => 'Moby Dick: Or the Whale|Herman Melville',
			'Middlemarch: A Study|George Eliot'    => 'Middlemarch|George Eliot',
			'Emma (Penguin Classics)|Jane Austen'  => 'Emma|Fiona Stafford, Jane Austen',
			'Pride & Prejudice|Jane Austen'        => 'Pride and Prejudice|Jane Austen',
			'The Odyssey|Homer, Samuel Butler'     => 'Odyssey|Homer',
			'Kokoro|Natsume Sōseki'                => 'Kokoro|Soseki Natsume',
			'Война и мир|Лев Толстой'              => 'Война и мир|Лев Толстой',
			'Peacock Pie|Walter de la Mare'        => 'Peacock Pie|Walter De La Mare',
		);
		foreach ( $pairs as $book => $work ) {
			$this->assertSame( 0, $this->match( $book, $work ), $book );
		}
	}

	/**
	 * A wrong cover is worse than none.
	 */
	public function test_another_book(): void {
		$pairs = array(
			'Poems|Emily Brontë'                      => 'Poems|Anne Brontë',
			'Poems|Emily Dickinson'                   => 'Poems|Emily Brontë',
			'Poems|'                                  => 'Poems|Emily Brontë',
			'Emma|Jane Austen'                        => 'Emma',
			'Anne of Avonlea|L.M. Montgomery'         => 'Anne of the Island|L.M. Montgomery',
			'Alice|Lewis Carroll'                     => 'Alice in Wonderland|Lewis Carroll',
			'Dracula|Bram Stoker'                     => 'Dracula: The Graphic Novel|Bram Stoker',
			'Peter Pan|J.M. Barrie'                   => 'Peter Pan: The Play|J.M. Barrie',
			'Oz|L. Frank Baum'                        => 'Oz: Emerald City|L. Frank Baum',
			'Capital: Volume 2|Karl Marx'             => 'Capital|Karl Marx',
			'Holmes: The Return|Arthur Conan Doyle'   => 'Holmes: The Memoirs|Arthur Conan Doyle',
			'The Iliad|Homer, Samuel Butler'          => 'The Iliad|Samuel Butler',
			'Crime and Punishment|Fyodor Dostoyevsky' => 'Crime and Punishment|Fyodor Dostoevsky',
			'???|Jane Austen'                         => '!!!|Jane Austen',
		);
		foreach ( $pairs as $book => $work ) {
			$this->assertNull( $this->match( $book, $work ), $book );
		}

		// Two subtitles show that the title is a series' name.
		$this->assertNull( $this->match( 'Holmes|A. Doyle', 'Holmes: The Return|A. Doyle', 'Holmes: The Memoirs|A. Doyle' ) );
	}

	/**
	 * An exact title comes before a close one, and a work with a cover before one without.
	 */
	public function test_best_of_several(): void {
		$this->assertSame( 1, $this->match( 'Emma|Jane Austen', 'Emma: A Novel|Jane Austen|a', 'Emma|Jane Austen|b' ) );
		$this->assertSame( 2, $this->match( 'Emma|Jane Austen', 'Emma|Charlotte Brontë|a', 'Emma|Jane Austen', 'Emma|Jane Austen|b', 'Emma|Jane Austen|c' ) );
	}

	/**
	 * Whatever the title, there is something to search for, it matches itself, and never under another author.
	 */
	public function test_any_title(): void {
		$dice   = new Dice( 1847 );
		$pieces = array( 'The', 'sea', 'É', '海', '1984', ':', ';', ' - ', ', or, ', '(', ')', '[', ']', '#2', '\\', '"', '&', ' ', ' ' );

		for ( $round = 0; $round < 300; $round++ ) {
			$title = $dice->pick( array( 'A', '(', '0', '海' ) ) . $dice->text( $pieces, 8 );

			$this->assertNotSame( '', split_catalogue_title( $title )[0], $title );
			$this->assertSame( 1, $this->match( "$title|Jane Austen", "$title|Anne Brontë|a", "$title|Jane Austen" ), $title );
		}
	}
}

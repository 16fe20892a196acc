<?php
/**
 * Where an author is filed, in every list.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * Where an author is filed, in every list.
 */
class Author_Order_Test extends Test_Case {

	/**
	 * The index by author: each letter, then its names.
	 */
	private function index(): array {
		return $this->select( do_blocks( '<!-- wp:flyleaf/review-index {"groupBy":"author"} /-->' ), '//h2|//a[@class="flyleaf-name-link"]' );
	}

	/**
	 * Names as people write them.
	 */
	public function test_letters(): void {
		foreach ( array( 'Milo Ash & Rose Birch', 'Milo Ash and Rose Birch', 'Alfred, Lord Tennyson', 'Wood, Ursula K.', 'Ursula K. Wood', 'Flo Vale et al.', 'Alexandre Dumas fils', 'Pliny the Younger', 'Quin Oak JR.', 'Le Guin, Ursula K.', 'de Beauvoir, Simone', 'Julian of Norwich' ) as $author ) {
			$this->create_review( compact( 'author' ) );
		}

		$this->assertSame(
			'A|Milo Ash|B|de Beauvoir, Simone|Rose Birch|D|Alexandre Dumas fils|J|Julian of Norwich|L|Le Guin, Ursula K.|O|Quin Oak JR.|P|Pliny the Younger|T|Alfred, Lord Tennyson|V|Flo Vale|W|Wood, Ursula K.',
			implode( '|', $this->index() )
		);
	}

	/**
	 * "File under" moves an author in the index, the Sort block and the Library, and emptying it moves them back.
	 */
	public function test_file_under(): void {
		// More than search reads directly, so that its index is used.
		$this->shelve( array_fill_keys( range( 1, 60 ), array( 'author' => 'Ann Lee' ) ) + array( 'Solitude' => array( 'author' => 'Gabriel García Márquez, Ann Lee' ) ) );
		$route = 'wp/v2/flyleaf_author/' . get_term_by( 'slug', 'gabriel-garcia-marquez', 'flyleaf_author' )->term_id;
		$this->log_in_as( 'editor' );

		foreach ( array( '', 'García Márquez', '' ) as $text ) {
			$this->rest( 'POST', $route, array( 'meta' => array( 'flyleaf_file_under' => $text ) ) );
			$library = $this->rest( 'GET', 'wp/v2/posts', wp_parse_args( 'library=1&libraryOrderby=author&order=asc' ) )->get_data();

			$this->assertSame( $text ? array( 'G', 'Gabriel García Márquez', 'L', 'Ann Lee' ) : array( 'L', 'Ann Lee', 'M', 'Gabriel García Márquez' ), $this->index() );
			$this->assertSame( $text ? 'Solitude' : '60', $this->titles( $this->render_page( '/?query-sort=author' ) )[0] );
			$this->assertSame( (bool) $text, 'Solitude' === $library[0]['title']['rendered'] );
		}
	}
}

<?php
/**
 * Corrections beside the text of reviews, which the browser's search does not have.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Search\Index;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\Search\Suggest\suggest;
use function Flyleaf\Shared\forget_memoized;

/**
 * Corrections beside the text of reviews, which the browser's search does not have.
 */
final class Correcting_Test extends Test_Case {

	/**
	 * Post IDs by title.
	 *
	 * @var array<string, int>
	 */
	private array $ids;

	/**
	 * Publishes some books, one of whose reviews has words that are close to their names.
	 */
	protected function setUp(): void {
		$this->ids = $this->shelve(
			array(
				'The Art of War' => array( 'author' => 'Sun Tzu' ),
				'Emma'           => array( 'author' => 'Jane Austen' ),
				'Flow'           => array( 'post' => array( 'post_content' => 'Art is work, said Jane in Austin. Austen had irony.' ) ),
			)
		);
		Index\catch_up();
	}

	/**
	 * The status line, titles and marks of a search.
	 *
	 * @param string $text The search text.
	 */
	private function search( string $text ): array {
		$html = $this->render_page( '/?instant-search=' . rawurlencode( $text ) );

		return array(
			implode( '', $this->select( $html, '//p[@class="flyleaf-search-status"]' ) ),
			array_column( $GLOBALS['wp_query']->posts, 'post_title' ),
			array_values( array_unique( $this->select( $html, '//mark' ) ) ),
		);
	}

	/**
	 * A typo that begins a word of some text, or is one, finds the book first and loses nothing.
	 */
	public function test_a_typo_that_some_text_has(): void {
		$this->assertSame(
			array(
				'Showing results for “the art of war” and for “the art of wor” (2 found)',
				array( 'The Art of War', 'Flow' ),
				array( 'The Art of War' ),
			),
			$this->search( 'the art of wor' )
		);
		$this->assertSame(
			array(
				'Showing results for “jane austen” and for “jane austin” (2 found)',
				array( 'Emma', 'Flow' ),
				array( 'Jane Austen' ),
			),
			$this->search( 'jane austin' )
		);
		$this->assertSame( array( '1 result for “austin”', array( 'Flow' ), array() ), $this->search( 'austin' ) );
	}

	/**
	 * A correction still goes with words from a text, or from nowhere, and the status names it.
	 */
	public function test_other_words(): void {
		$this->assertSame(
			array( 'Showing results for “austen irony” (1 found)', array( 'Flow' ), array() ),
			$this->search( 'austn irony' )
		);
		$this->assertSame(
			array(
				'Nothing has every word of “emma austen paperback”. Showing 1 result with the most words.',
				array( 'Emma' ),
				array( 'Emma', 'Austen' ),
			),
			$this->search( 'emma austn paperback' )
		);
	}

	/**
	 * A search says what it would if a hidden book had never been reviewed.
	 *
	 * @testWith ["private"]
	 *           ["members"]
	 *
	 * @param string $way How the book is hidden.
	 */
	public function test_hidden_books_correct_nothing( string $way ): void {
		add_filter( 'flyleaf_can_see_fields', fn( $can_see, $id ) => $can_see && ! get_post_meta( $id, 'members', true ), 10, 2 );
		$this->shelve( array_fill_keys( array( 'War and Art', 'Art of Wax Seals' ), array() ) );
		$answers = fn(): array => array_map(
			fn( string $text ) => array( $this->search( $text ), suggest( $text )['correction'] ),
			array( 'the art of wor', 'art of waz', 'sun tsu', 'teh art of war' )
		);

		$while_open = $answers();
		if ( 'members' === $way ) {
			update_post_meta( $this->ids['The Art of War'], 'members', 1 );
		} else {
			wp_update_post(
				array(
					'ID'          => $this->ids['The Art of War'],
					'post_status' => $way,
				)
			);
		}
		$while_hidden = $answers();
		wp_delete_post( $this->ids['The Art of War'], true );

		$this->assertSame( $answers(), $while_hidden );
		foreach ( $while_open as $number => $answer ) {
			$this->assertNotSame( $answer, $while_hidden[ $number ] );
		}
	}

	/**
	 * A search that finds a book looks for no correction, and one that finds some text costs no more.
	 */
	public function test_queries(): void {
		$statements = function ( string $text ): array {
			forget_memoized();

			return preg_grep( '/flyleaf_search/', $this->statements_of( fn() => Index\search( $text, array_keys( Index\WEIGHTS ) ) ) );
		};

		$this->assertSame( array(), preg_grep( '/LENGTH/', $statements( 'jane austen' ) ) );
		$this->assertLessThanOrEqual( count( $statements( 'jane austen' ) ), count( $statements( 'jane irony' ) ) );
	}
}

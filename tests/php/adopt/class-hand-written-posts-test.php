<?php
/**
 * What a scan reads from posts that were written by hand.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\parse_value;
use function Flyleaf\Tests\Blog\add_post;

/**
 * What a scan reads from posts that were written by hand.
 */
class Hand_Written_Posts_Test extends Adoption_Test_Case {

	private const TITLE = 'Review: Emma by Jane Austen';

	/**
	 * Each way to announce a review.
	 */
	public function test_certain_titles(): void {
		$expected = $this->fixture( 'adoption-text' )['certainTitles'];

		$this->assertEquals( $expected, $this->certain_books( $this->read_each( array_keys( $expected ), fn( $title ) => add_post( $title ) ) ) );
	}

	/**
	 * One sign of a review is not enough, and the owner is shown the words.
	 */
	public function test_doubtful_titles(): void {
		foreach ( $this->read_each( $this->fixture( 'adoption-text' )['doubtfulTitles'], fn( $title ) => add_post( $title ) ) as $title => $row ) {
			$this->assertSame( array( false, array( $title ) ), array( $row['sure'] ?? null, $row['words'] ?? null ), $title );
			$this->assertNotEmpty( $row['doubts'] );
		}

		$rated = add_post( 'Emma by Jane Austen', '★★★★' );
		$this->assertTrue( $this->scan()[ $rated ]['sure'] );

		$like_a_list = add_post( 'The Reading List by Jane Austen', '★★★★' );
		$row         = $this->scan()[ $like_a_list ];
		$this->assertSame( array( false, 'The Reading List' ), array( $row['sure'], $row['book']['title'] ) );
	}

	/**
	 * Wrap-ups and lists have stars too.
	 */
	public function test_other_posts_are_not_offered(): void {
		array_map( fn( $title ) => add_post( $title, 'Rating: 4/5' ), $this->fixture( 'adoption-text' )['otherTitles'] );
		add_post( 'How it works here', '<p>★★★★★</p><p>★★★★☆</p><p>★★★☆☆</p><p>★★☆☆☆</p><p>★☆☆☆☆</p>' );
		add_post( 'Two for the train', "Title: Emma\nAuthor: Jane Austen\n\nTitle: Kim\nAuthor: Rudyard Kipling" );
		add_post( 'On holiday', 'Sunny.' );
		add_post( '' );
		add_post( self::TITLE, post: array( 'post_status' => 'trash' ) );
		add_post( self::TITLE, post: array( 'post_type' => 'page' ) );

		$this->assertSame( array(), array_column( $this->scan(), 'postTitle' ) );
	}

	/**
	 * One title cannot tell which comes first.
	 */
	public function test_a_dash_waits_for_the_owners_answer(): void {
		$id = add_post( 'Mary Barton – Elizabeth Gaskell', '★★★★' );
		$of = fn( array $answers ) => wp_array_slice_assoc( $this->scan( $answers )[ $id ], array( 'sure', 'needsOrder' ) ) + $this->scan( $answers )[ $id ]['book'];

		$this->assertSame( array( false, true ), array_slice( array_values( $of( array() ) ), 0, 2 ) );
		$this->assertSame( array( true, false, 'Mary Barton', 'Elizabeth Gaskell', 4 ), array_values( $of( array( 'order' => 'title-first' ) ) ) );
		$this->assertSame( array( true, false, 'Elizabeth Gaskell', 'Mary Barton', 4 ), array_values( $of( array( 'order' => 'author-first' ) ) ) );

		// A line that names the author settles it.
		$named = add_post( 'Thomas Hardy – Desperate Remedies', "Author: Thomas Hardy\n★★★" );
		$row   = $this->scan()[ $named ];
		$this->assertSame( array( true, false, 'Desperate Remedies' ), array( $row['sure'], $row['needsOrder'], $row['book']['title'] ) );
	}

	/**
	 * Stars and scores.
	 */
	public function test_certain_ratings(): void {
		$expected = $this->fixture( 'adoption-text' )['certainRatings'];
		$books    = $this->certain_books( $this->read_each( array_keys( $expected ), $this->review_with( ... ) ) );

		$this->assertEquals( $expected, array_map( fn( $book ) => $book['rating'] ?? $book, $books ) );
	}

	/**
	 * What cannot be counted is shown, and no number is made up for it.
	 */
	public function test_doubtful_ratings(): void {
		$cases = $this->fixture( 'adoption-text' )['doubtfulRatings'];

		foreach ( $this->read_each( array_keys( $cases ), $this->review_with( ... ) ) as $text => $row ) {
			list( $words, $rating ) = $cases[ $text ];
			$this->assertFalse( $row['sure'], $text );
			$this->assertContains( $words, $row['words'] );
			$this->assertEquals( $rating, $row['book']['rating'] ?? null, $text );
		}
	}

	/**
	 * Dates, fractions and decorations.
	 */
	public function test_what_is_no_rating(): void {
		$texts = $this->fixture( 'adoption-text' )['noRatings'];
		$books = $this->certain_books( $this->read_each( $texts, $this->review_with( ... ) ) );

		$this->assertSame( array_fill_keys( $texts, wp_parse_args( 'title=Emma&author=Jane Austen' ) ), $books );
	}

	/**
	 * Labelled lines in four languages, and Goodreads' snippet.
	 */
	public function test_details(): void {
		$expected = $this->fixture( 'adoption-text' )['details'];
		$rows     = $this->read_each( array_keys( $expected ), fn( $html ) => add_post( 'A lovely surprise', $html ) );

		$this->assertEquals( $expected, array_map( fn( $row ) => $row['book'] ?? null, $rows ) );
	}

	/**
	 * A picture's credit in the middle of a post is not where the book came from.
	 */
	public function test_a_lone_label_in_the_middle_is_not_a_detail(): void {
		$prose = str_repeat( '<p>Prose.</p>', 6 );
		$id    = add_post( self::TITLE, "$prose<p>Source: Wikimedia</p>$prose<p>Pages: 352</p>" );

		$this->assertSame( array( 'length', 'title', 'author' ), array_keys( $this->scan()[ $id ]['book'] ) );
	}

	/**
	 * Whatever a post says, each value is valid, and each text value is among its words.
	 */
	public function test_no_value_is_invented(): void {
		$dice   = new Dice( 16 );
		$pieces = array( 'Review:', 'Emma', 'by', 'Jane Austen', '–', '|', '(', ')', '#2', 'Tides', '★', '☆', '½', '4/5', '3.5 stars', '“', '”', 'von', 'Rezension', 'Book', '\\', '%s', '$1', 'É', '本', ':', "'" );
		$lines  = array( ...$pieces, "\nTitle:", "\nAuthor:", "\nPages:", "\nSeries:", "\nRating:", '352', '<br>', '<td>', '</td>', '<a href="x">', '<!--', '<img alt>' );
		$values = 0;

		for ( $round = 0; $round < 90; $round++ ) {
			add_post( $dice->pick( array( 'Review: ', '' ) ) . $dice->text( $pieces, 8, ' ' ), $dice->text( $lines, 20, ' ' ) );
		}
		foreach ( $this->scan() as $id => $row ) {
			$written = $row['postTitle'] . get_post( $id )->post_content;
			foreach ( $row['book'] as $name => $value ) {
				++$values;
				$this->assertEquals( $value, parse_value( $name, $value ), $written );
				foreach ( is_string( $value ) ? preg_split( '/[^\pL\d]+/u', $value ) : array() as $word ) {
					$this->assertStringContainsString( $word, $written );
				}
			}
		}
		$this->assertGreaterThan( 40, $values );
	}

	/**
	 * Adds a review whose title is certain.
	 *
	 * @param string $line Its last line.
	 */
	private function review_with( string $line ): int {
		return add_post( self::TITLE, "<p>Sharp and funny.</p><p>$line</p>" );
	}

	/**
	 * Adds a post for each text, and scans.
	 *
	 * @param string[] $texts The texts.
	 * @param callable $add   Adds a text's post.
	 * @return array<string, array|null> Each one's row.
	 */
	private function read_each( array $texts, callable $add ): array {
		$ids  = array_combine( $texts, array_map( $add, $texts ) );
		$rows = $this->scan();

		return array_map( fn( $id ) => $rows[ $id ] ?? null, $ids );
	}

	/**
	 * Each row's book, or why it is not certain.
	 *
	 * @param array $rows The rows.
	 */
	private function certain_books( array $rows ): array {
		return array_map( fn( $row ) => empty( $row['sure'] ) ? $row['doubts'] ?? 'Not found' : $row['book'], $rows );
	}
}

<?php
/**
 * Importing rows through the REST API.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\get_field;

require_once __DIR__ . '/class-import-case.php';

/**
 * Importing rows through the REST API.
 */
final class Import_Test extends Import_Case {

	/**
	 * A row becomes a dated, tagged, searchable review, with its text kept as text.
	 */
	public function test_creates_a_review(): void {
		$this->log_in_as( 'author' );
		update_option( 'timezone_string', 'America/New_York' );
		$book = array(
			'title'  => 'Q&A <b> \\ "C++"',
			'rating' => 3.75,
			'year'   => -700,
			'length' => 'long',
		);
		$more = array(
			'date'    => '2020-11-02',
			'tags'    => array( 'C', 'C++', '2019', '<3', 'a\\b', 'R&B, soul' ),
			'content' => '<p>A \\ B<script>alert(1)</script></p>',
		);

		list( $outcome ) = $this->import( array( $this->row( $book, $more ) ) );

		$post = get_post( $outcome['postId'] );
		$this->assertSame( 'created', $outcome['result'] );
		$this->assertStringStartsWith( 'Pages is not valid. Enter a whole number', $outcome['message'] );
		$this->assertSame( $book['title'], book_title( $post->ID ) );
		$this->assertSame( array( null, 3.75, -700, null ), array_map( fn( $name ) => get_field( $post->ID, $name ), array_keys( $book ) ) );
		$this->assertSame( array( 'publish', '2020-11-02 00:00:00', '2020-11-02 05:00:00' ), array( $post->post_status, $post->post_date, $post->post_date_gmt ) );
		$this->assertSame( '<p>A \\ Balert(1)</p>', $post->post_content );
		$this->assertEqualsCanonicalizing( $more['tags'], array_map( fn( $tag ) => html_entity_decode( $tag->name ), get_the_tags( $post ) ) );
		$this->assertSame( array( 1 ), array_unique( wp_list_pluck( get_tags(), 'count' ) ) );
		$this->assertSame( '', get_post_meta( $post->ID, '_pingme', true ) . get_post_meta( $post->ID, '_encloseme', true ) );
		$this->go_to( '/?s=austen' );
		$this->assertSame( array( $post->ID ), wp_list_pluck( $GLOBALS['wp_query']->posts, 'ID' ) );

		$this->import( array( $this->row( array( 'title' => 'Emma' ), $more ) ) );
		$this->assertSame( array( 2 ), array_unique( wp_list_pluck( get_tags(), 'count' ) ) );
	}

	/**
	 * A draft keeps its date when it is published, and a date ahead of the site's clock schedules nothing.
	 */
	public function test_dates(): void {
		$this->log_in_as( 'editor' );
		list( $draft ) = $this->import( array( $this->row( array( 'title' => 'Emma' ), array( 'date' => '2019-04-29' ) ) ), 'draft' );
		list( $ahead ) = $this->import( array( $this->row( array( 'title' => 'Persuasion' ), array( 'date' => '2999-01-01' ) ) ) );

		$this->assertSame( 'draft', get_post_status( $draft['postId'] ) );
		$this->rest( 'POST', "/wp/v2/posts/{$draft['postId']}", array( 'status' => 'publish' ) );
		$this->assertSame( '2019-04-29 00:00:00', get_post( $draft['postId'] )->post_date );
		$this->assertSame( 'publish', get_post_status( $ahead['postId'] ) );
	}

	/**
	 * A row with nothing but a title is still a review.
	 */
	public function test_a_title_alone(): void {
		$this->log_in_as( 'editor' );
		list( $outcome ) = $this->import( array( array( 'book' => array( 'title' => '1984' ) ) ) );

		$this->assertSame( '1984', get_field( $outcome['postId'], 'title' ) );
	}

	/**
	 * A bad row fails alone.
	 */
	public function test_bad_rows(): void {
		$this->log_in_as( 'editor' );
		$outcomes = $this->import(
			array(
				'junk',
				$this->row( array( 'title' => ' ' ) ),
				$this->row( array( 'title' => 'Emma' ), array( 'tags' => array( array( 'nested' ) ) ) ),
				$this->row( array( 'title' => 'Emma' ), array( 'date' => '2019-02-31' ) ),
				$this->row( array( 'title' => 'Emma' ), array( 'line' => 6 ) ),
			)
		);

		$this->assertSame( array( 'failed', 'failed', 'failed', 'failed', 'created' ), array_column( $outcomes, 'result' ) );
		$this->assertCount( 4, array_filter( array_column( $outcomes, 'message' ) ) );
		$this->assertSame( 6, $outcomes[4]['line'] );
	}

	/**
	 * Whatever identifies a row, importing it again leaves the owner's edits alone.
	 */
	public function test_importing_again_keeps_edits(): void {
		$this->log_in_as( 'editor' );
		$rows = array(
			$this->row( array( 'title' => 'Emma' ), array( 'sourceId' => '101' ) ),
			$this->row(
				array(
					'title' => 'Persuasion',
					'isbn'  => '9780553383041',
				)
			),
			$this->row( array( 'title' => 'Lady Susan' ) ),
		);
		$ids  = array_column( $this->import( $rows ), 'postId' );
		foreach ( $ids as $id ) {
			$this->rest(
				'POST',
				"/wp/v2/posts/$id",
				array(
					'title'   => "Mine $id",
					'content' => 'Edited',
					'meta'    => array(
						'flyleaf_book_author' => 'J. A.',
						'flyleaf_book_isbn'   => '',
					),
				)
			);
		}

		$again = $this->import( $rows, 'publish', self::SECOND );

		$this->assertSame( array( 'existing' ), array_unique( array_column( $again, 'result' ) ) );
		$this->assertSame( $ids, array_column( $again, 'postId' ) );
		$this->assertSame( array( 'Edited', 'J. A.' ), array( get_post( $ids[0] )->post_content, get_field( $ids[0], 'author' ) ) );
	}

	/**
	 * Reviews written by hand match on ISBN before title and author, however those are punctuated.
	 */
	public function test_matches_reviews_written_by_hand(): void {
		$this->log_in_as( 'editor' );
		$hobbit = $this->create_review( array( 'author' => 'J. R. R. Tolkien' ), array( 'post_title' => 'The Hobbit' ) );
		$ender  = $this->create_review(
			array(
				'title'  => 'Ender’s Game',
				'author' => 'Orson Scott Card',
			),
			array(
				'post_title'  => 'A war in a school',
				'post_status' => 'draft',
			)
		);
		$isbn   = $this->create_review( array( 'isbn' => '9780553383041' ) );
		$this->create_review(
			array( 'author' => 'Jane Austen' ),
			array(
				'post_title'  => 'Emma',
				'post_status' => 'trash',
			)
		);

		$outcomes = $this->import(
			array(
				$this->row(
					array(
						'title'  => 'The Hobbit',
						'author' => 'J.R.R. Tolkien',
					)
				),
				$this->row(
					array(
						'title'  => "Ender's game",
						'author' => 'Orson Scott Card',
					)
				),
				$this->row(
					array(
						'title'  => 'The Hobbit',
						'author' => 'J.R.R. Tolkien',
						'isbn'   => '9780553383041',
					)
				),
				$this->row(
					array(
						'title'  => 'The Hobbit',
						'author' => 'Chuck Dixon',
					)
				),
				$this->row( array( 'title' => 'Emma' ) ),
			)
		);

		$this->assertSame( array( $hobbit, $ender, $isbn ), array_slice( array_column( $outcomes, 'postId' ), 0, 3 ) );
		$this->assertSame( array( 'existing', 'existing', 'existing', 'created', 'created' ), array_column( $outcomes, 'result' ) );
	}

	/**
	 * Editions and volumes that one file lists are all kept. A repeated row, or a changed id, is no new book.
	 */
	public function test_books_that_share_a_title(): void {
		$this->log_in_as( 'editor' );
		$edition = fn( string $id, bool $has_twin ) => $this->row(
			array( 'title' => 'Emma' ),
			array(
				'sourceId' => $id,
				'hasTwin'  => $has_twin,
			)
		);
		$volume  = fn( string $position ) => $this->row(
			array(
				'title'           => 'Saga',
				'series_position' => $position,
			)
		);

		$this->assertSame( array( 'created', 'created', 'existing' ), $this->results( $edition( '1', true ), $edition( '2', true ), $edition( '2', true ) ) );
		$this->assertSame( array( 'existing', 'existing' ), $this->results( $edition( '2', true ), $edition( '3', false ) ) );
		$this->assertSame( array( 'created', 'created', 'existing' ), $this->results( $volume( '1' ), $volume( '2' ), $volume( '1' ) ) );
	}

	/**
	 * A request that dies between the post and its fields leaves a post that the next import completes.
	 *
	 * @throws RuntimeException From a hook, to stand for the crash.
	 */
	public function test_finishes_a_post_after_a_crash(): void {
		$this->log_in_as( 'editor' );
		$row   = $this->row(
			array(
				'title'  => 'Emma',
				'rating' => 4,
			),
			array(
				'sourceId' => '7',
				'tags'     => array( 'classics' ),
			)
		);
		$crash = fn() => throw new RuntimeException( 'Crash' );
		add_action( 'add_term_relationship', $crash );
		try {
			$this->import( array( $row ) );
		} catch ( RuntimeException ) {
			remove_action( 'add_term_relationship', $crash );
		}
		$posts = get_posts( 'fields=ids&cache_results=0' );
		$this->assertNull( get_field( $posts[0], 'author' ) );

		$outcomes = $this->import( array( $row, $row ), 'publish', self::SECOND );

		$this->assertSame( array( 'created', 'existing' ), array_column( $outcomes, 'result' ) );
		$this->assertSame( $posts, get_posts( 'fields=ids&cache_results=0' ) );
		$this->assertSame( array( 4.0, 'classics', 'Uncategorized' ), array( get_field( $posts[0], 'rating' ), get_the_tags( $posts[0] )[0]->name, get_the_category( $posts[0] )[0]->name ) );
	}

	/**
	 * Nothing is imported while another request is at it, until its lock expires.
	 */
	public function test_waits_for_another_import(): void {
		$this->log_in_as( 'editor' );
		$row = $this->row( array( 'title' => 'Emma' ) );

		update_option( 'flyleaf_import.lock', time() );
		$this->assertSame( array(), $this->results( $row ) );
		update_option( 'flyleaf_import.lock', time() - 31 );
		$this->assertSame( array( 'created' ), $this->results( $row ) );
		$this->assertSame( '', \Flyleaf\Shared\uncached_option( 'flyleaf_import.lock' ) );
	}

	/**
	 * Undo trashes what one import created and nothing else, and the file can then be imported again.
	 */
	public function test_undo(): void {
		$this->log_in_as( 'editor' );
		$rows    = array_map( fn( $title ) => $this->row( compact( 'title' ) ), array( 'Emma', 'Persuasion', 'Sanditon' ) );
		$earlier = $this->import( array( $rows[0] ) )[0]['postId'];
		$created = array_slice( array_column( $this->import( $rows, 'draft', self::SECOND, 'storygraph' ), 'postId' ), 1 );
		$listed  = fn() => array_map( fn( $import ) => "{$import['importId']} {$import['source']} {$import['count']}", $this->rest( 'GET', '/flyleaf/v1/imports' )->get_data() );
		$this->assertSame( array( 'second-import storygraph 2', 'first-import goodreads 1' ), $listed() );

		$undone = $this->rest( 'DELETE', '/flyleaf/v1/imports/' . self::SECOND )->get_data();

		$this->assertSame( array( $created, array(), array(), null, 0 ), array_values( $undone ) );
		$this->assertSame( array( 'publish', 'trash', 'trash' ), array_map( 'get_post_status', array( $earlier, ...$created ) ) );
		$this->assertSame( array( 'first-import goodreads 1' ), $listed() );
		$this->assertSame( array( 'existing', 'created', 'created' ), $this->results( ...$rows ) );
	}

	/**
	 * Each role can do what it can in the editor, and no more.
	 */
	public function test_permissions(): void {
		$body  = array(
			'source' => 'goodreads',
			'rows'   => array( $this->row( array( 'title' => 'Emma' ) ) ),
		);
		$route = '/flyleaf/v1/imports/' . self::FIRST;
		$codes = fn() => array(
			$this->rest( 'POST', $route, $body + array( 'status' => 'publish' ) )->get_status(),
			$this->rest( 'POST', $route, $body )->get_status(),
			$this->rest( 'GET', '/flyleaf/v1/imports' )->get_status(),
			$this->rest( 'DELETE', $route )->get_status(),
		);

		wp_set_current_user( 0 );
		$this->assertSame( array( 401, 401, 401, 401 ), $codes() );
		$expected = array(
			'subscriber'    => array( 403, 403, 403, 403 ),
			'contributor'   => array( 403, 200, 200, 200 ),
			'author'        => array( 200, 200, 200, 200 ),
			'administrator' => array( 200, 200, 200, 200 ),
		);
		foreach ( $expected as $role => $statuses ) {
			$this->log_in_as( $role );
			$this->assertSame( $statuses, $codes(), $role );
		}
	}

	/**
	 * Someone who may not edit others' posts neither matches, sees nor undoes them.
	 */
	public function test_fellow_writers(): void {
		$row = $this->row( array( 'title' => 'Emma' ) );
		$this->log_in_as( 'author' );
		$theirs = $this->import( array( $row ) )[0]['postId'];

		$this->log_in_as( 'contributor' );
		$this->assertSame( array(), $this->rest( 'GET', '/flyleaf/v1/imports' )->get_data() );
		list( $own ) = $this->import( array( $row ), 'draft' );
		$this->assertSame( 'created', $own['result'] );
		wp_publish_post( $own['postId'] );
		$undone = $this->rest( 'DELETE', '/flyleaf/v1/imports/' . self::FIRST )->get_data();

		$this->assertSame( array( array(), array( $own['postId'] ) ), array( $undone['trashed'], array_column( $undone['failed'], 'postId' ) ) );
		$this->assertSame( 'publish', get_post_status( $theirs ) );
	}

	/**
	 * A review that was not public on another Flyleaf site does not become so.
	 */
	public function test_statuses_in_an_own_export(): void {
		$this->log_in_as( 'author' );
		$post = array_fill_keys( array( 'isSticky', 'allowsComments', 'hasBookTitle' ), true ) + array( 'genres' => array( array( 'New' ) ) );
		$rows = fn( string $prefix ) => array_map(
			fn( $status ) => $this->own_row( array( 'title' => "$prefix $status" ), compact( 'status' ) + $post ),
			array( 'publish', 'private', 'draft', 'inherit' )
		);

		$statuses = fn( string $chosen ) => array_map( 'get_post_status', array_column( $this->import( $rows( $chosen ), $chosen, self::FIRST, 'flyleaf' ), 'postId' ) );

		$this->assertSame( array( 'publish', 'private', 'draft', 'draft' ), $statuses( 'publish' ) );
		$this->assertSame( array( 'draft', 'private', 'draft', 'draft' ), $statuses( 'draft' ) );
		$this->assertEmpty( get_option( 'sticky_posts' ), 'An author cannot stick posts.' );
		$this->assertNull( term_exists( 'New', 'category' ), 'An author cannot add categories.' );
	}
}

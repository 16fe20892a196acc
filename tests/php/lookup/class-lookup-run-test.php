<?php
/**
 * Tests of looking up the whole library.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_REST_Response;

use function Flyleaf\Book\get_field;
use function Flyleaf\Book\normalize_isbn;

require_once __DIR__ . '/class-open-library-case.php';

/**
 * Each step saves what it finds, so the queues always say what is left.
 */
final class Lookup_Run_Test extends Open_Library_Case {

	private const ROUTE = '/flyleaf/v1/lookup/library';

	/**
	 * Skips the second between requests, but not the pause after a refusal.
	 */
	protected function setUp(): void {
		parent::setUp();
		add_filter(
			'http_response',
			function ( array $response, array $args, string $url ): array {
				if ( 200 === $response['response']['code'] && ! str_ends_with( $url, '/mock' ) ) {
					$this->skip_wait();
				}
				return $response;
			},
			10,
			3
		);
	}

	/**
	 * A valid ISBN for each number.
	 *
	 * @param int $number Any.
	 */
	private function isbn( int $number ): string {
		return current( array_filter( array_map( fn( int $check ) => normalize_isbn( sprintf( '978%09d%d', $number, $check ) ), range( 0, 9 ) ) ) );
	}

	/**
	 * A result of Open Library's search.
	 *
	 * @param string   $title  Its title.
	 * @param string   $author Its author.
	 * @param int|null $cover  Its cover's ID.
	 * @param array    $more   Anything else.
	 */
	private function work( string $title, string $author, ?int $cover, array $more = array() ): array {
		return $more + array(
			'title'              => $title,
			'author_name'        => array( $author ),
			'cover_i'            => $cover,
			'first_publish_year' => 1815,
		);
	}

	/**
	 * Creates a review.
	 *
	 * @param string $title  Its title.
	 * @param array  $fields Its fields.
	 * @param array  $post   As for create_post().
	 */
	private function book( string $title, array $fields = array(), array $post = array() ): int {
		return $this->create_review( $fields + array( 'author' => 'Jane Austen' ), $post + array( 'post_title' => $title ) );
	}

	/**
	 * The queues that are not empty.
	 */
	private function queues(): array {
		return array_filter( array_diff_key( $this->rest( 'GET', self::ROUTE )->get_data(), array( 'private' => 0 ) ) );
	}

	/**
	 * Looks up a batch by ISBN.
	 *
	 * @param int ...$ids The reviews.
	 */
	private function by_isbn( int ...$ids ): WP_REST_Response {
		return $this->rest( 'POST', self::ROUTE . '/isbns', compact( 'ids' ) );
	}

	/**
	 * Searches for a review by name.
	 *
	 * @param int $id The review.
	 */
	private function by_name( int $id ): WP_REST_Response {
		return $this->rest( 'POST', self::ROUTE . "/$id/name" );
	}

	/**
	 * Undoing an adoption leaves no half-review behind, unless the owner has worked on it.
	 */
	public function test_undoing_an_adoption_takes_back_what_was_looked_up(): void {
		$this->log_in_as( 'editor' );
		$this->play_script( array( 'works' => array( $this->work( 'Emma', 'Jane Austen', 1 ) ) ) );
		$ids    = array_map( fn() => $this->create_post( array( 'post_title' => 'Review: Emma by Jane Austen' ) ), array( 1, 2 ) );
		$before = get_post_meta( $ids[0] );
		$this->rest( 'POST', 'flyleaf/v1/adoptions/adoption-1', array( 'rows' => $this->rest( 'GET', 'flyleaf/v1/adoption' )->get_data() ) );
		array_map( $this->by_name( ... ), $ids );
		update_post_meta( $ids[1], 'flyleaf_book_rating', 5 );
		$years = fn() => array_map( fn( $id ) => get_post_meta( $id, 'flyleaf_book_year', true ), $ids );
		$this->assertEquals( array( 1815, 1815 ), $years() );

		$this->rest( 'DELETE', 'flyleaf/v1/adoptions/adoption-1' );

		$this->assertSame( $before, get_post_meta( $ids[0] ) );
		$this->assertEquals( 1815, $years()[1] );
	}

	/**
	 * The ID of a review's linked cover.
	 *
	 * @param int $id The review.
	 */
	private function cover( int $id ): ?int {
		return preg_match( '~/id/(\d+)-L~', (string) get_field( $id, 'cover_url' ), $match ) ? (int) $match[1] : null;
	}

	/**
	 * Only the user's reviews that lack something wait, and listing them sends nothing.
	 */
	public function test_what_waits(): void {
		$basis = array(
			'cover_url' => 'https://covers.invalid/1.jpg',
			'year'      => 1815,
		);
		$isbn  = $this->book( 'Emma', array( 'isbn' => $this->isbn( 1 ) ), array( 'post_status' => 'draft' ) );
		$name  = $this->book( 'Emma' );
		$this->book(
			'Complete',
			$basis + array(
				'isbn'      => $this->isbn( 2 ),
				'length'    => 300,
				'publisher' => 'Murray',
			)
		);
		$this->book( 'Has a cover and a year', $basis );
		$this->book( 'Trashed', array(), array( 'post_status' => 'trash' ) );
		$this->book( '', array(), array( 'post_content' => 'No title.' ) );
		$this->create_post();

		$this->assertSame(
			array(
				'isbn' => array( $isbn ),
				'name' => array( $name ),
			),
			$this->queues()
		);
		$this->assertSame( array(), $this->requests() );
	}

	/**
	 * The edition comes first, its work gives the rest, and the owner's values stay.
	 */
	public function test_by_isbn(): void {
		list( $one, $two, $unknown ) = array_map( $this->isbn( ... ), array( 1, 2, 3 ) );

		$series = array(
			'series_name'     => array( 'Novels' ),
			'series_position' => array( '4' ),
		);
		$this->play_script(
			array(
				'records' => array(
					$one => array(
						'number_of_pages' => 474,
						'publish_date'    => '2003',
						'cover'           => array( 'large' => 'https://covers.invalid/b/id/7-L.jpg' ),
					),
					$two => array( 'publishers' => array( array( 'name' => 'O\'Hara \\ <b>' ) ) ),
				),
				'works'   => array(
					$this->work(
						'Emma',
						'J. Austen',
						8,
						$series + array(
							'isbn'                   => array( $one, $two ),
							'number_of_pages_median' => 400,
						)
					),
				),
			)
		);
		$own     = $this->book( 'Emma', array( 'isbn' => $one ) );
		$bare    = $this->book( 'Emma', array( 'isbn' => $two ) );
		$started = $this->book(
			'Emma',
			array(
				'isbn'      => $one,
				'year'      => 1816,
				'series'    => 'Mine',
				'format'    => 'Audiobook',
				'cover_url' => 'https://covers.invalid/b/id/9-L.jpg',
			)
		);
		$missed  = $this->book( 'Sanditon', array( 'isbn' => $unknown ) );
		$before  = get_post( $own );

		$filled = array_column( $this->by_isbn( $own, $bare, $started, $missed )->get_data(), 'filled', 'id' );

		$this->assertSame( array( 7, 8, 9, null ), array_map( $this->cover( ... ), array( $own, $bare, $started, $missed ) ) );
		$this->assertSame( array( 1815, 474, 'Jane Austen', 'Novels', null ), array_map( fn( $name ) => get_field( $own, $name ), array( 'year', 'length', 'author', 'series', 'title' ) ) );
		$this->assertSame( 'O\'Hara \\ <b>', get_field( $bare, 'publisher' ) );
		// Neither an audiobook's pages, nor a number in another series.
		$this->assertSame( array(), $filled[ $started ] );
		$this->assertEquals( $before, get_post( $own ) );
		$this->assertSame( array( 'fallback' => array( $missed ) ), $this->queues() );

		// A second tab asks for nothing again. A corrected ISBN waits again.
		$this->assertSame( array(), $this->by_isbn( $own, $missed )->get_data() );
		$this->assertCount( 2, $this->requests() );
		$this->assertStringNotContainsStringIgnoringCase( 'Sanditon', implode( ' ', $this->requests() ) );
		update_post_meta( $missed, 'flyleaf_book_isbn', $two );
		$this->assertSame( array( 'isbn' => array( $missed ) ), $this->queues() );
	}

	/**
	 * At worst every batch of editions comes back blank, twice. There is still room for some refusals.
	 */
	public function test_a_thousand_isbns_take_at_most_80_requests(): void {
		global $wpdb;

		$isbns = array_map( $this->isbn( ... ), range( 1, 1000 ) );
		// phpcs:disable WordPress.DB -- Saving 1,000 posts one by one would take most of a minute.
		$rows = fn( callable $row ) => implode( ',', array_map( $row, range( 900001, 901000 ), $isbns ) );
		$wpdb->query( "INSERT INTO $wpdb->posts ( ID, post_title, post_content, post_excerpt, to_ping, pinged, post_content_filtered, post_date ) VALUES " . $rows( fn( $id ) => "( $id, 'Book', '', '', '', '', '', '2020-01-01 00:00:00' )" ) );
		$wpdb->query( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) VALUES " . $rows( fn( $id, $isbn ) => "( $id, 'flyleaf_book_isbn', '$isbn' )" ) );
		// phpcs:enable
		\Flyleaf\Shared\rerun_job( \Flyleaf\Book\Table\JOB );

		$size   = $this->fixture( 'lookup-rules' )['maxRunBatch'];
		$broken = array_column( array_chunk( $isbns, $size ), 0 );
		$this->play_script(
			array(
				'works'   => array( $this->work( 'Book', 'Anonymous', 8, array( 'isbn' => $broken ) ) ),
				'broken'  => $broken,
				'answers' => array_fill( 0, 5, array( 'status' => 429 ) ),
			)
		);

		foreach ( array_chunk( $this->queues()['isbn'], $size ) as $ids ) {
			$tries = 0;
			while ( $this->by_isbn( ...$ids )->is_error() && ++$tries <= 5 ) {
				$this->skip_wait();
			}
		}

		$this->assertSame( array( 'fallback' => 1000 - count( $broken ) ), array_map( 'count', $this->queues() ) );
		$this->assertSame( 8, $this->cover( 900001 ) );
		$this->assertCount( 25 * 3 + 5, $this->requests() );
		$this->assertSame( 400, $this->by_isbn( ...range( 1, $size + 1 ) )->get_status() );
	}

	/**
	 * A refusal pauses the run, marks nothing as done, and does not cost the answer that came before it.
	 */
	public function test_refusal(): void {
		$isbn = $this->isbn( 1 );
		$id   = $this->book( 'Emma', array( 'isbn' => $isbn ) );
		$docs = array( $this->work( 'Emma', 'Jane Austen', 8, array( 'isbn' => array( $isbn ) ) ) );
		$this->play( array( $isbn => array( 'number_of_pages' => 474 ) ), array( 'body' => wp_json_encode( compact( 'docs' ) ) ), array( 'status' => 429 ) );

		$this->assertSame( 60, $this->by_isbn( $id )->get_data()['data']['retryAfter'] );
		$this->assertSame( 'flyleaf_lookup_paused', $this->by_isbn( $id )->get_data()['code'] );
		$this->assertSame( array( 'isbn' => array( $id ) ), $this->queues() );

		$this->skip_wait();
		$this->by_isbn( $id );
		$this->assertSame( array( 8, 474 ), array( $this->cover( $id ), get_field( $id, 'length' ) ) );
		$this->assertCount( 3, $this->requests() );
	}

	/**
	 * An unusable answer is not taken for a miss.
	 */
	public function test_errors_leave_reviews_waiting(): void {
		$isbn   = $this->book( 'Emma', array( 'isbn' => $this->isbn( 1 ) ) );
		$name   = $this->book( 'Emma' );
		$queues = $this->queues();

		foreach ( array( array( 'status' => 404 ), array( 'status' => 500 ), array( 'body' => '<html>' ), array( 'body' => '{"docs":1}' ) ) as $answer ) {
			$this->play( array(), $answer, $answer );
			$this->assertTrue( $this->by_isbn( $isbn )->is_error() );
			$this->skip_wait();
			$this->assertTrue( $this->by_name( $name )->is_error() );
			$this->skip_wait();
			$this->assertSame( $queues, $this->queues() );
		}
	}

	/**
	 * A match is filled in, with one request, and is not searched for again until its title changes.
	 */
	public function test_by_name(): void {
		$this->play_script( array( 'works' => array( $this->work( 'Emma in Love', 'Jane Austen', 5 ), $this->work( 'Emma', 'Jane Austen', 6 ) ) ) );
		$found   = $this->book( 'Review of the week', array( 'title' => 'Emma: A Novel' ) );
		$unknown = $this->book( 'Sanditon' );

		$this->assertSame(
			array(
				array(
					'id'     => $found,
					'filled' => array(
						'year',
						'cover_url',
					),
				),
			),
			$this->by_name( $found )->get_data()
		);
		$this->assertSame( 6, $this->cover( $found ) );
		$this->assertStringStartsWith( '/search.json?title=emma&author=austen&', implode( ' ', $this->requests() ) );

		array_map( $this->by_name( ... ), array( $unknown, $unknown, $found ) );
		$this->assertSame( array(), $this->queues() );
		$this->assertCount( 3, $this->requests() );

		wp_update_post(
			array(
				'ID'         => $unknown,
				'post_title' => 'Sandition',
			)
		);
		$this->assertSame( array( 'name' => array( $unknown ) ), $this->queues() );
	}

	/**
	 * Without a book title, the words that announce a review are not searched for.
	 */
	public function test_a_post_title_that_announces_a_review(): void {
		$this->play_script( array( 'works' => array( $this->work( 'Emma', 'Jane Austen', 6 ) ) ) );

		foreach ( array( 'Review: Emma', 'Book Review – Emma, by Jane Austen', 'ARC review | Emma by J. Austen' ) as $title ) {
			$id = $this->book( $title );
			$this->by_name( $id );
			$this->assertSame( 6, $this->cover( $id ), $title );
		}
		$this->by_name( $this->book( 'Review: Death by Chocolate' ) );
		$this->by_name( $this->book( 'The Paris Review: Interviews' ) );
		$this->by_name( $this->book( 'A post', array( 'title' => 'Review: A History' ) ) );

		preg_match_all( '/title=([^&]+)&author=/', implode( ' ', $this->requests() ), $titles );
		$this->assertSame( array( 'emma', 'emma', 'emma', 'death by chocolate', 'the paris review', 'review' ), array_map( 'urldecode', $titles[1] ) );
		$this->assertSame( array(), $this->queues() );
	}

	/**
	 * Without agreement on the author nothing is filled, until the owner chooses one of the covers that were found.
	 */
	public function test_choosing(): void {
		$this->play_script(
			array(
				'works' => array(
					$this->work( 'The Idiot', 'Elif Batuman', 5 ),
					$this->work( 'The Idiot', 'Nobody', null ),
					$this->work( 'The Idiot', 'Fyodor Dostoevsky', 6, array( 'first_publish_year' => 1869 ) ),
				),
			)
		);
		$id       = $this->book( 'The Idiot', array( 'author' => 'Fyodor Dostoyevsky' ) );
		$declined = $this->create_review( array( 'rating' => 3 ), array( 'post_title' => 'The Idiot' ) );
		$choose   = fn( int $review, string $cover ) => $this->rest( 'POST', self::ROUTE . "/$review/choices", compact( 'cover' ) )->get_status();

		array_map( $this->by_name( ... ), array( $id, $declined ) );
		$books = $this->rest( 'GET', self::ROUTE . "/$id/choices" )->get_data()['books'];
		$this->assertSame( array( 'Elif Batuman', 'Fyodor Dostoevsky' ), array_column( $books, 'author' ) );
		$this->assertSame( array( 'choice' => array( $declined, $id ) ), $this->queues() );
		$this->assertNull( get_field( $id, 'year' ) );

		$this->assertSame( 409, $choose( $id, 'https://covers.invalid/other.jpg' ) );
		$this->assertSame( 200, $choose( $id, $books[1]['cover_url'] ) );
		$this->assertSame( 409, $choose( $id, $books[0]['cover_url'] ) );
		$this->assertSame( 200, $choose( $declined, '' ) );

		$this->assertSame( array( 6, 1869, 'Fyodor Dostoyevsky' ), array( $this->cover( $id ), get_field( $id, 'year' ), get_field( $id, 'author' ) ) );
		$this->assertNull( $this->cover( $declined ) );
		$this->assertSame( array(), $this->queues() );
	}

	/**
	 * A review that became another book during the request is left alone.
	 */
	public function test_changed_meanwhile(): void {
		$this->play_script( array( 'works' => array( $this->work( 'Emma', 'Jane Austen', 6 ) ) ) );
		$id = $this->book( 'Emma' );
		add_action( 'http_api_debug', fn() => update_post_meta( $id, 'flyleaf_book_title', 'Persuasion' ) );

		$this->assertSame( array(), $this->by_name( $id )->get_data() );
		$this->assertNull( $this->cover( $id ) );
		$this->assertSame( array( 'name' => array( $id ) ), $this->queues() );
	}

	/**
	 * Even if a tab opened earlier still lists them, they are sent only when the request says so.
	 */
	public function test_private_and_protected_reviews_are_left_out(): void {
		$isbn = $this->book( 'Emma', array( 'isbn' => $this->isbn( 1 ) ), array( 'post_status' => 'private' ) );
		$name = $this->book( 'Persuasion', array(), array( 'post_password' => 'secret' ) );

		$this->by_isbn( $isbn );
		$this->by_name( $name );
		$this->assertSame( array(), $this->requests() );
		$this->assertSame( array(), $this->queues() );
		$listed = array_filter( $this->rest( 'GET', self::ROUTE )->get_data()['private'] );
		$this->assertSame( array_map( fn( $id ) => array( $id ), compact( 'isbn', 'name' ) ), $listed );

		$told = array( 'includePrivate' => true );
		$this->rest( 'POST', self::ROUTE . '/isbns', $told + array( 'ids' => array( $isbn ) ) );
		$this->rest( 'POST', self::ROUTE . "/$name/name", $told );
		$this->assertMatchesRegularExpression( '/' . $this->isbn( 1 ) . '.*persuasion/i', implode( $this->requests() ) );
	}

	/**
	 * A failed read is not "nothing is left", and a refused write leaves the review to be looked up again.
	 *
	 * @testWith ["^SELECT ID, post_date, "]
	 *           ["^INSERT.*flyleaf_book_year"]
	 *           ["^INSERT.*_flyleaf_lookup"]
	 */
	public function test_a_failed_query_is_an_error( string $statement ): void {
		$this->play_script( array( 'works' => array( $this->work( 'Emma', 'Jane Austen', 6 ) ) ) );
		$id       = $this->book( 'Emma' );
		$response = $this->while_failing( "/$statement/s", fn() => $this->by_name( $id ) );

		$this->assertSame( 'flyleaf_database_error', $response->get_data()['code'] ?? null );
		$this->by_name( $id );
		$this->assertSame( array( 6, 1815, array() ), array( $this->cover( $id ), get_field( $id, 'year' ), $this->queues() ) );
	}

	/**
	 * Nothing is listed, sent or written for a review that the user may not edit.
	 */
	public function test_permissions(): void {
		$isbn = $this->book( 'Emma', array( 'isbn' => $this->isbn( 1 ) ) );
		$name = $this->book( 'Emma' );

		$this->log_in_as( 'author' );
		$own = $this->book( 'Mine' );
		$this->assertSame( array( 'name' => array( $own ) ), $this->queues() );
		$this->assertSame( array(), $this->by_isbn( $isbn )->get_data() );
		$this->assertSame( 403, $this->by_name( $name )->get_status() );
		foreach ( array( 'GET', 'POST' ) as $method ) {
			$this->assertSame( 403, $this->rest( $method, self::ROUTE . "/$name/choices", array( 'cover' => '' ) )->get_status() );
		}

		$this->log_in_as( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'GET', self::ROUTE )->get_status() );
		$this->assertSame( 403, $this->by_isbn( $isbn )->get_status() );
		$this->assertSame( array(), $this->requests() );
	}
}
